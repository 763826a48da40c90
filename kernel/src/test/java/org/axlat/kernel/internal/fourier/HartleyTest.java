package org.axlat.kernel.internal.fourier;

import static org.axlat.kernel.internal.fourier.Grids.F;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Row;
import org.axlat.kernel.internal.parallel.Ranks;
import org.axlat.kernel.internal.parallel.ThreadRanks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HartleyTest {
  @Test
  void linesOfAnyLengthHaveTheTransformOfTheDefinition() {
    IntStream longer = IntStream.of(121, 122, 134, 210, 256, 1031, 2062);
    for (int n : IntStream.concat(IntStream.rangeClosed(1, 70), longer).toArray()) {
      Bundle bundle = new Bundle(n, 3);
      double[] cas = new double[n];
      double[] line = new double[n];
      Arrays.setAll(cas, j -> Math.cos(2 * Math.PI * j / n) + Math.sin(2 * Math.PI * j / n));
      for (int round = 0; round < 2; round++) {
        for (int j = 0; j < n; j++) {
          line[j] = Grids.rough(j, round, 0);
          bundle.point(j)[0] = Double.NaN;
          bundle.point(j)[1] = line[j];
        }
        bundle.transform(2);
        for (int k = 0; k < n; k++) {
          double sum = 0;
          for (int j = 0; j < n; j++) {
            sum += line[j] * cas[j * k % n];
          }
          assertEquals(sum / Math.sqrt(n), bundle.point(k)[1], 2e-14, k + " of " + n);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"6,5,4", "9,4,7", "2,2,2", "1,6,5", "7,1,4", "1,1,12", "1,1,1", "3,67,2"})
  void amplitudesAreTheFourierSums(int nx, int ny, int nz) {
    try (Grid grid = Grids.of(new Box(nx, ny, nz, 0.5, 0), 3, Ranks.ALONE)) {
      Grids.fill(grid, Grids::rough);
      double[] sites = Grids.gather(grid);
      Hartley hartley = new Hartley(grid);
      hartley.toModes(F);
      Amplitudes amplitudes = new Amplitudes(grid, List.of(F));
      grid.forEachRow(
          row -> {
            double[] re = row.buffer();
            double[] im = row.buffer();
            amplitudes.read(row, 0, re, im);
            for (int x = 0; 2 * x <= re.length; x++) {
              double[] expected = fourierSum(grid.box(), sites, hartley.modes(), row, x);
              assertArrayEquals(expected, new double[] {re[x], im[x]}, 1e-13);
            }
          });
      hartley.toSites(F);
      assertArrayEquals(sites, Grids.gather(grid), 1e-14);
    }
  }

  private static double[] fourierSum(Box box, double[] sites, Modes modes, Row row, int x) {
    double[] sum = new double[2];
    for (int site = 0; site < sites.length; site++) {
      double turns = 0;
      int rest = site;
      for (Axis axis : Axis.ALL) {
        int n = box.size(axis);
        turns += (double) (modes.wavelengths(axis, row, x) * (rest % n) % n) / n;
        rest /= n;
      }
      sum[0] += sites[site] * Math.cos(2 * Math.PI * turns) / Math.sqrt(sites.length);
      sum[1] -= sites[site] * Math.sin(2 * Math.PI * turns) / Math.sqrt(sites.length);
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({"20,12,10", "9,7,13", "1,30,14", "3,67,6"})
  void theBitsDependOnNeitherThreadsNorRanksNorBatches(int nx, int ny, int nz) {
    Box box = new Box(nx, ny, nz, 1, 0);
    double[][] expected = thereAndBack(box, 1, Ranks.ALONE, AcrossRows.BATCH_VALUES);
    assertArrayEquals(expected, thereAndBack(box, 5, Ranks.ALONE, AcrossRows.BATCH_VALUES));
    for (int size : new int[] {2, 3, 4, 6}) {
      for (int batch : new int[] {1, 300, AcrossRows.BATCH_VALUES}) {
        ThreadRanks.run(
            size,
            ranks ->
                assertArrayEquals(expected, thereAndBack(box, 1 + ranks.rank() % 3, ranks, batch)));
      }
    }
  }

  private static double[][] thereAndBack(Box box, int threads, Ranks ranks, int batch) {
    try (Grid grid = Grids.of(box, threads, ranks)) {
      Grids.fill(grid, Grids::rough);
      Hartley hartley = new Hartley(grid, batch);
      hartley.toModes(F);
      double[] modes = Grids.gather(grid);
      hartley.toSites(F, _ -> 0.5);
      return new double[][] {modes, Grids.gather(grid)};
    }
  }

  /** A shortest wave of the coarse lattice, as a cosine, is among them. */
  private static Grids.Function smooth(Box box, double shiftX, double shiftZ) {
    return (x, y, z) -> {
      double a = 2 * Math.PI * (x + shiftX) / box.nx();
      double b = 2 * Math.PI * y / box.ny();
      double c = 2 * Math.PI * (z + shiftZ) / box.nz();
      return 3 + Math.sin(2 * a - b + 2 * c + 1) + Math.cos(3 * a) * Math.cos(2 * b) * Math.sin(c);
    };
  }

  @ParameterizedTest
  @CsvSource({"12,8,10,1", "9,6,7,2", "7,4,11,3", "6,9,5,4", "18,12,15,6"})
  void refinementKeepsTheFunction(int nx, int ny, int nz, int rankCount) {
    Box small = new Box(6, 4, 5, 1, 0);
    Box large = new Box(nx, ny, nz, 1, 0);
    double shiftX = nx > 6 ? -0.3 : 0;
    ThreadRanks.run(
        rankCount,
        ranks -> {
          try (Grid coarse = Grids.of(small, 2, ranks);
              Grid fine = Grids.of(large, 3, ranks)) {
            Grids.fill(coarse, smooth(small, 0, 0));
            Grids.fill(fine, smooth(large, shiftX, 0.5));
            double[] expected = Grids.gather(fine);
            new Hartley(coarse).toModes(F);
            Refinement.copy(coarse, F, fine, F);
            new Hartley(fine).toSites(F, axis -> axis.pick(shiftX, 0.0, 0.5));
            assertArrayEquals(expected, Grids.gather(fine), 2e-14);
          }
        });
  }
}
