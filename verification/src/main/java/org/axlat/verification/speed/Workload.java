package org.axlat.verification.speed;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import org.axlat.kernel.Axion;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Cluster;
import org.axlat.kernel.Friedmann;
import org.axlat.kernel.GravitationalWaves;
import org.axlat.kernel.Ingredient;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Potential;
import org.axlat.kernel.Quantity;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;

/**
 * What every benchmark times: a theory on fields that are rough at the lattice scale, like a
 * thermal state. They start as white noise at rest and share their energy out within a few steps.
 */
public enum Workload {
  MAXWELL,
  HIGGS,
  CHEMICAL_POTENTIAL,
  /** With the Higgs field, and the implicit equation solved to rounding. */
  AXION,
  AXION_WITHOUT_HIGGS,
  AXION_EXPLICIT,
  AXION_EXPANDING,
  AXION_WAVES,
  /** {@link #HIGGS} with the potential as a user would write it. */
  HIGGS_FORMULA,
  HIGGS_EXPANDING;

  /** The time step, at dx = 1. */
  public static final double DT = 0.1;

  /** The M that makes ‖K‖ about 0.01 on this noise. */
  private static final double AXION_SCALE = 0.06;

  /** So large that the box hardly grows, however long it is timed. */
  private static final double PLANCK_MASS = 1e6;

  private static final Set<String> ROUGH = Set.of("A_x", "A_y", "A_z", "phi_re", "phi_im", "axion");

  /** Returns the name that users see, such as chemical-potential. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Theory theory() {
    Ingredient higgs = new ChargedScalar(Potential.quartic(0.1, 0.5));
    AxionField implicit = AxionField.of(new Axion(AXION_SCALE, 0));
    Ingredient explicit = new AxionField(implicit.coupling(), implicit.potential());
    Ingredient expansion = new Friedmann(PLANCK_MASS);
    return switch (this) {
      case MAXWELL -> Theory.of(1);
      case HIGGS -> Theory.of(1, higgs);
      case CHEMICAL_POTENTIAL -> Theory.of(1, higgs, new ChemicalPotential(1, 1));
      case AXION -> Theory.of(1, higgs, implicit);
      case AXION_WITHOUT_HIGGS -> Theory.of(1, implicit);
      case AXION_EXPLICIT -> Theory.of(1, explicit);
      case AXION_EXPANDING -> Theory.of(1, explicit, expansion);
      case AXION_WAVES -> Theory.of(1, explicit, expansion, new GravitationalWaves(PLANCK_MASS));
      case HIGGS_FORMULA -> Theory.of(1, new ChargedScalar(new Potential("0.1*phi2 + 0.5*phi2^2")));
      case HIGGS_EXPANDING -> Theory.of(1, higgs, expansion);
    };
  }

  /** Returns a cube of size³ sites in its starting state. */
  public Simulation start(int size, int threads) {
    return start(size, threads, Cluster.alone());
  }

  /** Collective: the same, spread over ranks. */
  public Simulation start(int size, int threads, Cluster cluster) {
    Lattice lattice = Lattice.cube(size, 1);
    Simulation.prepare(lattice, theory(), new Stepping(DT), threads, cluster);
    Simulation simulation = new Simulation(lattice, theory(), new Stepping(DT), threads, cluster);
    roughen(
        size,
        (field, z, plane) -> simulation.write(field, (long) z * plane.length, plane, plane.length));
    return simulation;
  }

  /** Takes the values of one field on one plane. */
  public interface PlaneSink {
    void accept(String field, int z, double[] plane);
  }

  /** Draws the starting state. Fields that it leaves out are zero. */
  public void roughen(int size, PlaneSink sink) {
    double[] plane = new double[size * size];
    SplittableRandom random = new SplittableRandom(1);
    for (Quantity field : theory().fields()) {
      for (int z = 0; z < size && ROUGH.contains(field.name()); z++) {
        Arrays.setAll(plane, _ -> random.nextDouble() - 0.5);
        sink.accept(field.name(), z, plane);
      }
    }
  }
}
