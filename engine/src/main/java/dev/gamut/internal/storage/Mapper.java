package dev.gamut.internal.storage;

import dev.gamut.layout.SectionEntry;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/**
 * Maps parts of a file or allocates memory, and gives both back on request, with no JVM flag and no
 * warning: through an {@code Arena} from Java 22 on, and through {@code Unsafe.invokeCleaner}
 * before.
 */
final class Mapper {
  private static final boolean HAS_ARENA = Runtime.version().feature() >= 22;

  private final List<AutoCloseable> mappings = new ArrayList<>();

  ByteBuffer map(FileChannel channel, long byteOffset, long byteLength) throws IOException {
    try {
      return HAS_ARENA
          ? mapInArena(channel, byteOffset, byteLength)
          : withCleaner(channel.map(FileChannel.MapMode.READ_ONLY, byteOffset, byteLength));
    } catch (ReflectiveOperationException e) {
      if (e instanceof InvocationTargetException && e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw new IOException("this JVM cannot map the file", e);
    }
  }

  ByteBuffer allocate(int byteLength) throws IOException {
    try {
      if (!HAS_ARENA) {
        return withCleaner(ByteBuffer.allocateDirect(byteLength));
      }
      Method allocate = arenaType().getMethod("allocate", long.class, long.class);
      return asBuffer(allocate, allocate.invoke(newArena(), byteLength, SectionEntry.ALIGNMENT));
    } catch (ReflectiveOperationException e) {
      throw new IOException("this JVM cannot allocate " + byteLength + " bytes off the heap", e);
    }
  }

  /** Makes a forgotten file let go. A buffer without an arena does so by itself. */
  void unmapOnceUnreachable(Object owner) {
    if (HAS_ARENA && !mappings.isEmpty()) {
      Forgotten.CLEANER.register(owner, this::unmapAll);
    }
  }

  /** Holds the cleaner, whose thread then starts only where it is needed. */
  private static final class Forgotten {
    static final Cleaner CLEANER = Cleaner.create();
  }

  /** Unmaps everything. No thread may read the buffers now or later. */
  synchronized void unmapAll() {
    try {
      for (AutoCloseable mapping : mappings) {
        mapping.close();
      }
    } catch (Exception e) {
      throw new IllegalStateException("this JVM cannot unmap the file", e);
    } finally {
      mappings.clear();
    }
  }

  private ByteBuffer mapInArena(FileChannel channel, long byteOffset, long byteLength)
      throws ReflectiveOperationException {
    Method map =
        FileChannel.class.getMethod(
            "map", FileChannel.MapMode.class, long.class, long.class, arenaType());
    return asBuffer(
        map,
        map.invoke(channel, FileChannel.MapMode.READ_ONLY, byteOffset, byteLength, newArena()));
  }

  private static Class<?> arenaType() throws ClassNotFoundException {
    return Class.forName("java.lang.foreign.Arena");
  }

  private Object newArena() throws ReflectiveOperationException {
    Object arena = arenaType().getMethod("ofShared").invoke(null);
    mappings.add((AutoCloseable) arena);
    return arena;
  }

  private static ByteBuffer asBuffer(Method source, Object segment)
      throws ReflectiveOperationException {
    return (ByteBuffer) source.getReturnType().getMethod("asByteBuffer").invoke(segment);
  }

  private ByteBuffer withCleaner(ByteBuffer buffer) throws ReflectiveOperationException {
    Class<?> unsafeType = Class.forName("sun.misc.Unsafe");
    Field instance = unsafeType.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    Object unsafe = instance.get(null);
    Method invokeCleaner = unsafeType.getMethod("invokeCleaner", ByteBuffer.class);

    mappings.add(() -> invokeCleaner.invoke(unsafe, buffer));
    return buffer;
  }
}
