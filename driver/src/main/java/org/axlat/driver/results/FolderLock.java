package org.axlat.driver.results;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.console.Words;

/**
 * The right to write a folder. The system drops it when the process dies, so none is ever stale.
 * The lock's file stays, since removing it would let two processes lock two files of one name.
 */
public final class FolderLock implements AutoCloseable {
  /** Another process holds the lock. */
  public static final class BusyException extends BadInputException {
    private static final long serialVersionUID = 1L;

    BusyException(Path folder) {
      super(
          folder
              + " is in use: another axlat process has locked it and is writing there;"
              + " wait for it, stop it, or choose another folder");
    }
  }

  private static final String NAME = ".axlat.lock";

  private final FileChannel channel;

  private FolderLock(FileChannel channel) {
    this.channel = channel;
  }

  /** Makes the folder if need be, and locks it. */
  public static FolderLock take(Path folder, Messages messages) {
    FolderLock lock;
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
      lock = new FolderLock(FileChannel.open(folder.resolve(NAME), CREATE, WRITE));
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write the folder "
              + folder
              + ": "
              + Words.reason(e)
              + "; it must be a writable folder",
          e);
    }
    try {
      if (lock.channel.tryLock() != null) {
        return lock;
      }
    } catch (OverlappingFileLockException _) {
      // Held within this process.
    } catch (IOException e) {
      // Some cluster file systems are mounted without locks, and a run must still be possible.
      messages.warn(
          folder + " cannot be locked (" + Words.reason(e) + "); start only one process on it");
      return lock;
    }
    lock.close();
    throw new BusyException(folder);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
