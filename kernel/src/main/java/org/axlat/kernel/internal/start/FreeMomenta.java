package org.axlat.kernel.internal.start;

import java.util.ArrayList;
import java.util.List;
import org.axlat.kernel.Field;
import org.axlat.kernel.internal.State;
import org.axlat.kernel.internal.grid.Row;

/**
 * One thermal draw of E and π with no regard for Gauss's law. It can be written again and again.
 */
final class FreeMomenta {
  private record Draw(Field field, Noise.White white, double deviation) {}

  private final List<Draw> draws = new ArrayList<>();

  FreeMomenta(State state, Noise noise, double temperature) {
    double dx = state.lattice().dx();
    double perVolume = temperature / (dx * dx * dx);
    for (Field component : Components.E) {
      draws.add(new Draw(component, noise.white(), Math.sqrt(state.model().e2() * perVolume)));
    }
    if (state.model().hasHiggs()) {
      for (Field part : List.of(Field.PI_RE, Field.PI_IM)) {
        draws.add(new Draw(part, noise.white(), Math.sqrt(perVolume / 2)));
      }
    }
  }

  void write(Row row) {
    for (Draw draw : draws) {
      row.write(draw.field(), draw.white().values(row, draw.deviation()));
    }
  }
}
