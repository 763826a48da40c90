package org.axlat.driver.ensemble;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.config.Output;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.axlat.driver.files.AtomicFile;
import org.axlat.driver.results.RunFolder;

/**
 * Binds a folder to one configuration. Of many processes that start at once exactly one creates
 * ensemble.toml, and the others are held to it.
 */
public final class Enrolment {
  private Enrolment() {}

  /** Makes the ensemble's folder, or refuses one that holds anything else. */
  public static void enrol(Ensemble asked) {
    Path file = asked.path().resolve(Ensemble.CONFIG);
    String text =
        "# Written by axlat: the settings that the members share. Each has its own seed.\n\n"
            + ConfigWriter.toml(asked.config());
    requireOurs(asked.path());
    if (!Ensemble.isIn(asked.path())) {
      createUnlessPresent(file, text);
    }
    Ensemble made = Ensemble.open(asked.path());
    if (!ConfigWriter.toml(made.config()).equals(ConfigWriter.toml(asked.config()))) {
      requireContinuation(made, asked.config());
      AtomicFile.writeText(file, text);
    }
  }

  private static void requireOurs(Path folder) {
    for (String name :
        List.of(RunFolder.CONFIG, Ensemble.SUMMARY, FitFile.NAME, RunFolder.REPORT)) {
      // In this order, since another process writes ensemble.toml before the others.
      if (Files.exists(folder.resolve(name), NOFOLLOW_LINKS) && !Ensemble.isIn(folder)) {
        throw new BadInputException(
            folder + " holds " + name + ", but no ensemble; choose another --out");
      }
    }
  }

  private static void createUnlessPresent(Path file, String text) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    Path draft = AtomicFile.partialName(file);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.createFile(draft);
      try {
        AtomicFile.writeText(draft, text);
        publish(draft, file);
      } catch (FileAlreadyExistsException _) {
        // Another process came first.
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write the folder " + folder + ": " + Words.reason(e) + "; choose another --out",
          e);
    }
  }

  /** A link, unlike a rename, fails atomically if the name is taken, on NFS too. */
  private static void publish(Path draft, Path file) throws IOException {
    try {
      Files.createLink(file, draft);
    } catch (FileAlreadyExistsException e) {
      throw e;
    } catch (IOException | UnsupportedOperationException _) {
      Files.move(draft, file);
    }
  }

  private static void requireContinuation(Ensemble made, Config asked) {
    Optional<String> change =
        ConfigWriter.changeOfPhysics(made.config(), asked)
            .or(() -> changeOfRows(made.config().output(), asked.output()));
    if (change.isPresent()) {
      throw new BadInputException(
          asked.source()
              + ": "
              + change.get().replace("the run", "the ensemble in " + made.path())
              + ". Only the length, snapshots and checkpoints may change; choose another --out");
    }
    for (Member member : made.started()) {
      long step = member.savedStep().orElse(0);
      if (step > asked.steps()) {
        throw new BadInputException(
            asked.source()
                + ": time.steps is "
                + asked.steps()
                + ", but "
                + member.path()
                + " is already at step "
                + step
                + "; steps is the total, so it must be at least that");
      }
      double end = asked.lastScaleFactor();
      if (end < made.config().lastScaleFactor() && member.hasReached(end)) {
        throw new BadInputException(
            (asked.source() + ": time.until_scale_factor is " + end)
                + (", but " + member.path() + " is already past that"));
      }
    }
  }

  /** The members' rows are averaged, so they must fall on the same steps. */
  private static Optional<String> changeOfRows(Output made, Output asked) {
    return change("output.every", made.every(), asked.every())
        .or(() -> change("output.spectra_every", made.spectraEvery(), asked.spectraEvery()));
  }

  private static Optional<String> change(String key, long made, long asked) {
    return made == asked
        ? Optional.empty()
        : Optional.of(key + " is " + asked + ", but the run was made with " + made);
  }
}
