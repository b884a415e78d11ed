package dev.gamut.tools.column;

import java.lang.reflect.Field;
import java.nio.file.Path;
import net.openhft.chronicle.core.OS;

/** Starts Chronicle so that it prints nothing, and reads and leaves no files of its own. */
final class ChronicleSetup {
  private ChronicleSetup() {}

  static void load(Path stagingFolder) {
    String nowhere = stagingFolder.resolve(".gamut-absent").toString();
    // Else it makes a folder named target among the temporary files.
    System.setProperty("project.build.directory", nowhere);
    // Else it obeys any system.properties in the working folder or the one above.
    System.setProperty("system.properties", nowhere);
    // Without /proc it asks the JVM for "pid@host", and that may ask a name server.
    System.setProperty("jdk.net.hosts.file", nowhere);
    // Else a thread of its own unmaps and closes, and the disk comes back later.
    System.setProperty("background.releaser", "false");
    acknowledgeUnsafe();
    // Loading takes a while, so get it over before there is a file for a signal to strand.
    OS.pageSize();
  }

  /**
   * Java 24 and newer warn once of Chronicle's use of Unsafe. The flag that allows it has no
   * counterpart in a jar's manifest and Java 17 refuses it, so mark the warning as given.
   */
  private static void acknowledgeUnsafe() {
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException absent) {
      // An older Java has no such warning, and at worst a newer one prints it.
    }
  }
}
