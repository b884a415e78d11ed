import org.jspecify.annotations.NullMarked;

/** Exact colored range searching from one memory-mapped file. Start at {@code ColorIndex}. */
@NullMarked
// The command line is compiled after this module, and Agrona has a module name but no descriptor.
@SuppressWarnings({"module", "requires-transitive-automatic"})
module dev.gamut {
  requires static transitive org.jspecify;
  requires dev.gamut.layout;
  requires jdk.unsupported;
  requires transitive org.agrona;
  requires static chronicle.bytes;

  exports dev.gamut;
  exports dev.gamut.internal.index.admin to
      dev.gamut.tools;
}
