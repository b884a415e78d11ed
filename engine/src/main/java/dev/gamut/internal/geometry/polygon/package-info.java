/** Polygons: reading them, laying them on the map and locating points in them, exactly. */
package dev.gamut.internal.geometry.polygon;
