/** Chooses a structure for each segment of a query, runs it and merges the answers. */
package dev.gamut.internal.planner;
