package org.axlat.driver.config;

import static org.axlat.driver.config.Type.FINITE;
import static org.axlat.driver.config.Type.FLAG;
import static org.axlat.driver.config.Type.NOT_NEGATIVE;
import static org.axlat.driver.config.Type.POSITIVE;
import static org.axlat.driver.config.Type.count;
import static org.axlat.driver.config.Type.integer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Thermal;

/**
 * Every setting, in the order of run.toml and of the manual, whose tables are tested against it.
 */
final class Keys {
  private static final Map<String, Key<?>> ALL = new LinkedHashMap<>();

  private static final Type<List<Integer>> SIDES =
      integer(1, Lattice.MAX_SIZE)
          .list("")
          .after(size -> size instanceof Number ? List.of(size, size, size) : size)
          .only(
              "one whole number or a list of three, such as [64, 64, 32], each from 1 to "
                  + Lattice.MAX_SIZE,
              sides -> sides.size() == 3);
  private static final Type<Integer> ANY_INTEGER = integer(-Integer.MAX_VALUE, Integer.MAX_VALUE);
  private static final Type<List<Integer>> WAVE_NUMBERS =
      ANY_INTEGER
          .list("")
          .only(
              "a list of three whole numbers, not all 0, such as [1, 0, 0]",
              mode -> mode.size() == 3 && !mode.equals(List.of(0, 0, 0)));
  private static final Type<List<String>> FIELDS =
      Type.text("")
          .list("")
          .map(names -> names.stream().distinct().toList())
          .only("a list of fields, such as [\"B_z\", \"Q\"]", names -> !names.isEmpty());

  private static final Type<String> FORMULA = Type.text("a formula, in quotes");
  private static final Type<List<String>> FLUCTUATING =
      Type.choice("gauge", "higgs", "axion")
          .list("a list of any of \"gauge\", \"higgs\" and \"axion\"");
  private static final int MOST_PROBES = 100;
  private static final Type<List<Probe>> FIELDS_AT_SITES =
      new Type<>("", Keys::probe)
          .list("")
          .map(probes -> probes.stream().distinct().toList())
          .only(
              "a list of up to "
                  + MOST_PROBES
                  + " fields with their sites, such as [[\"B_z\", 0, 3, 0]]",
              probes -> probes.size() <= MOST_PROBES);

  static final Key<List<Integer>> SIZE =
      add(new Key<>("lattice.size", SIDES, "Sites per axis, at most 2^48 in all."));
  static final Key<Double> DX = add(new Key<>("lattice.dx", POSITIVE, "The spacing."));
  static final Key<Integer> FLUX_QUANTA =
      add(
          new Key<>(
                  "lattice.flux_quanta",
                  ANY_INTEGER,
                  "n_mag: a uniform field B_ext = 2π n_mag/(nx ny dx²) along z.")
              .byDefault(0));

  static final Key<Double> DT =
      add(new Key<>("time.dt", POSITIVE, "The step. It must be under the stability limit."));
  static final Key<Integer> ORDER =
      add(
          new Key<>(
                  "time.order",
                  Type.either(2, 4),
                  "The order of accuracy in dt. A step of order 4 is three of order 2.")
              .byDefault(2));
  static final Key<Long> STEPS =
      add(
          new Key<>(
              "time.steps", count(0), "The step at which the run ends; 0 saves only the start."));
  static final Key<Double> UNTIL =
      add(
          new Key<>(
                  "time.until",
                  NOT_NEGATIVE,
                  "In place of `steps`: end at the first step whose time is at least this.")
              .otherwise("none"));
  static final Key<Double> UNTIL_SCALE_FACTOR =
      add(
          new Key<>(
                  "time.until_scale_factor",
                  Type.real("a finite number above 1", s -> s > 1),
                  "With `[expansion]`: end at the first step at which s is at least this. `steps` or `until` is then optional, and the earlier end counts.")
              .otherwise("none"));

  static final Key<Double> E2 = add(new Key<>("gauge.e2", POSITIVE, "The coupling e²."));

