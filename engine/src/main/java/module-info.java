import org.jspecify.annotations.NullMarked;

/** Exact colored range searching from one memory-mapped file. Start at {@code ColorIndex}. */
@NullMarked
@SuppressWarnings("module") // the command line is compiled after this module
module dev.gamut {
  requires static transitive org.jspecify;
  requires dev.gamut.layout;
  requires jdk.unsupported;
  requires transitive org.agrona;
  requires static chronicle.bytes;

  exports dev.gamut;
  exports dev.gamut.internal.admin to
      dev.gamut.tools;
}
