package org.axlat.kernel.internal.starts;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.axlat.kernel.internal.engine.Engine;
import org.axlat.kernel.internal.engine.Equations;

/** The vacuum of an expanding universe, drawn mode by mode. */
public final class BunchDaviesStart {
  private BunchDaviesStart() {}

  /** Replaces all fields. Those of the groups in {@code fluctuate} get fluctuations. */
  public static void fill(
      Engine engine, long seed, double cutoff, Set<String> fluctuate, Map<String, Double> uniform) {
    Equations equations = engine.equations();
    Background background = Background.of(equations, uniform);
    background.requireFinite(List.of());
    List<GroundState> states = GroundState.of(equations, fluctuate, background);
    try (Workbench bench = new Workbench(engine)) {
      boolean hasScalars = states.stream().anyMatch(state -> !state.oscillator().isVector());
      double hubble = hasScalars && equations.isExpanding() ? hubbleOf(background, bench) : 0;
      bench.grid.clear();
      GaussianFields fields = new GaussianFields(bench, new Noise(seed), cutoff, true);
      for (GroundState state : states) {
        state.addTo(fields);
        state.addExpansion(fields, hubble);
      }
      background.addTo(bench);
      HalfKick.apply(bench, background);
      GaussProjection.apply(bench);
    }
  }

  /** Returns the H₀ of a run that starts from the background alone. */
  private static double hubbleOf(Background background, Workbench bench) {
    bench.grid.clear();
    background.addTo(bench);
    HalfKick.apply(bench, background);
    double hubble = bench.engine.hubble();
    bench.engine.restart();
    return hubble;
  }
}
