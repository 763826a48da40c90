package org.axlat.kernel.internal.start;

import org.axlat.kernel.Background;
import org.axlat.kernel.Field;
import org.axlat.kernel.internal.State;
import org.axlat.kernel.internal.grid.Traversal;

/** Takes E, π and a from time 0 back to −dt/2, where the leapfrog wants them. */
final class Staggering {
  private Staggering() {}

  /**
   * The half kick has the whole force but for the axion's fluctuations, so that the state at time 0
   * does not depend on dt.
   */
  static void apply(Traversal traversal, Background background) {
    State state = traversal.state();
    double halfStep = state.dt() / 2;
    state.refresh();
    state.stepUncoupled(-halfStep, 0);
    double m5 = Backgrounds.chiralMass(state.model(), background);
    if (m5 != 0) {
      traversal.forEach(
          row -> {
            for (int axis = 0; axis < 3; axis++) {
              row.add(
                  Components.E.get(axis),
                  halfStep * m5,
                  ColdStencils.eightPoint(row, axis, state.lattice()));
            }
          });
    }
    if (state.model().hasAxion()) {
      traversal.forEach(row -> row.add(Field.AXION, -halfStep, row.read(Field.AXION_DOT)));
    }
  }
}
