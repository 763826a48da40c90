package org.axlat.driver.config;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.axlat.kernel.Background;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.Vacuum;
import org.axlat.kernel.Wave;

/** Reads the [initial] table. */
record StartReader(Settings settings, Lattice lattice, Model model) {
  /** A relative path starts from {@code folder}. */
  Start read(Path folder) {
    String kind = settings.get(Keys.KIND);
    refuseKeysIgnoredBy(kind);
    return switch (kind) {
      case "file" -> file(folder);
      case "vacuum" -> vacuum();
      case "thermal" -> thermal();
      case "wave" -> wave();
      default -> throw new IllegalStateException("no reader for the kind " + kind);
    };
  }

  private Start file(Path folder) {
    try {
      Path path = folder.resolve(settings.get(Keys.PATH));
      settings.resolve(Keys.PATH, path.toString());
      return new Start.FromFile(path, settings.get(Keys.PROJECT));
    } catch (InvalidPathException e) {
      throw settings
          .typed(Keys.PATH)
          .refuse("which this system cannot use as a file name: " + e.getReason());
    }
  }

  private Start vacuum() {
    double cutoff = settings.find(Keys.CUTOFF).orElse(Double.POSITIVE_INFINITY);
    return new Start.FromVacuum(new Vacuum(settings.get(Keys.SEED), cutoff, background()));
  }

  private Start thermal() {
    Higgs higgs = model.higgs();
    if (higgs != null && higgs.lambda() == 0 && higgs.m2() <= 0) {
      throw settings
          .typed(Keys.LAMBDA)
          .mustBe("above 0 for a thermal start unless higgs.m2 is: there is no equilibrium");
    }
    double temperature =
        model.coupling() instanceof ChemicalPotential chemical
            ? settings.get(Keys.TEMPERATURE, chemical.temperature())
            : settings.get(Keys.TEMPERATURE);
    return new Start.FromThermal(
        new Thermal(
            settings.get(Keys.SEED), temperature, settings.get(Keys.TRAJECTORIES), background()));
  }

  private Start wave() {
    List<Integer> mode = settings.get(Keys.MODE);
    List<Integer> highest =
        List.of((lattice.nx() - 1) / 2, (lattice.ny() - 1) / 2, (lattice.nz() - 1) / 2);
    for (int axis = 0; axis < 3; axis++) {
      if (Math.abs(mode.get(axis)) > highest.get(axis)) {
        throw settings
            .typed(Keys.MODE)
            .mustBe("under half of lattice.size along each axis: at most " + highest);
      }
    }
    int helicity = settings.get(Keys.HELICITY);
    double amplitude = settings.get(Keys.AMPLITUDE);
    return new Start.FromWave(
        new Wave(mode.get(0), mode.get(1), mode.get(2), helicity, amplitude, background()));
  }

  private Background background() {
    return new Background(
        uniform(Keys.HIGGS, "higgs"),
        uniform(Keys.AXION, "axion"),
        uniform(Keys.AXION_DOT, "axion"));
  }

  private double uniform(Key<Double> key, String table) {
    if (settings.has(key) && !settings.hasTable(table)) {
      throw settings
          .typed(key)
          .refuse("but would be ignored without the [" + table + "] table; add that, or remove it");
    }
    return settings.hasTable(table) ? settings.get(key) : 0;
  }

  private void refuseKeysIgnoredBy(String kind) {
    List<Key<?>> keys = Keys.of("initial").stream().filter(key -> !key.equals(Keys.KIND)).toList();
    List<String> taken =
        keys.stream().filter(key -> key.kinds().contains(kind)).map(Key::name).toList();
    for (Key<?> key : keys) {
      if (settings.has(key) && !taken.contains(key.name())) {
        throw settings
            .typed(key)
            .refuse(
                "but kind = \""
                    + kind
                    + "\" ignores it; remove it. That kind takes "
                    + String.join(", ", taken));
      }
    }
  }
}
