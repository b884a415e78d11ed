/** Polygons: reading them, checking them and locating points in them, exactly. */
package dev.gamut.internal.geometry.polygon;
