package dev.gamut.tools;

import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.internal.index.admin.IndexReport;
import dev.gamut.tools.building.TableBuild;
import dev.gamut.tools.output.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "rebuild",
    description = "Rewrite an index from its own points, in the current layout.",
    footer = {"", "Example:", "  gamut rebuild cities.gamut"})
final class RebuildCommand implements Action {
  @Mixin IndexFile file = new IndexFile();

  @Override
  public void run(Console console) {
    IndexReport report =
        file.apply(
            path -> {
              long heapBytes = Runtime.getRuntime().maxMemory();
              IndexAdmin.rebuild(
                  path,
                  heapBytes,
                  points -> console.note(TableBuild.smallerSegments(points, heapBytes)));
              return IndexAdmin.inspect(path);
            });
    console.note("rebuilt " + file + ": " + IndexFile.size(report));
  }
}
