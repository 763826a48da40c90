package org.axlat.driver.config;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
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
  private static final long DEFAULT_EVERY = 10;
  private static final double DEFAULT_CHECKPOINT_SECONDS = 600;
  private static final int MOST_ITERATIONS = 10_000;
  private static final List<String> DEFAULT_SNAPSHOT_FIELDS =
      List.of("B_x", "B_y", "B_z", "Q", "K_0", "K_x", "K_y", "K_z");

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
    Lattice lattice = lattice(settings);
    Model model = model(settings);
    double dt = timeStep(settings.get("time.dt"), model.stabilityLimit(lattice));
    return new Config(
        settings.source(),
        lattice,
        dt,
        steps(settings, dt),
        model,
        new StartReader(settings, lattice, model).read(folder),
        output(settings, model));
  }

  private static Lattice lattice(Settings settings) {
    Setting size = settings.get("lattice.size");
    String expected =
        "one whole number or a list of three, such as [64, 64, 32], each from 2 to "
            + Lattice.MAX_SIZE;
    int[] sides = new int[3];
    if (size.value() instanceof Number) {
      Arrays.fill(sides, (int) size.whole(2, Lattice.MAX_SIZE, expected));
    } else {
      sides = size.triple(2, Lattice.MAX_SIZE, expected);
    }
    double sites = (double) sides[0] * sides[1] * sides[2];
    if (sites > (double) Lattice.MAX_SITES) {
      throw size.refuse(
          "which is too large for any memory: its "
              + Words.rounded(sites, 3)
              + " sites overflow the limit of 2^48");
    }
    return new Lattice(
        sides[0],
        sides[1],
        sides[2],
        settings.get("lattice.dx").positive(),
        settings.get("lattice.flux_quanta").or(0L).integer(-Integer.MAX_VALUE, Integer.MAX_VALUE));
  }

  private static double timeStep(Setting setting, double limit) {
    double dt = setting.positive();
    if (!(dt < limit)) {
      throw setting.mustBe(
          "below " + Words.rounded(limit, 6) + ", the stability limit for this dx and model");
    }
    return dt;
  }

  private static long steps(Settings settings, double dt) {
    Setting steps = settings.get("time.steps");
    Setting until = settings.get("time.until");
    if (steps.isGiven() && until.isGiven()) {
      throw until.refuse("but time.steps is given too; keep one of the two");
    } else if (steps.isGiven()) {
      return steps.count(0);
    } else if (!until.isGiven()) {
      throw steps.refuse("and so is time.until; give one of the two, such as steps = 1000");
    }
    // A quotient that is whole but for rounding must not gain a step.
    double needed = Math.ceil(until.notNegative() / dt * (1 - 1e-14));
    if (needed > (double) Setting.LARGEST_COUNT) {
      throw until.mustBe("at most 2^53 times dt");
    }
    return (long) needed;
  }

  private static Model model(Settings settings) {
    double e2 = settings.get("gauge.e2").positive();
    Higgs higgs =
        settings.hasTable("higgs")
            ? new Higgs(
                settings.get("higgs.m2").finite(), settings.get("higgs.lambda").notNegative())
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
          settings.get("chemical_potential.mu").finite(),
          settings.get("chemical_potential.temperature").positive(),
          settings.get("chemical_potential.fixed").or(false).flag());
    } else if (!settings.hasTable("axion")) {
      return Coupling.NONE;
    }
    Setting decay = settings.get("axion.decay_constant");
    Setting iterations = settings.get("axion.iterations");
    return new Axion(
        settings.get("axion.scale").positive(),
        settings.get("axion.cs2").or(1.0).positive(),
        settings.get("axion.mass").or(0.0).notNegative(),
        decay.isGiven() ? OptionalDouble.of(decay.positive()) : OptionalDouble.empty(),
        iterations.isGiven()
            ? OptionalInt.of(iterations.integer(1, MOST_ITERATIONS))
            : OptionalInt.empty());
  }

  private static Output output(Settings settings, Model model) {
    Setting snapshotEvery = settings.get("output.snapshot_every");
    Setting fields = settings.get("output.snapshot_fields");
    if (fields.isGiven() && !snapshotEvery.isGiven()) {
      throw fields.refuse("but would be ignored; give output.snapshot_every too, or remove it");
    }
    return new Output(
        settings.get("output.every").or(DEFAULT_EVERY).count(1),
        settings.get("output.spectra_every").or(0L).count(0),
        snapshotEvery.or(0L).count(0),
        snapshotFields(fields.or(DEFAULT_SNAPSHOT_FIELDS), model),
        settings.get("output.checkpoint_every").or(0L).count(0),
        settings.get("output.checkpoint_seconds").or(DEFAULT_CHECKPOINT_SECONDS).positive());
  }

  private static List<SiteValue> snapshotFields(Setting setting, Model model) {
    List<SiteValue> offered =
        Stream.<SiteValue>concat(Stream.of(Derived.values()), model.fields().stream()).toList();
    List<String> names = offered.stream().map(SiteValue::column).toList();
    Set<SiteValue> chosen = new LinkedHashSet<>();
    for (Object item : setting.items()) {
      int index = item instanceof String name ? names.indexOf(name) : -1;
      if (index < 0) {
        throw setting.refuse(
            "but this model has no field "
                + Words.excerpt(Literals.of(item))
                + "; choose from "
                + String.join(", ", names));
      }
      chosen.add(offered.get(index));
    }
    if (chosen.isEmpty()) {
      throw setting.mustBe("a list of fields, such as [\"B_z\", \"Q\"]");
    }
    return List.copyOf(chosen);
  }
}
