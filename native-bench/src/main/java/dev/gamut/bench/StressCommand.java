package dev.gamut.bench;

import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.harness.ChildJvm;
import dev.gamut.bench.harness.TempFolder;
import dev.gamut.bench.stress.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jcstress.infra.runners.TestList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs jcstress, in a JVM of its own because it writes to its working folder. */
@Command(name = "stress", description = "Races queries, reloads and closes under jcstress.")
final class StressCommand extends ReportCommand {
  private static final List<String> MODES = List.of("quick", "default", "tough");

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description =
          "quick (the default) takes about a minute, with the JVM's usual compilers. default and"
              + " tough are jcstress's longer presets, on each compiler in turn.")
  String mode = "quick";

  @Option(
      names = "--tests",
      paramLabel = "TEXT",
      description = "Runs the tests with this in their name (default: all).")
  String tests = "";

  @Option(
      names = "--keep",
      paramLabel = "DIR",
      description = "Keeps the HTML report and any crash logs in a new folder under this one.")
  @Nullable Path keepFolder;

  @Override
  String run() throws IOException {
    require(MODES.contains(mode), "--mode must be one of " + MODES + ", found " + mode);
    List<String> chosen =
        TestList.tests().stream().filter(name -> name.contains(tests)).sorted().toList();
    require(!chosen.isEmpty(), "--tests: no test matches '" + tests + "'");
    if (keepFolder != null) {
      return runIn(
          Files.createTempDirectory(Files.createDirectories(keepFolder), "stress"), chosen);
    }
    try (TempFolder folder = new TempFolder()) {
      return runIn(folder.path(), chosen);
    }
  }

  private String runIn(Path folder, List<String> chosen) throws IOException {
    List<String> args = new ArrayList<>(List.of("-m", mode, "-t", Pattern.quote(tests)));
    // Compiling each actor its own way would multiply the forks, yet the races are in the engine.
    Collections.addAll(args, "-sc", "false");
    // Every sample maps a file, so the usual 10,240 at a time would near the limit on mappings.
    Collections.addAll(args, "-strideSize", "16", "-strideCount", "2");
    if (mode.equals("quick")) {
      Collections.addAll(args, "-jvmArgs", "-XX:+TieredCompilation", "-f", "1");
    }
    // The forks inherit this, so the files of one that crashes go with the folder.
    List<String> flags = List.of("-Djava.io.tmpdir=" + folder.toAbsolutePath());
    ProcessBuilder jcstress = ChildJvm.command(flags, org.openjdk.jcstress.Main.class, args);
    int exitCode = ChildJvm.run(jcstress.directory(folder.toFile()), commandLine().getErr());
    String report = Verdict.of(chosen, Verdict.readResults(folder));
    if (exitCode != 0) {
      throw new BenchException("jcstress failed with exit code " + exitCode);
    }
    return report;
  }
}
