package dev.gamut.layout;

/**
 * What the directory says of a section's content. {@link SectionKind} lists those of the format.
 */
public interface SectionType {
  /** Structure number s owns the codes from s times this. */
  int CODES_PER_STRUCTURE = 16;

  int code();

  int version();

  /** False for an accelerator, which a reader may skip without changing any answer. */
  boolean required();

  /** The name used in reports and errors, such as {@code tree.nodes}. */
  String label();
}
