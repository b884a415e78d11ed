import org.jspecify.annotations.NullMarked;

/** The gamut command line. It exports nothing: its contract is its flags and its output. */
@NullMarked
module dev.gamut.tools {
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires dev.gamut;
  requires info.picocli;
  requires jdk.httpserver;
  requires static org.jspecify;

  opens dev.gamut.tools.building to
      info.picocli;
  opens dev.gamut.tools to
      info.picocli;
}
