import org.jspecify.annotations.NullMarked;

/** The container of a Gamut index file, as {@code FORMAT.md} specifies it. */
@NullMarked
@SuppressWarnings("module") // the engine is compiled after this module
module dev.gamut.layout {
  requires static transitive org.jspecify;

  exports dev.gamut.layout to
      dev.gamut;
}
