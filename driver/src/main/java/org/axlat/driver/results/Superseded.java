package org.axlat.driver.results;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.axlat.driver.console.Messages;
import org.axlat.driver.files.AtomicFile;
import org.jspecify.annotations.Nullable;

/** Takes in results that a resumed run will not make again, in a new numbered folder. */
final class Superseded {
  private final RunFolder run;
  private final Messages messages;
  private @Nullable Path folder;

  Superseded(RunFolder run, Messages messages) {
    this.run = run;
    this.messages = messages;
  }

  /** Keeps a file as it is now, before it is rewritten. */
  void copy(Path file, String why) {
    try {
      Path copy = Files.copy(file, folder().resolve(file.getFileName()));
      messages.warn(why + "; the file as it was is kept as " + copy);
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(run.resolve(RunFolder.SUPERSEDED), e);
    }
  }

  void move(List<Path> files, String why) {
    if (files.isEmpty()) {
      return;
    }
    try {
      for (Path file : files) {
        Files.move(file, folder().resolve(file.getFileName()));
      }
      messages.warn(why + "; moved to " + folder());
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(run.resolve(RunFolder.SUPERSEDED), e);
    }
  }

  private Path folder() throws IOException {
    if (folder == null) {
      Path all = run.resolve(RunFolder.SUPERSEDED);
      int number = 1;
      while (Files.exists(all.resolve(Integer.toString(number)), NOFOLLOW_LINKS)) {
        number++;
      }
      folder = Files.createDirectories(all.resolve(Integer.toString(number)));
    }
    return folder;
  }
}
