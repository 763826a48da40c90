package org.axlat.driver.config;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.axlat.kernel.Background;
import org.axlat.kernel.BunchDavies;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Theory;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.Vacuum;
import org.axlat.kernel.Wave;

/** Reads the [initial] table. */
record StartReader(Settings settings, Lattice lattice, Theory theory) {
  /** A relative path starts from {@code folder}. */
  Start read(Path folder) {
    String kind = settings.get(Keys.KIND);
    refuseKeysIgnoredBy(kind);
    Start start =
        switch (kind) {
          case "file" -> file(folder);
          case "vacuum" -> vacuum();
          case "bunch-davies" -> bunchDavies();
          case "thermal" -> thermal();
          case "wave" -> wave();
          default -> throw new IllegalStateException("no reader for the kind " + kind);
        };
    // Scripts that change the start of a run.toml remove only the keys that version 0.1 had.
    if (!(start instanceof Start.FromFile)) {
      settings.omitDefault(Keys.HIGGS_DOT);
    }
    settings.omitDefault(Keys.SYNCHRONOUS);
    return start;
  }

  private Start file(Path folder) {
    try {
      Path path = folder.resolve(settings.get(Keys.PATH));
      settings.resolve(Keys.PATH, path.toString());
      return new Start.FromFile(
          path, settings.get(Keys.PROJECT), settings.get(Keys.SYNCHRONOUS), uniform(false));
    } catch (InvalidPathException e) {
      throw settings
          .typed(Keys.PATH)
          .refuse("which this system cannot use as a file name: " + e.getReason());
    }
  }

  private Start vacuum() {
    return new Start.FromVacuum(
        new Vacuum(settings.get(Keys.SEED), cutoff(), Background.NONE), uniform(true));
  }

  private Start bunchDavies() {
    List<String> offered = theory.fluctuating();
    List<String> chosen = settings.get(Keys.FLUCTUATE, offered);
    for (String name : chosen) {
      if (!offered.contains(name)) {
        throw settings
            .typed(Keys.FLUCTUATE)
            .refuse(
                "but the run has no ["
                    + name
                    + "] table; choose from "
                    + String.join(", ", offered));
      }
    }
    settings.resolve(Keys.FLUCTUATE, offered.stream().filter(chosen::contains).toList());
    return new Start.FromBunchDavies(
        new BunchDavies(settings.get(Keys.SEED), cutoff(), Set.copyOf(chosen), uniform(true)));
  }

  private double cutoff() {
    return settings.find(Keys.CUTOFF).orElse(Double.POSITIVE_INFINITY);
  }

  private Start thermal() {
    if (settings.find(Keys.LAMBDA).filter(lambda -> lambda == 0).isPresent()
        && theory
                .find(ChargedScalar.class)
                .orElseThrow()
                .potential()
                .constants()
                .getOrDefault("m2", 0.0)
            <= 0) {
      throw settings
          .typed(Keys.LAMBDA)
          .mustBe("above 0 for a thermal start unless higgs.m2 is: there is no equilibrium");
    }
    double temperature =
        settings.get(Keys.TEMPERATURE, settings.find(Keys.PLASMA_TEMPERATURE).orElse(null));
    int trajectories = settings.get(Keys.TRAJECTORIES);
    return new Start.FromThermal(
        new Thermal(settings.get(Keys.SEED), temperature, trajectories, Background.NONE),
        uniform(true));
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
        new Wave(mode.get(0), mode.get(1), mode.get(2), helicity, amplitude, Background.NONE),
        uniform(true));
  }

  private Map<String, Double> uniform(boolean withDefaults) {
    Map<String, Double> values = new TreeMap<>();
    for (Key<Double> key : List.of(Keys.HIGGS, Keys.HIGGS_DOT, Keys.AXION, Keys.AXION_DOT)) {
      boolean inTheory = theory.uniformValues().contains(key.name());
      if (settings.has(key) && !inTheory) {
        String table = key.name().replace("_dot", "");
        throw settings
            .typed(key)
            .refuse(
                "but would be ignored without the [" + table + "] table; add that, or remove it");
      } else if (settings.has(key) || (inTheory && withDefaults)) {
        values.put(key.name(), settings.get(key));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  private void refuseKeysIgnoredBy(String kind) {
    List<Key<?>> keys = Keys.of("initial").stream().filter(key -> !key.equals(Keys.KIND)).toList();
    List<String> taken =
        keys.stream()
            .filter(key -> key.kinds().isEmpty() || key.kinds().contains(kind))
            .map(Key::name)
            .toList();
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
