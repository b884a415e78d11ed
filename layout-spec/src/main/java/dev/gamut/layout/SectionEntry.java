package dev.gamut.layout;

/** One line of the directory: what a section is, where it lies and its checksum. */
public record SectionEntry(
    int kindCode,
    int version,
    boolean required,
    int segment,
    int part,
    int checksum,
    long byteOffset,
    long byteLength) {
  public static final int BYTES = 32;

  /** The segment number of a section that belongs to the whole file. */
  public static final int NO_SEGMENT = -1;

  public static final int ALIGNMENT = 64;

  /** The longest section that, with its padding, stays under 2 GiB. */
  public static final int MAX_BYTE_LENGTH = Integer.MAX_VALUE - 4 * ALIGNMENT;

  /**
   * The bytes that a section of this length takes in the file. At least 8 of them are padding, so
   * that a reader may load a whole word at any of the section's bytes.
   */
  public static int padded(long byteLength) {
    return Math.toIntExact((byteLength + Long.BYTES + ALIGNMENT - 1) & -ALIGNMENT);
  }

  public int paddedLength() {
    return padded(byteLength);
  }

  /** Whether this release reads this kind in this version. */
  public boolean isReadable() {
    return SectionKind.ofCode(kindCode).filter(kind -> kind.version() == version).isPresent();
  }

  public String kindLabel() {
    return SectionKind.ofCode(kindCode).map(SectionKind::label).orElse("unknown." + kindCode);
  }

  /** The section's name in an error. */
  public String place() {
    return "section "
        + kindLabel()
        + (segment == NO_SEGMENT ? "" : " (segment " + segment + ", part " + part + ")")
        + " at byte "
        + byteOffset;
  }
}
