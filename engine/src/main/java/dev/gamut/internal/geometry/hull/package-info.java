/**
 * Convex hulls in three dimensions, and finding the site that is lowest in a direction.
 *
 * <p>Directions are taken an <i>octant</i> at a time; bit a of its number is set if they are
 * negative on axis a. Sites are mirrored so that the directions are not negative, and the hull is
 * that of the sites and of three vertices at infinity, one along each axis. Such a hull is solid
 * even if the sites are coplanar or one alone, and its facets' inward normals are the corners of a
 * map of the octant in which each face is the directions where one site is lowest. That map is the
 * paper's lower envelope of the dual planes. The <i>slope</i> of a direction is its x over its z.
 */
package dev.gamut.internal.geometry.hull;
