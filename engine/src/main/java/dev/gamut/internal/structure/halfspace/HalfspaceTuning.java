package dev.gamut.internal.structure.halfspace;

/**
 * Where the halfspace structures stop recursing and scan.
 *
 * @param scanSites the most sites in a scanned node of a color tree
 * @param leafEdges the most edges in a leaf of an envelope, at least 1
 * @param listSites the most sites in an unsplit list of a hull's history
 */
public record HalfspaceTuning(int scanSites, int leafEdges, int listSites) {
  public static final HalfspaceTuning DEFAULT = new HalfspaceTuning(128, 32, 192);
}
