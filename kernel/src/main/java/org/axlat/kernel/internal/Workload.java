package org.axlat.kernel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.axlat.kernel.Axion;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Coupling;
import org.axlat.kernel.Field;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.Simulation;

/**
 * What every benchmark times: a model on fields that are rough at the lattice scale, like a thermal
 * state. They start as white noise at rest and share their energy out within a few steps.
 */
public enum Workload {
  MAXWELL,
  HIGGS,
  CHEMICAL_POTENTIAL,
  AXION,
  AXION_WITHOUT_HIGGS;

  /** The time step, at dx = 1. */
  public static final double DT = 0.1;

  /** The M that makes ‖K‖ about 0.01 on this noise. */
  private static final double AXION_SCALE = 0.06;

  private static final List<Field> ROUGH =
      List.of(Field.A_X, Field.A_Y, Field.A_Z, Field.PHI_RE, Field.PHI_IM, Field.AXION);

  /** Returns the name that users see, such as chemical-potential. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the model; the axion's implicit equation is solved to rounding. */
  public Model model() {
    Higgs higgs = new Higgs(0.1, 0.5);
    return switch (this) {
      case MAXWELL -> new Model(1, null, Coupling.NONE);
      case HIGGS -> new Model(1, higgs, Coupling.NONE);
      case CHEMICAL_POTENTIAL -> new Model(1, higgs, new ChemicalPotential(1, 1));
      case AXION -> new Model(1, higgs, new Axion(AXION_SCALE, 0));
      case AXION_WITHOUT_HIGGS -> new Model(1, null, new Axion(AXION_SCALE, 0));
    };
  }

  /** Returns a cube of size³ sites in its starting state. */
  public Simulation start(int size, int threads) {
    Simulation simulation = new Simulation(Lattice.cube(size, 1), model(), DT, threads);
    double[] plane = new double[size * size];
    SplittableRandom random = new SplittableRandom(1);
    for (Field field : ROUGH) {
      if (field.existsIn(simulation.model())) {
        for (int z = 0; z < size; z++) {
          Arrays.setAll(plane, _ -> random.nextDouble() - 0.5);
          simulation.write(field, (long) z * plane.length, plane, plane.length);
        }
      }
    }
    return simulation;
  }
}