  static final Key<Double> M2 =
      add(new Key<>("higgs.m2", FINITE, "The bare lattice m² of V = m²|φ|² + λ|φ|⁴."));
  static final Key<Double> THERMAL_M2 =
      add(
          new Key<>(
                  "higgs.thermal_m2",
                  FINITE,
                  "In place of `m2`: the one-loop m_eff² at the temperature, from which m² follows.")
              .otherwise("none"));
  static final Key<Double> LAMBDA = add(new Key<>("higgs.lambda", NOT_NEGATIVE, "λ."));
  static final Key<String> HIGGS_POTENTIAL =
      add(
          new Key<>(
                  "higgs.potential", FORMULA, "In place of `m2` and `lambda`: V, of `phi2` = |φ|².")
              .otherwise("none"));

  static final Key<Double> MU = add(new Key<>("chemical_potential.mu", FINITE, "μ at step 0."));
  static final Key<Double> PLASMA_TEMPERATURE =
      add(
          new Key<>(
              "chemical_potential.temperature",
              POSITIVE,
              "T, which sets how strongly the anomaly moves μ."));
  static final Key<Boolean> FIXED =
      add(
          new Key<>("chemical_potential.fixed", FLAG, "Hold μ at its starting value.")
              .byDefault(false));

  static final Key<Double> SCALE =
      add(new Key<>("axion.scale", POSITIVE, "M, in the coupling a Q/(4π²M)."));
  static final Key<Double> COUPLING =
      add(
          new Key<>("axion.coupling", FINITE, "In place of `scale`: g, in the coupling g a Q.")
              .otherwise("none"));
  static final Key<Double> CS2 = add(new Key<>("axion.cs2", POSITIVE, "c_s².").byDefault(1));
  static final Key<Double> MASS = add(new Key<>("axion.mass", NOT_NEGATIVE, "m_a.").byDefault(0));
  static final Key<Double> DECAY_CONSTANT =
      add(
          new Key<>(
                  "axion.decay_constant",
                  POSITIVE,
                  "f. If given, U = m_a² f² (1 − cos(a/f)); if not, U = ½ m_a² a².")
              .otherwise("none"));
  static final Key<String> AXION_POTENTIAL =
      add(
          new Key<>(
                  "axion.potential", FORMULA, "In place of `mass` and `decay_constant`: U, of `a`.")
              .otherwise("none"));
  static final Key<String> SCHEME =
      add(
          new Key<>(
                  "axion.scheme",
                  Type.choice("implicit", "explicit"),
                  "The paper's step, or one without a solve.")
              .otherwise("`\"implicit\"` where that is allowed"));
  static final Key<Integer> ITERATIONS =
      add(
          new Key<>(
                  "axion.iterations",
                  integer(1, 10_000),
                  "For the implicit scheme. If given, exactly so many plain iterates, as in the paper. If not, it is solved to rounding.")
              .otherwise("none"));

  static final Key<Double> PLANCK_MASS =
      add(
          new Key<>(
              "expansion.planck_mass",
              POSITIVE,
              "The reduced Planck mass, for an expansion that the fields' energy drives."));
  static final Key<Double> W =
      add(
          new Key<>(
                  "expansion.w",
                  FINITE,
                  "In place of `planck_mass`: the equation of state p/ρ of a fixed background.")
              .otherwise("none"));
  static final Key<Double> HUBBLE =
      add(
          new Key<>(
                  "expansion.hubble",
                  NOT_NEGATIVE,
                  "H₀, the cosmic rate at time 0. It is required with `w`.")
              .otherwise("from the energy"));
  static final Key<Double> ALPHA =
      add(
          new Key<>(
                  "expansion.alpha",
                  Type.real("a finite number below 3", alpha -> alpha < 3),
                  "α in dt_cosmic = s^α dτ: 0 is cosmic time, and 1 conformal time.")
              .byDefault(0));

  static final Key<Double> WAVES_PLANCK_MASS =
      add(
          new Key<>(
                  "gravitational_waves.planck_mass",
                  POSITIVE,
                  "The reduced Planck mass, which sets how strongly the waves are sourced.")
              .otherwise("`expansion.planck_mass`"));

