package dev.gamut.spark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** The local disk under the scheme {@code shelf}, which Gamut must treat as a remote store. */
public final class ShelfFileSystem extends RawLocalFileSystem {
  static final AtomicBoolean FAILS_NEXT_PUBLISH = new AtomicBoolean();
  static final AtomicBoolean FAILS_AFTER_NEXT_PART = new AtomicBoolean();

  @Override
  public URI getUri() {
    return URI.create("shelf:///");
  }

  /** As on HDFS, a rename replaces nothing. */
  @Override
  public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to)
      throws IOException {
    boolean fails = from.getName().equals("new.gamut") && FAILS_NEXT_PUBLISH.getAndSet(false);
    return !fails && !exists(to) && super.rename(from, to);
  }

  @Override
  protected OutputStream createOutputStreamWithMode(
      org.apache.hadoop.fs.Path file, boolean append, FsPermission permission) throws IOException {
    OutputStream out = super.createOutputStreamWithMode(file, append, permission);
    return new BufferedOutputStream(out) {
      @Override
      public void close() throws IOException {
        super.close();
        if (file.getName().startsWith("part-") && FAILS_AFTER_NEXT_PART.getAndSet(false)) {
          throw new IOException("the part is whole, but its attempt fails");
        }
      }
    };
  }
}
