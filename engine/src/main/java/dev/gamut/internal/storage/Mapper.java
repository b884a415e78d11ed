package dev.gamut.internal.storage;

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
 * Maps parts of a file and unmaps them on request, with no JVM flag and no warning: through an
 * {@code Arena} from Java 22 on, and through {@code Unsafe.invokeCleaner} before.
 */
final class Mapper {
  private static final boolean HAS_ARENA = Runtime.version().feature() >= 22;

  private final List<AutoCloseable> mappings = new ArrayList<>();

  ByteBuffer map(FileChannel channel, long byteOffset, long byteLength) throws IOException {
    try {
      return HAS_ARENA
          ? mapInArena(channel, byteOffset, byteLength)
          : mapWithCleaner(channel, byteOffset, byteLength);
    } catch (ReflectiveOperationException e) {
      if (e instanceof InvocationTargetException && e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw new IOException("this JVM cannot map the file", e);
    }
  }

  /** Makes a forgotten file let go. A buffer without an arena does so by itself. */
  void unmapOnceUnreachable(Object owner) {
    if (HAS_ARENA) {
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
    Class<?> arenaType = Class.forName("java.lang.foreign.Arena");
    Object arena = arenaType.getMethod("ofShared").invoke(null);
    mappings.add((AutoCloseable) arena);
    Method map =
        FileChannel.class.getMethod(
            "map", FileChannel.MapMode.class, long.class, long.class, arenaType);
    Object segment =
        map.invoke(channel, FileChannel.MapMode.READ_ONLY, byteOffset, byteLength, arena);
    return (ByteBuffer) map.getReturnType().getMethod("asByteBuffer").invoke(segment);
  }

  private ByteBuffer mapWithCleaner(FileChannel channel, long byteOffset, long byteLength)
      throws IOException, ReflectiveOperationException {
    Class<?> unsafeType = Class.forName("sun.misc.Unsafe");
    Field instance = unsafeType.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    Object unsafe = instance.get(null);
    Method invokeCleaner = unsafeType.getMethod("invokeCleaner", ByteBuffer.class);
    ByteBuffer buffer = channel.map(FileChannel.MapMode.READ_ONLY, byteOffset, byteLength);
    mappings.add(() -> invokeCleaner.invoke(unsafe, buffer));
    return buffer;
  }
}