  static final Key<String> KIND =
      add(
          new Key<>(
              "initial.kind",
              Type.choice("file", "vacuum", "bunch-davies", "thermal", "wave"),
              "How the fields start."));
  static final Key<String> PATH =
      add(
          new Key<>(
                  "initial.path",
                  Type.text("the name of an Arrow file, in quotes"),
                  "Relative to the configuration, also in `--set`.")
              .forKinds("file"));
  static final Key<Boolean> PROJECT =
      add(
          new Key<>(
                  "initial.project",
                  FLAG,
                  "Move the momenta onto Gauss's law, rather than refuse a file that is off it.")
              .byDefault(false)
              .forKinds("file"));
  static final Key<Boolean> SYNCHRONOUS =
      add(
          new Key<>(
                  "initial.synchronous",
                  FLAG,
                  "All the file's fields are at time 0, not at the staggered times of a state.")
              .byDefault(false)
              .forKinds("file"));
  static final Key<Long> SEED =
      add(
          new Key<>("initial.seed", Type.WHOLE, "Decides the random numbers.")
              .byDefault(1)
              .forKinds("vacuum", "bunch-davies", "thermal"));
  static final Key<Double> CUTOFF =
      add(
          new Key<>("initial.cutoff", POSITIVE, "Fill only the modes with |k| up to this.")
              .otherwise("none")
              .forKinds("vacuum", "bunch-davies"));
  static final Key<List<String>> FLUCTUATE =
      add(
          new Key<>(
                  "initial.fluctuate",
                  FLUCTUATING,
                  "The fields that get fluctuations; the others stay uniform.")
              .otherwise("all that the model has")
              .forKinds("bunch-davies"));
  static final Key<Double> TEMPERATURE =
      add(
          new Key<>("initial.temperature", POSITIVE, "T of the ensemble.")
              .otherwise("`chemical_potential.temperature`")
              .forKinds("thermal"));
  static final Key<Integer> TRAJECTORIES =
      add(
          new Key<>(
                  "initial.trajectories", integer(8, 1_000_000), "Hybrid Monte Carlo trajectories.")
              .byDefault(Thermal.DEFAULT_TRAJECTORIES)
              .forKinds("thermal"));
  static final Key<List<Integer>> MODE =
      add(
          new Key<>(
                  "initial.mode",
                  WAVE_NUMBERS,
                  "Wavelengths along each axis; each under half the size.")
              .forKinds("wave"));
  static final Key<Integer> HELICITY =
      add(
          new Key<>("initial.helicity", Type.either(1, -1), "1 for curl A = +k A.")
              .byDefault(1)
              .forKinds("wave"));
  static final Key<Double> AMPLITUDE =
      add(new Key<>("initial.amplitude", FINITE, "|A|.").forKinds("wave"));
  static final Key<Double> HIGGS =
      add(new Key<>("initial.higgs", FINITE, "A uniform real φ.").byDefault(0));
  static final Key<Double> HIGGS_DOT =
      add(new Key<>("initial.higgs_dot", FINITE, "A uniform real π.").byDefault(0));
  static final Key<Double> AXION =
      add(new Key<>("initial.axion", FINITE, "A uniform a.").byDefault(0));
  static final Key<Double> AXION_DOT =
      add(new Key<>("initial.axion_dot", FINITE, "A uniform ȧ.").byDefault(0));

