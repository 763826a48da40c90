package org.axlat.driver.report;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.axlat.driver.config.Config;
import org.axlat.driver.files.DamagedFileException;
import org.axlat.driver.files.TableReader;
import org.axlat.driver.run.SavedState;
import org.axlat.kernel.Field;
import org.axlat.kernel.Lattice;

/**
 * The plane z = 0 of a saved state. It and the next, which the curl needs, come first in the file,
 * so the rest is never read.
 */
final class Slice {
  /** Of a wider plane only the corner is kept. */
  private static final int MOST_SITES_ALONG = 512;

  private static final List<Field> SHOWN =
      List.of(Field.A_X, Field.A_Y, Field.A_Z, Field.PHI_RE, Field.PHI_IM, Field.AXION);

  private final Config config;
  private final Lattice lattice;
  private final long step;
  private final double time;
  private final int width;
  private final int height;

  /** By z, y and x, with one more site along x and y where the plane is cut. */
  private final Map<Field, double[][][]> fields = new EnumMap<>(Field.class);

  private Slice(Config config, long step, double time) {
    this.time = time;
    this.config = config;
    this.step = step;
    lattice = config.lattice();
    width = Math.min(lattice.nx(), MOST_SITES_ALONG);
    height = Math.min(lattice.ny(), MOST_SITES_ALONG);
    for (Field field : SHOWN) {
      if (config.theory().fields().stream().anyMatch(own -> own.name().equals(field.column()))) {
        fields.put(field, new double[2][height + 1][width + 1]);
      }
    }
  }

  static Slice read(Path file) {
    try (SavedState state = SavedState.open(file);
        TableReader table = TableReader.open(file)) {
      Slice slice = new Slice(state.config(), state.step(), state.time());
      long wanted = 2L * slice.lattice.nx() * slice.lattice.ny();
      for (long site = 0; site < wanted; site += table.rows()) {
        if (!table.nextBatch()) {
          throw new DamagedFileException(file + " is damaged: it has too few rows");
        }
        slice.take(table, site, (int) Math.min(table.rows(), wanted - site));
      }
      return slice;
    }
  }

  private void take(TableReader table, long firstSite, int count) {
    for (Map.Entry<Field, double[][][]> field : fields.entrySet()) {
      double[] batch = new double[count];
      table.copyNumbers(table.indexOf(field.getKey().column()), 0, batch, count);
      for (int i = 0; i < count; ) {
        long row = (firstSite + i) / lattice.nx();
        int x = (int) ((firstSite + i) % lattice.nx());
        int y = (int) (row % lattice.ny());
        int run = Math.min(count - i, lattice.nx() - x);
        if (y <= height && x <= width) {
          double[] line = field.getValue()[(int) (row / lattice.ny())][y];
          System.arraycopy(batch, i, line, x, Math.min(run, line.length - x));
        }
        i += run;
      }
    }
  }

  Config config() {
    return config;
  }

  long step() {
    return step;
  }

  double time() {
    return time;
  }

  boolean isCut() {
    return width < lattice.nx() || height < lattice.ny();
  }

  /** Returns Bᵢ = Δ⁺ⱼA_k − Δ⁺_kAⱼ + B_ext δᵢ₃ by y and x. */
  double[][] magnetic(int i) {
    int j = (i + 1) % 3;
    int k = (i + 2) % 3;
    double[][][] alongJ = planes(SHOWN.get(j));
    double[][][] alongK = planes(SHOWN.get(k));
    double external = i == 2 ? lattice.externalField() : 0;
    double[][] values = new double[height][width];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        values[y][x] = (rise(alongK, j, x, y) - rise(alongJ, k, x, y)) / lattice.dx() + external;
      }
    }
    return values;
  }

  double[][] higgsSquared() {
    double[][] squares = plane(Field.PHI_RE);
    double[][] imaginary = plane(Field.PHI_IM);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        squares[y][x] = squares[y][x] * squares[y][x] + imaginary[y][x] * imaginary[y][x];
      }
    }
    return squares;
  }

  double[][] plane(Field field) {
    double[][] values = new double[height][width];
    for (int y = 0; y < height; y++) {
      System.arraycopy(planes(field)[0][y], 0, values[y], 0, width);
    }
    return values;
  }

  private double rise(double[][][] field, int axis, int x, int y) {
    int nextX = axis == 0 ? (x + 1) % lattice.nx() : x;
    int nextY = axis == 1 ? (y + 1) % lattice.ny() : y;
    return field[axis == 2 ? 1 : 0][nextY][nextX] - field[0][y][x];
  }

  private double[][][] planes(Field field) {
    return Objects.requireNonNull(fields.get(field), field.column());
  }
}
