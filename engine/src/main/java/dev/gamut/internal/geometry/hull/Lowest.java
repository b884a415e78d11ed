package dev.gamut.internal.geometry.hull;

import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.geometry.exact.ExactNumber;
import dev.gamut.internal.geometry.exact.ExactPoint;
import dev.gamut.internal.geometry.exact.Rounding;
import dev.gamut.internal.geometry.shape.PlaneShape;
import dev.gamut.internal.geometry.shape.SiteFormat;
import dev.gamut.internal.storage.Pages;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Steps;

/**
 * Searches stored sites for the lowest along a halfspace's normal. It keeps one site as the
 * <i>leader</i>, to compare others with. Not thread-safe.
 */
public final class Lowest {

  private final Steps steps;
  private final boolean lifted;
  private final boolean xIsDouble;
  private final boolean yIsDouble;
  private final boolean zIsDouble;
  private final int siteBytes;
  private final ExactSites exact;
  private final ExactPoint facetNormal = new ExactPoint(ExactSites.DEGREE);
  private final PlaneShape.Plane plane;
  private Section sites = Section.EMPTY;
  private int octant;
  private double a;
  private double b;
  private double c;
  private double limit;
  private double slope;
  private double underflow;

  /** The error in the last height worked out. */
  private double error;

  private int leader;
  private double leaderHeight;
  private double leaderError;

  /** {@code plane} is where each query's halfspace will be. */
  public Lowest(SiteFormat format, PlaneShape.Plane plane, Steps steps) {
    this.steps = steps;
    this.plane = plane;
    this.lifted = format.isLifted();
    this.xIsDouble = format.holdsDouble(0);
    this.yIsDouble = format.holdsDouble(1);
    this.zIsDouble = lifted || format.holdsDouble(2);
    this.siteBytes = format.keyCount() * Long.BYTES + Integer.BYTES;
    this.exact = new ExactSites(format, this::key);
  }

  /** Starts on the present halfspace, and returns the octant of its normal. */
  public int aim(Section sites) {
    this.sites = sites;
    ExactPoint normal = plane.normal;
    a = approximate(normal.x);
    b = approximate(normal.y);
    c = approximate(normal.z);
    limit = plane.limit.toDouble();
    slope = Math.abs(normal.x.dividedBy(normal.z));
    underflow = Rounding.ABSOLUTE * (1 + Math.abs(c));
    octant =
        (normal.x.signum() >>> 31)
            | (normal.y.signum() >>> 31 << 1)
            | (normal.z.signum() >>> 31 << 2);
    return octant;
  }

  /** NaN, which fails every filter, for a number so small that a double loses its digits. */
  private static double approximate(ExactNumber number) {
    double value = number.toDouble();
    return number.signum() != 0 && Math.abs(value) < Double.MIN_NORMAL ? Double.NaN : value;
  }

  private long key(int site, int axis) {
    return sites.getLong(site * siteBytes + axis * Long.BYTES);
  }

  private double height(int site) {
    double x = Keys.toDouble(key(site, 0), xIsDouble);
    double y = Keys.toDouble(key(site, 1), yIsDouble);
    double z = lifted ? x * x + y * y : Keys.toDouble(key(site, 2), zIsDouble);
    error =
        (Math.abs(a * x) + Math.abs(b * y) + Math.abs(c * z)) * 2 * Rounding.RELATIVE + underflow;
    return a * x + b * y + c * z;
  }

  public void lead(int site) {
    steps.add(1);
    leader = site;
    leaderHeight = height(site);
    leaderError = error;
  }

  public int leader() {
    return leader;
  }

  /** Whether a site is strictly lower than the leader. */
  public boolean beatsLeader(int site) {
    steps.add(1);
    double excess = height(site) - leaderHeight;
    return Math.abs(excess) > error + leaderError
        ? excess < 0
        : site != leader && exact.along(plane.normal, 0, leader, site) < 0;
  }

  public boolean leaderIsInside() {
    double excess = leaderHeight - limit;
    return Math.abs(excess) > leaderError + Rounding.of(Math.abs(limit))
        ? excess < 0
        : plane.holds(exact.site(leader));
  }

  public int leaderColor() {
    return sites.getInt((leader + 1) * siteBytes - Integer.BYTES);
  }

  /**
   * Makes the lowest site of an {@link Envelope} the leader, and returns the offset of its tag if
   * there are tags.
   */
  public int find(Section section, int envelope) {
    int leaf = descend(section, envelope);
    int size = section.getInt(leaf);
    int first = leaf + Integer.BYTES;
    long loaded = 0;
    for (int i = 0; i < size; i++) {
      loaded += key(section.getInt(first + i * Integer.BYTES), 0);
    }
    steps.keep(loaded);
    int best = 0;
    lead(section.getInt(first));
    for (int i = 1; i < size; i++) {
      int site = section.getInt(first + i * Integer.BYTES);
      if (beatsLeader(site)) {
        lead(site);
        best = i;
      }
    }
    return first + (size + best) * Integer.BYTES;
  }

  /**
   * The leaf under a node of an {@link Envelope} or of {@link EnvelopeCells}. It may change the
   * leader.
   */
  public int descend(Section section, int root) {
    int node = root;
    while (true) {
      int kind = section.getInt(node);
      boolean second;
      if (kind == Envelope.SLOPE) {
        second = isSteeper(section, node);
      } else if (kind == Envelope.EDGE) {
        lead(section.getInt(node + Envelope.VERTICES));
        second = beatsLeader(section.getInt(node + Envelope.VERTICES + Integer.BYTES));
      } else {
        return node;
      }
      int first = kind == Envelope.SLOPE ? Envelope.SLOPE_BYTES : Envelope.EDGE_BYTES;
      node =
          second ? Pages.later(node + section.getInt(node + Envelope.SECOND), node) : node + first;
    }
  }

  private boolean isSteeper(Section section, int node) {
    steps.add(1);
    double split = Double.longBitsToDouble(section.getLong(node + Envelope.SLOPE_VALUE));
    if (!Slopes.areClose(slope, split)) {
      return slope > split;
    }
    int at = node + Envelope.VERTICES;
    exact.normal(
        octant,
        section.getInt(at),
        section.getInt(at + Integer.BYTES),
        section.getInt(at + 2 * Integer.BYTES),
        facetNormal);
    return exact.compareSlopes(plane.normal, facetNormal) > 0;
  }
}
