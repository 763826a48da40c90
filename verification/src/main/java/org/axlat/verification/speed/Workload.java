package org.axlat.verification.speed;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Cluster;
import org.axlat.kernel.GravitationalWaves;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Potential;
import org.axlat.kernel.Quantity;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;
import org.axlat.verification.reference.AxionTerms;
import org.axlat.verification.reference.Curve;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.Universe;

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
    return physics().theory();
  }

  /** The same for the scalar reference. */
  public Physics physics() {
    Physics maxwell = Physics.maxwell(1);
    Curve quartic = Curve.quartic(0.1, 0.5);
    Physics higgs = maxwell.withHiggs(quartic);
    AxionTerms implicit =
        new AxionTerms(
            AxionTerms.coupling(AXION_SCALE), 1, Curve.quadratic(0), AxionField.Scheme.IMPLICIT);
    Physics explicit = maxwell.withAxion(implicit.withScheme(AxionField.Scheme.EXPLICIT));
    Universe expansion = new Universe.SelfConsistent(PLANCK_MASS, 0);
    return switch (this) {
      case MAXWELL -> maxwell;
      case HIGGS -> higgs;
      case CHEMICAL_POTENTIAL -> higgs.withChemical(new ChemicalPotential(1, 1));
      case AXION -> higgs.withAxion(implicit);
      case AXION_WITHOUT_HIGGS -> maxwell.withAxion(implicit);
      case AXION_EXPLICIT -> explicit;
      case AXION_EXPANDING -> explicit.in(expansion);
      case AXION_WAVES -> explicit.in(expansion).withWaves(new GravitationalWaves(PLANCK_MASS));
      case HIGGS_FORMULA ->
          maxwell.withHiggs(
              new Curve(new Potential("0.1*phi2 + 0.5*phi2^2"), quartic.value(), quartic.slope()));
      case HIGGS_EXPANDING -> higgs.in(expansion);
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
