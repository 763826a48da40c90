package org.axlat.driver.config;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
  private static final String KINDS = "\"file\", \"vacuum\", \"thermal\" or \"wave\"";
  private static final long DEFAULT_SEED = 1;
  private static final int FEWEST_TRAJECTORIES = 8;
  private static final int MOST_TRAJECTORIES = 1_000_000;

  /** A relative path starts from {@code folder}. */
  Start read(Path folder) {
    return switch (get("kind").text(KINDS).toLowerCase(Locale.ROOT)) {
      case "file" -> file(folder);
      case "vacuum" -> vacuum();
      case "thermal" -> thermal();
      case "wave" -> wave();
      default -> throw get("kind").mustBe(KINDS);
    };
  }

  private Start file(Path folder) {
    takesOnly("path", "project");
    String expected = "the name of an Arrow file, in quotes";
    try {
      Path path = folder.resolve(get("path").text(expected));
      return new Start.FromFile(path, get("project").or(false).flag());
    } catch (InvalidPathException e) {
      throw get("path").refuse("which this system cannot use as a file name: " + e.getReason());
    }
  }

  private Start vacuum() {
    takesOnly("seed", "cutoff", "higgs", "axion", "axion_dot");
    double cutoff = get("cutoff").isGiven() ? get("cutoff").positive() : Double.POSITIVE_INFINITY;
    return new Start.FromVacuum(new Vacuum(seed(), cutoff, background()));
  }

  private Start thermal() {
    takesOnly("seed", "temperature", "trajectories", "higgs", "axion", "axion_dot");
    Higgs higgs = model.higgs();
    if (higgs != null && higgs.lambda() == 0 && higgs.m2() <= 0) {
      throw settings
          .get("higgs.lambda")
          .mustBe("above 0 for a thermal start unless higgs.m2 is: there is no equilibrium");
    }
    Setting temperature = get("temperature");
    if (model.coupling() instanceof ChemicalPotential chemical) {
      temperature = temperature.or(chemical.temperature());
    }
    int trajectories =
        get("trajectories")
            .or((long) Thermal.DEFAULT_TRAJECTORIES)
            .integer(FEWEST_TRAJECTORIES, MOST_TRAJECTORIES);
    return new Start.FromThermal(
        new Thermal(seed(), temperature.positive(), trajectories, background()));
  }

  private Start wave() {
    takesOnly("mode", "helicity", "amplitude", "higgs", "axion", "axion_dot");
    int[] mode = mode();
    long helicity = get("helicity").or(1L).whole(-1, 1, "1 or -1");
    if (helicity == 0) {
      throw get("helicity").mustBe("1 or -1");
    }
    return new Start.FromWave(
        new Wave(
            mode[0], mode[1], mode[2], (int) helicity, get("amplitude").finite(), background()));
  }

  private int[] mode() {
    String expected = "a list of three whole numbers, not all 0, such as [1, 0, 0]";
    int[] mode = get("mode").triple(-Integer.MAX_VALUE, Integer.MAX_VALUE, expected);
    if (mode[0] == 0 && mode[1] == 0 && mode[2] == 0) {
      throw get("mode").mustBe(expected);
    }
    List<Integer> highest =
        List.of((lattice.nx() - 1) / 2, (lattice.ny() - 1) / 2, (lattice.nz() - 1) / 2);
    for (int axis = 0; axis < 3; axis++) {
      if (Math.abs(mode[axis]) > highest.get(axis)) {
        throw get("mode").mustBe("under half of lattice.size along each axis: at most " + highest);
      }
    }
    return mode;
  }

  private long seed() {
    return get("seed").or(DEFAULT_SEED).whole(Long.MIN_VALUE, Long.MAX_VALUE, "a whole number");
  }

  private Background background() {
    return new Background(
        uniform("higgs", "higgs"), uniform("axion", "axion"), uniform("axion_dot", "axion"));
  }

  private double uniform(String name, String table) {
    if (get(name).isGiven() && !settings.hasTable(table)) {
      throw get(name)
          .refuse("but would be ignored without the [" + table + "] table; add that, or remove it");
    }
    return get(name).or(0.0).finite();
  }

  private void takesOnly(String... names) {
    for (String key : Keys.of("initial")) {
      String name = Keys.name(key);
      if (get(name).isGiven() && !name.equals("kind") && !List.of(names).contains(name)) {
        throw get(name)
            .refuse(
                "but kind = \""
                    + get("kind").text(KINDS)
                    + "\" ignores it; remove it. That kind takes "
                    + String.join(", ", names));
      }
    }
  }

  private Setting get(String name) {
    return settings.get("initial." + name);
  }
}
