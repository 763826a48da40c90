package org.axlat.driver.ensemble;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.ConfigReader;
import org.axlat.driver.config.ConfigWriter;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.files.Format;
import org.axlat.driver.files.Table;
import org.axlat.driver.results.RunFolder;
import org.axlat.driver.state.SavedState;

/** One run of an ensemble, started or not. */
public record Member(int index, Path path, Config config) {
  /** Returns the step of the last checkpoint, if there is one that opens. */
  public OptionalLong savedStep() {
    return askCheckpoint(SavedState::step).map(OptionalLong::of).orElseGet(OptionalLong::empty);
  }

  public boolean isFinished() {
    return askCheckpoint(state -> state.isAtEndOf(config)).orElse(false);
  }

  boolean hasReached(double scaleFactor) {
    return askCheckpoint(state -> state.hasReached(scaleFactor)).orElse(false);
  }

  private <T> Optional<T> askCheckpoint(Function<SavedState, T> question) {
    Path file = path.resolve(RunFolder.STATE);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try (SavedState state = SavedState.open(file)) {
      return Optional.of(question.apply(state));
    } catch (BadInputException _) {
      // Going on with the member names the damage, and falls back on the checkpoint before.
      return Optional.empty();
    }
  }

  /** Reads the series, which must be this member's: a copy of another would shrink the errors. */
  public Table series() {
    Path file = path.resolve(RunFolder.SERIES);
    Table series = Table.read(file);
    String toml = series.metadata().getOrDefault(Format.CONFIG_KEY, "");
    if (!toml.equals(ConfigWriter.toml(config))) {
      ConfigWriter.changeOfPhysics(ConfigReader.parse(file.toString(), toml), config)
          .ifPresent(
              change -> {
                throw unusable("it is not member " + index + " of this ensemble, whose " + change);
              });
    }
    return series;
  }

  /** Returns a column at the steps 0, every, 2 every, … up to the member's last. */
  double[] evenlySpaced(Table series, String column) {
    long every = config.output().every();
    double[] steps = series.numbers("step");
    double[] values = series.numbers(column);
    long wanted = savedStep().orElse(config.steps()) / every + 1;
    double[] even = new double[(int) Math.min(wanted, steps.length)];
    int found = 0;
    for (int row = 0; row < steps.length && found < even.length; row++) {
      if ((long) steps[row] == found * every && Double.isFinite(values[row])) {
        even[found++] = values[row];
      }
    }
    if (found < wanted) {
      throw unusable("its series has no " + column + " at step " + found * every);
    }
    return even;
  }

  private BadInputException unusable(String why) {
    return new BadInputException(
        path + " cannot be used: " + why + "; move the folder away, and run the ensemble again");
  }
}
