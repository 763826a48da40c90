package org.axlat.kernel.internal.starts;

import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.engine.Engine;
import org.axlat.kernel.internal.engine.Equations;

/** Half a quantum in each mode. Masses are the curvatures of the potentials at the background. */
public final class VacuumStart {
  private VacuumStart() {}

  /** Replaces all fields. */
  public static void fill(Engine engine, long seed, double cutoff, Map<String, Double> uniform) {
    Equations equations = engine.equations();
    Background background = Background.of(equations, uniform);
    background.requireFinite(List.of());
    List<GroundState> states = GroundState.of(equations, equations.fluctuating(), background);
    try (Workbench bench = new Workbench(engine)) {
      bench.grid.clear();
      GaussianFields fields = new GaussianFields(bench, new Noise(seed), cutoff, false);
      states.forEach(state -> state.addTo(fields));
      background.addTo(bench);
      HalfKick.apply(bench, background);
      GaussProjection.apply(bench);
    }
  }
}