  static final Key<Long> EVERY =
      add(new Key<>("output.every", count(1), "Steps between rows of the series.").byDefault(10));
  static final Key<Long> SPECTRA_EVERY =
      add(
          new Key<>("output.spectra_every", count(0), "Steps between spectra; 0 for none.")
              .byDefault(0));
  static final Key<Long> SNAPSHOT_EVERY =
      add(
          new Key<>("output.snapshot_every", count(0), "Steps between snapshots; 0 for none.")
              .byDefault(0));
  static final Key<List<String>> SNAPSHOT_FIELDS =
      add(
          new Key<>(
                  "output.snapshot_fields",
                  FIELDS,
                  "The columns of a snapshot. It needs `snapshot_every`.")
              .byDefault(List.of("B_x", "B_y", "B_z", "Q", "K_0", "K_x", "K_y", "K_z")));
  static final Key<List<Probe>> PROBES =
      add(
          new Key<>(
                  "output.probes",
                  FIELDS_AT_SITES,
                  "Each adds a column to the series, here `B_z_at_0_3_0`. Sites count from 0.")
              .otherwise("none"));
  static final Key<Long> CHECKPOINT_EVERY =
      add(
          new Key<>(
                  "output.checkpoint_every",
                  count(0),
                  "Steps between checkpoints; 0 to go by wall time alone.")
              .byDefault(0));
  static final Key<Double> CHECKPOINT_SECONDS =
      add(
          new Key<>(
                  "output.checkpoint_seconds",
                  POSITIVE,
                  "The longest wall time between checkpoints.")
              .byDefault(600));

  static final Key<Double> MASS_UNIT =
      add(new Key<>("report.mass_unit_gev", POSITIVE, "The run's unit of mass, in GeV."));
  static final Key<Double> REHEATING_TEMPERATURE =
      add(
          new Key<>(
                  "report.reheating_gev",
                  POSITIVE,
                  "The temperature in GeV at which the radiation era begins.")
              .otherwise("it begins as the run ends"));
  static final Key<Double> REHEATING_W =
      add(
          new Key<>(
                  "report.reheating_w",
                  Type.real("a number above -1/3, up to 1", w -> w > -1.0 / 3 && w <= 1),
                  "p/ρ from the run's end until then. It needs `reheating_gev`.")
              .byDefault(0));
  static final Key<Double> DEGREES_OF_FREEDOM =
      add(
          new Key<>(
                  "report.degrees_of_freedom",
                  POSITIVE,
                  "g_* of the plasma as the radiation era begins, for its energy and its entropy.")
              .byDefault(106.75));

  /** Two ways to say one thing. A file has only one of a pair, and --set replaces the other. */
  static final List<List<Key<?>>> ALTERNATIVES =
      List.of(List.of(STEPS, UNTIL), List.of(M2, THERMAL_M2), List.of(SCALE, COUPLING));

  /** A formula in --set replaces what the file says of the built-in potential. */
  static final Map<String, List<Key<?>>> BUILT_IN_POTENTIALS =
      Map.of(
          HIGGS_POTENTIAL.path(), List.of(M2, THERMAL_M2, LAMBDA),
          AXION_POTENTIAL.path(), List.of(MASS, DECAY_CONSTANT));

  /** Those that say when a run ends. */
  static final List<Key<?>> ENDS = List.of(STEPS, UNTIL, UNTIL_SCALE_FACTOR);

  /** Those whose value in --set is text even if it looks like a number. */
  static final List<Key<?>> FREE_TEXT = List.of(PATH, HIGGS_POTENTIAL, AXION_POTENTIAL);

  /** The table whose keys the user names. */
  static final String CONSTANTS = "constants";

  static final List<String> TABLES =
      Stream.concat(all().stream().map(Key::table), Stream.of(CONSTANTS)).distinct().toList();

  private Keys() {}

  static List<Key<?>> all() {
    return List.copyOf(ALL.values());
  }

  static Optional<Key<?>> find(String path) {
    return Key.tableOf(path).equals(CONSTANTS)
        ? Optional.of(constant(path))
        : Optional.ofNullable(ALL.get(path));
  }

  static Key<Double> constant(String path) {
    return new Key<>(path, FINITE, "A number for the formulas.");
  }

  static List<Key<?>> of(String table) {
    return ALL.values().stream().filter(key -> key.table().equals(table)).toList();
  }

  private static Optional<Probe> probe(Object value) {
    List<?> items = Type.items(value);
    if (items.size() != 4 || !(items.getFirst() instanceof String field)) {
      return Optional.empty();
    }
    return integer(0, Integer.MAX_VALUE)
        .list("")
        .reader()
        .apply(items.subList(1, 4))
        .map(site -> new Probe(field, site.get(0), site.get(1), site.get(2)));
  }

  private static <T> Key<T> add(Key<T> key) {
    ALL.put(key.path(), key);
    return key;
  }
}
