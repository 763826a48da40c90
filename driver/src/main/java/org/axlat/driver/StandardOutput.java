package org.axlat.driver;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.axlat.driver.console.FailureException;
import org.axlat.driver.console.Words;

/** Standard output whose errors get past a PrintWriter, which would swallow an IOException. */
final class StandardOutput extends OutputStream {
  /** The reader, such as head, has all it wants. */
  static final class ClosedException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private boolean failed;

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      if (!failed) {
        out.write(bytes, offset, length);
      }
    } catch (IOException e) {
      failed = true;
      String reason = Words.reason(e);
      throw reason.contains("Broken pipe")
          ? new ClosedException()
          : new FailureException("cannot write to standard output: " + reason, e);
    }
  }
}
