package dev.gamut.tools;

import dev.gamut.Structure;
import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.internal.index.admin.IndexReport;
import dev.gamut.tools.output.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "verify",
    description = "Check every checksum and read every point back.",
    footer = {"", "Example:", "  gamut verify cities.gamut"})
final class VerifyCommand implements Action {
  @Mixin IndexFile file = new IndexFile();

  @Override
  public void run(Console console) {
    IndexReport report = file.apply(IndexAdmin::verify);
    for (Structure structure : report.outdated()) {
      console.warn(file.outdated(structure, ""));
    }
    console.out().append(file + ": ok, " + IndexFile.size(report) + "\n");
  }
}
