package org.axlat.driver.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import org.axlat.driver.console.FailureException;
import org.axlat.driver.console.Words;

/** A file that appears whole or not at all: written under another name, synced, then renamed. */
public final class AtomicFile implements AutoCloseable {
  private static final String PARTIAL = ".partial";

  private final Path target;
  private final Path partial;
  private final FileChannel channel;

  AtomicFile(Path target) throws IOException {
    this.target = target;
    partial = partialName(target);
    channel = FileChannel.open(partial, CREATE_NEW, WRITE);
  }

  /** Replaces a file with UTF-8 text. */
  public static void writeText(Path target, String text) {
    try (AtomicFile file = new AtomicFile(target)) {
      ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(UTF_8));
      while (bytes.hasRemaining()) {
        file.channel.write(bytes);
      }
      file.sync();
      file.commit();
    } catch (IOException e) {
      throw cannotWrite(target, e);
    }
  }

  /** Returns the error for a full disk, a read-only folder and their like. */
  public static FailureException cannotWrite(Path file, IOException cause) {
    return new FailureException("cannot write " + file + ": " + Words.reason(cause), cause);
  }

  /** Returns a fresh name for a file on its way to becoming {@code target}. */
  public static Path partialName(Path target) {
    String tag = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    return target.resolveSibling(target.getFileName() + "." + tag + PARTIAL);
  }

  /** Returns the name that a partial file was to get, and any other name as it is. */
  public static String finalName(String name) {
    return name.replaceFirst("\\.[0-9a-f]{16}\\" + PARTIAL + "$", "");
  }

  FileChannel channel() {
    return channel;
  }

  void sync() throws IOException {
    channel.force(true);
    channel.close();
  }

  /** Gives what is now the target a second name, so that it outlives {@link #commit}. */
  void keepTargetAs(Path backup) throws IOException {
    Path link = partialName(backup);
    try {
      Files.createLink(link, target);
    } catch (IOException | UnsupportedOperationException _) {
      // Without hard links the target is missing until the commit, but the backup is whole.
      link = target;
    }
    Files.move(link, backup, StandardCopyOption.ATOMIC_MOVE);
    if (!link.equals(target)) {
      // Renaming one name of a file onto another of its names leaves both.
      Files.deleteIfExists(link);
    }
  }

  void commit() throws IOException {
    Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    try (FileChannel folder = FileChannel.open(target.toAbsolutePath().resolveSibling(""), READ)) {
      folder.force(true);
    } catch (IOException _) {
      // Some file systems cannot sync a folder. The rename is atomic all the same.
    }
  }

  /** Removes what was not committed. */
  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(partial);
  }
}
