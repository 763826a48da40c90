package org.axlat.kernel.internal.blocks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.axlat.kernel.Coupling;
import org.axlat.kernel.Field;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.Samples;
import org.axlat.kernel.internal.Evolution;
import org.axlat.kernel.internal.Fields;
import org.axlat.kernel.internal.SiteRanges;
import org.axlat.kernel.internal.stencil.Cursor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LayoutTest {
  /** Deep enough that the last level of a full wavefront has rows away from the rims. */
  private static final Lattice BOX = new Lattice(9, 23, 2 * Cursor.MOST_LEVELS + 1, 0.8, 1);

  private static List<Double> evolved(Layout layout, Model model) {
    int sites = (int) BOX.sites();
    try (Fields fields = new Fields(layout, model, 0.1)) {
      SplittableRandom random = new SplittableRandom(2);
      for (Field field : model.fields()) {
        SiteRanges.write(fields, field, 0, random.doubles(sites, -1, 1).toArray(), sites);
      }
      Evolution evolution = new Evolution(fields);
      evolution.advance(Cursor.MOST_LEVELS);
      List<Double> all = new ArrayList<>(evolution.measure().values().values());
      double[] values = new double[sites];
      for (Field field : model.fields()) {
        SiteRanges.read(fields, field, 0, values, sites);
        for (double value : values) {
          all.add(value);
        }
      }
      return all;
    }
  }

  @ParameterizedTest
  @MethodSource("org.axlat.kernel.Samples#models")
  void tilesChangeNoBit(Model model) {
    List<Double> expected = evolved(new Layout(BOX, 1, 1, 100), model);
    assertEquals(expected, evolved(new Layout(BOX, 1, 1, 1), model));
    assertEquals(expected, evolved(new Layout(BOX, 2, 1, 5), model));
    assertEquals(expected, evolved(new Layout(BOX, 1, 8, 5), model));
  }

  @Test
  void manyThreadsGetEqualColumnsRatherThanThinSlabs() {
    Layout layout = Layout.of(Lattice.cube(128, 1), 64);
    assertEquals(List.of(16, 16, 64), List.of(layout.height(), layout.depth(), layout.blocks()));
  }

  @Test
  void ghostsAndScratchAddUnderATenthAt256() {
    Lattice lattice = Lattice.cube(256, 1);
    long bytes = Fields.bytes(Layout.of(lattice, 2), new Model(1, Samples.HIGGS, Coupling.NONE));
    assertTrue(bytes < 88 * lattice.sites(), bytes + " bytes");
  }
}
