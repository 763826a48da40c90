package org.axlat.driver.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.axlat.kernel.Axion;
import org.axlat.kernel.Background;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Coupling;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.SiteValue;
import org.axlat.kernel.Thermal;
import org.axlat.kernel.Vacuum;
import org.axlat.kernel.Wave;

/** Spells a {@link Config} out, defaults included, so that it reads back the same. */
public final class ConfigWriter {
  private static final String ABSENT = "not given";

  private final Map<String, String> settings = new LinkedHashMap<>();

  private ConfigWriter() {}

  /** Returns each setting's TOML value by its "table.key", in the order of the manual. */
  public static Map<String, String> settings(Config config) {
    ConfigWriter writer = new ConfigWriter();
    Lattice lattice = config.lattice();
    writer.put("lattice.size", List.of(lattice.nx(), lattice.ny(), lattice.nz()));
    writer.put("lattice.dx", lattice.dx());
    writer.put("lattice.flux_quanta", lattice.fluxQuanta());
    writer.put("time.dt", config.dt());
    writer.put("time.steps", config.steps());
    writer.model(config.model());
    writer.start(config.start(), config.model());
    writer.output(config.output());
    return writer.settings;
  }

  /** Returns the configuration as a TOML document. */
  public static String toml(Config config) {
    StringBuilder text = new StringBuilder();
    String table = "";
    for (Map.Entry<String, String> setting : settings(config).entrySet()) {
      if (!Keys.table(setting.getKey()).equals(table)) {
        table = Keys.table(setting.getKey());
        text.append(text.isEmpty() ? "[" : "\n[").append(table).append("]\n");
      }
      text.append(Keys.name(setting.getKey())).append(" = ").append(setting.getValue());
      text.append('\n');
    }
    return text.toString();
  }

  /**
   * Returns the first difference other than in the run's length and output, such as "time.dt is
   * 0.2, but the run was made with 0.1".
   */
  public static Optional<String> changeOfPhysics(Config made, Config asked) {
    Map<String, String> before = settings(made);
    Map<String, String> after = settings(asked);
    for (String key : Keys.ALL) {
      String was = before.getOrDefault(key, ABSENT);
      String is = after.getOrDefault(key, ABSENT);
      if (!is.equals(was) && !key.equals("time.steps") && !Keys.table(key).equals("output")) {
        String how = before.containsKey(key) ? "with " + was : "without it";
        return Optional.of(key + " is " + is + ", but the run was made " + how);
      }
    }
    return Optional.empty();
  }

  private void model(Model model) {
    put("gauge.e2", model.e2());
    Higgs higgs = model.higgs();
    if (higgs != null) {
      put("higgs.m2", higgs.m2());
      put("higgs.lambda", higgs.lambda());
    }
    switch (model.coupling()) {
      case ChemicalPotential chemical -> {
        put("chemical_potential.mu", chemical.mu());
        put("chemical_potential.temperature", chemical.temperature());
        put("chemical_potential.fixed", chemical.fixed());
      }
      case Axion axion -> {
        put("axion.scale", axion.scale());
        put("axion.cs2", axion.cs2());
        put("axion.mass", axion.mass());
        axion.decayConstant().ifPresent(f -> put("axion.decay_constant", f));
        axion.iterations().ifPresent(n -> put("axion.iterations", n));
      }
      case Coupling.None _ -> {}
    }
  }

  private void start(Start start, Model model) {
    switch (start) {
      case Start.FromFile file -> {
        put("initial.kind", "file");
        put("initial.path", file.path().toString());
        put("initial.project", file.project());
      }
      case Start.FromVacuum(Vacuum vacuum) -> {
        put("initial.kind", "vacuum");
        put("initial.seed", vacuum.seed());
        if (Double.isFinite(vacuum.cutoff())) {
          put("initial.cutoff", vacuum.cutoff());
        }
        background(vacuum.background(), model);
      }
      case Start.FromThermal(Thermal thermal) -> {
        put("initial.kind", "thermal");
        put("initial.seed", thermal.seed());
        put("initial.temperature", thermal.temperature());
        put("initial.trajectories", thermal.trajectories());
        background(thermal.background(), model);
      }
      case Start.FromWave(Wave wave) -> {
        put("initial.kind", "wave");
        put("initial.mode", List.of(wave.modeX(), wave.modeY(), wave.modeZ()));
        put("initial.helicity", wave.helicity());
        put("initial.amplitude", wave.amplitude());
        background(wave.background(), model);
      }
    }
  }

  private void background(Background background, Model model) {
    if (model.hasHiggs()) {
      put("initial.higgs", background.higgs());
    }
    if (model.hasAxion()) {
      put("initial.axion", background.axion());
      put("initial.axion_dot", background.axionDot());
    }
  }

  private void output(Output output) {
    put("output.every", output.every());
    put("output.spectra_every", output.spectraEvery());
    put("output.snapshot_every", output.snapshotEvery());
    if (output.snapshotEvery() > 0) {
      put(
          "output.snapshot_fields",
          output.snapshotFields().stream().map(SiteValue::column).toList());
    }
    put("output.checkpoint_every", output.checkpointEvery());
    put("output.checkpoint_seconds", output.checkpointSeconds());
  }

  private void put(String key, Object value) {
    settings.put(key, Literals.of(value));
  }
}
