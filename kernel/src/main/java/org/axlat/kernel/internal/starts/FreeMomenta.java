package org.axlat.kernel.internal.starts;

import java.util.ArrayList;
import java.util.List;
import org.axlat.kernel.internal.engine.Oscillator;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Slot;

/**
 * One thermal draw of the momenta with no regard for Gauss's law. It can be written again and
 * again.
 */
final class FreeMomenta {
  private record Draw(Slot slot, Noise.White white, double deviation) {}

  private final Grid grid;
  private final List<Draw> draws = new ArrayList<>();

  FreeMomenta(Workbench bench, Noise noise, double temperature) {
    grid = bench.grid;
    double dx = grid.box().dx();
    for (Oscillator oscillator : bench.equations.beginnings.oscillators()) {
      double inertia = bench.equations.parameters().evaluate(oscillator.inertia());
      double deviation = Math.sqrt(temperature / (dx * dx * dx * inertia));
      oscillator.momenta().forEach(slot -> draws.add(new Draw(slot, noise.white(), deviation)));
    }
  }

  void write() {
    grid.forEachRow(
        row -> {
          double[] values = row.buffer();
          for (Draw draw : draws) {
            draw.white().fill(row.number(), draw.deviation(), values);
            row.write(draw.slot(), values);
          }
        });
  }
}
