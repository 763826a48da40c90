package org.axlat.driver.config;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.axlat.driver.console.Words;
import org.axlat.kernel.Axion;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Coupling;
import org.axlat.kernel.Derived;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.SiteValue;

/** Turns TOML into a {@link Config}, or refuses it with the file, key, value and mend. */
public final class ConfigReader {
  private ConfigReader() {}

  /** Reads a file and applies the "table.key=value" assignments of --set. */
  public static Config read(Path file, List<String> assignments) {
    Settings settings = new Settings(file.toString(), ConfigText.read(file));
    assignments.forEach(settings::set);
    return resolve(settings, file.toAbsolutePath().resolveSibling(""));
  }

  /** Reads the configuration that one of our files carries; {@code source} names that file. */
  public static Config parse(String source, String toml) {
    return resolve(new Settings(source, toml), Path.of("").toAbsolutePath());
  }

  private static Config resolve(Settings settings, Path folder) {
    Keys.ALTERNATIVES.forEach(pair -> settings.exclude(pair.getLast(), pair.getFirst()));
    Lattice lattice = lattice(settings);
    Model model = model(settings);
    double dt = timeStep(settings, model.stabilityLimit(lattice));
    long steps = steps(settings, dt);
    Start start = new StartReader(settings, lattice, model).read(folder);
    Output output = output(settings, model);
    return new Config(
        settings.source(), lattice, dt, steps, model, start, output, settings.resolved());
  }

  private static Lattice lattice(Settings settings) {
    List<Integer> size = settings.get(Keys.SIZE);
    double sites = (double) size.get(0) * size.get(1) * size.get(2);
    if (sites > (double) Lattice.MAX_SITES) {
      throw settings
          .typed(Keys.SIZE)
          .refuse(
              "which is too large for any memory: its "
                  + Words.rounded(sites, 3)
                  + " sites overflow the limit of 2^48");
    }
    return new Lattice(
        size.get(0),
        size.get(1),
        size.get(2),
        settings.get(Keys.DX),
        settings.get(Keys.FLUX_QUANTA));
  }

  private static double timeStep(Settings settings, double limit) {
    double dt = settings.get(Keys.DT);
    if (!(dt < limit)) {
      throw settings
          .typed(Keys.DT)
          .mustBe(
              "below " + Words.rounded(limit, 6) + ", the stability limit for this dx and model");
    }
    return dt;
  }

  private static long steps(Settings settings, double dt) {
    if (settings.has(Keys.STEPS)) {
      return settings.get(Keys.STEPS);
    } else if (!settings.has(Keys.UNTIL)) {
      throw settings
          .typed(Keys.STEPS)
          .refuse("and so is time.until; give one of the two, such as steps = 1000");
    }
    Setting until = settings.typed(Keys.UNTIL);
    // A quotient that is whole but for rounding must not gain a step.
    double needed = Math.ceil(until.as(Keys.UNTIL.type()) / dt * (1 - 1e-14));
    if (needed > (double) Type.LARGEST_COUNT) {
      throw until.mustBe("at most 2^53 times dt");
    }
    settings.resolve(Keys.STEPS, (long) needed);
    return (long) needed;
  }

  private static Model model(Settings settings) {
    double e2 = settings.get(Keys.E2);
    Higgs higgs =
        settings.hasTable("higgs")
            ? new Higgs(settings.get(Keys.M2), settings.get(Keys.LAMBDA))
            : null;
    return new Model(e2, higgs, coupling(settings));
  }

  private static Coupling coupling(Settings settings) {
    if (settings.hasTable("chemical_potential")) {
      if (settings.hasTable("axion")) {
        throw settings.refuseTable(
            "axion", "and [chemical_potential] are both given, but a run has one or neither");
      }
      return new ChemicalPotential(
          settings.get(Keys.MU), settings.get(Keys.PLASMA_TEMPERATURE), settings.get(Keys.FIXED));
    } else if (!settings.hasTable("axion")) {
      return Coupling.NONE;
    }
    return new Axion(
        settings.get(Keys.SCALE),
        settings.get(Keys.CS2),
        settings.get(Keys.MASS),
        settings.find(Keys.DECAY_CONSTANT).map(OptionalDouble::of).orElseGet(OptionalDouble::empty),
        settings.find(Keys.ITERATIONS).map(OptionalInt::of).orElseGet(OptionalInt::empty));
  }

  private static Output output(Settings settings, Model model) {
    if (settings.has(Keys.SNAPSHOT_FIELDS) && !settings.has(Keys.SNAPSHOT_EVERY)) {
      throw settings
          .typed(Keys.SNAPSHOT_FIELDS)
          .refuse("but would be ignored; give output.snapshot_every too, or remove it");
    }
    Output output =
        new Output(
            settings.get(Keys.EVERY),
            settings.get(Keys.SPECTRA_EVERY),
            settings.get(Keys.SNAPSHOT_EVERY),
            snapshotFields(settings, model),
            settings.get(Keys.CHECKPOINT_EVERY),
            settings.get(Keys.CHECKPOINT_SECONDS));
    if (output.snapshotEvery() == 0) {
      settings.omit(Keys.SNAPSHOT_FIELDS);
    }
    return output;
  }

  private static List<SiteValue> snapshotFields(Settings settings, Model model) {
    List<SiteValue> offered =
        Stream.<SiteValue>concat(Stream.of(Derived.values()), model.fields().stream()).toList();
    List<String> names = offered.stream().map(SiteValue::column).toList();
    List<String> chosen = settings.get(Keys.SNAPSHOT_FIELDS);
    for (String name : chosen) {
      if (!names.contains(name)) {
        throw settings
            .typed(Keys.SNAPSHOT_FIELDS)
            .refuse(
                "but this model has no field "
                    + Words.excerpt(Literals.of(name))
                    + "; choose from "
                    + String.join(", ", names));
      }
    }
    return chosen.stream().map(name -> offered.get(names.indexOf(name))).toList();
  }
}
