package org.axlat.kernel.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.internal.blocks.BlockGrid;
import org.axlat.kernel.internal.blocks.Layout;
import org.axlat.kernel.internal.stencil.Parameters;
import org.axlat.kernel.internal.stencil.RowSlot;
import org.axlat.kernel.internal.stencil.SineAndCosine;
import org.axlat.kernel.internal.stencil.Slot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SineAndCosineTest {
  private static final RowSlot SINE = RowSlot.KICKED_X;
  private static final RowSlot COSINE = RowSlot.KICKED_Y;

  private static double[] computed(RowSlot function, double[] angles) {
    Layout layout = Layout.of(new Lattice(angles.length, 2, 2, 1, 0), 1);
    try (BlockGrid grid = new BlockGrid(layout, Slot.A_X.bit(), new Parameters())) {
      double[] values = new double[angles.length];
      grid.writeRow(Slot.A_X, 0, 0, angles);
      grid.computeRow(0, List.of(new SineAndCosine()), 0, 0, function, values);
      return values;
    }
  }

  private static void assertAccurate(double[] angles) {
    double[] sines = computed(SINE, angles);
    double[] cosines = computed(COSINE, angles);
    for (int i = 0; i < angles.length; i++) {
      assertEquals(StrictMath.sin(angles[i]), sines[i], 5e-16);
      assertEquals(StrictMath.cos(angles[i]), cosines[i], 5e-16);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 2, 100, 1e6, 3e12})
  void areGoodToRoundingUpTo(double limit) {
    assertAccurate(new SplittableRandom(1).doubles(20_000, -limit, limit).toArray());
  }

  @Test
  void areGoodWhereTheReductionSwitches() {
    assertAccurate(IntStream.range(-5000, 5000).mapToDouble(k -> k * 127 * Math.PI / 2).toArray());
  }

  @Test
  void areNotFiniteBeyondTheirRange() {
    double[] angles = {
      3.5e12, -3.5e12, 1e16, -1e16, 1e22, -1e300, Double.POSITIVE_INFINITY, Double.NaN
    };
    for (RowSlot function : List.of(SINE, COSINE)) {
      for (double value : computed(function, angles)) {
        assertFalse(Double.isFinite(value));
      }
    }
  }
}
