/**
 * The {@code tree}: a kd-tree that holds the points and answers every query. And {@code shapes},
 * which adds tables to its leaves and nodes, and shares its walk.
 */
package dev.gamut.internal.structure.tree;
