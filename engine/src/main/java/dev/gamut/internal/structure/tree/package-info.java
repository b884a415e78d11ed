/** The {@code tree}: a kd-tree that holds the points and answers every query. */
package dev.gamut.internal.structure.tree;
