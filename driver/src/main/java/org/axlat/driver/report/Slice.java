package org.axlat.driver.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.axlat.driver.config.Config;
import org.axlat.driver.files.DamagedFileException;
import org.axlat.driver.files.TableReader;
import org.axlat.driver.state.SavedState;
import org.axlat.kernel.Derived;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Quantity;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;

/**
 * A plane or line through the origin of a saved state. Only a block of sites around it is kept,
 * which comes first in the file, so a state of any size can be shown.
 */
final class Slice {
  private static final int MOST_SITES_ALONG_A_PLANE = 512;
  private static final int MOST_SITES_ALONG_A_LINE = 16_384;
  static final List<Derived> MAGNETIC = List.of(Derived.B_X, Derived.B_Y, Derived.B_Z);

  private final Config config;
  private final Lattice lattice;
  private final long step;
  private final double time;
  private final List<Integer> axes;
  private final int[] shown = {1, 1, 1};

  /** The sites that are shown, and their neighbours up each axis. */
  private final Lattice block;

  private final Map<String, double[]> fields = new HashMap<>();

  private Slice(SavedState state) {
    config = state.config();
    step = state.step();
    time = state.time();
    lattice = config.lattice();
    List<Integer> extended =
        IntStream.range(0, 3).filter(axis -> lattice.size(axis) > 1).limit(2).boxed().toList();
    axes = extended.isEmpty() ? List.of(0) : extended;
    int most = axes.size() == 2 ? MOST_SITES_ALONG_A_PLANE : MOST_SITES_ALONG_A_LINE;
    axes.forEach(axis -> shown[axis] = Math.min(lattice.size(axis), most));
    int[] kept = IntStream.range(0, 3).map(i -> Math.min(lattice.size(i), shown[i] + 1)).toArray();
    block = new Lattice(kept[0], kept[1], kept[2], lattice.dx(), 0);
    for (Quantity field : config.theory().fields()) {
      fields.put(field.name(), new double[(int) block.sites()]);
    }
  }

  static Slice read(Path file) {
    try (SavedState state = SavedState.open(file);
        TableReader table = TableReader.open(file)) {
      Slice slice = new Slice(state);
      long wanted = (long) slice.block.nz() * slice.lattice.nx() * slice.lattice.ny();
      for (long site = 0; site < wanted; site += table.rows()) {
        if (!table.nextBatch()) {
          throw new DamagedFileException(file + " is damaged: it has too few rows");
        }
        slice.take(table, site, (int) Math.min(table.rows(), wanted - site));
      }
      slice.deriveMagneticField();
      return slice;
    }
  }

  private void take(TableReader table, long firstSite, int count) {
    double[] batch = new double[count];
    for (Map.Entry<String, double[]> field : fields.entrySet()) {
      table.copyNumbers(table.indexOf(field.getKey()), 0, batch, count);
      for (int i = 0; i < count; ) {
        long row = (firstSite + i) / lattice.nx();
        int x = (int) ((firstSite + i) % lattice.nx());
        int y = (int) (row % lattice.ny());
        int run = Math.min(count - i, lattice.nx() - x);
        if (y < block.ny() && x < block.nx()) {
          int at = x + block.nx() * (y + block.ny() * (int) (row / lattice.ny()));
          System.arraycopy(batch, i, field.getValue(), at, Math.min(run, block.nx() - x));
        }
        i += run;
      }
    }
  }

  /** The block holds no whole number of flux quanta, so the external field is added afterwards. */
  private void deriveMagneticField() {
    Theory gaugeAlone = Theory.of(config.theory().e2());
    int sites = (int) block.sites();
    try (Simulation kernel = new Simulation(block, gaugeAlone, new Stepping(block.dx() / 2), 1)) {
      gaugeAlone.fields().forEach(f -> kernel.write(f.name(), 0, inBlock(f.name()), sites));
      for (Derived component : MAGNETIC) {
        double[] values = new double[sites];
        kernel.read(component, 0, values, sites);
        fields.put(component.column(), values);
      }
    }
    double[] alongFlux = inBlock(Derived.B_Z.column());
    Arrays.setAll(alongFlux, site -> alongFlux[site] + lattice.externalField());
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

  /** Returns the two axes of a plane, or the one of a line: the first that have several sites. */
  List<Integer> axes() {
    return axes;
  }

  boolean isCut() {
    return axes.stream().anyMatch(axis -> shown[axis] < lattice.size(axis));
  }

  boolean has(String field) {
    return fields.containsKey(field);
  }

  /** Returns a field or a component of B by the second axis and then the first. */
  double[][] values(String field) {
    // Any axis before or between the two has size 1.
    int stride = block.size(axes.getFirst());
    int width = shown[axes.getFirst()];
    double[][] rows = new double[axes.size() == 2 ? shown[axes.getLast()] : 1][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(inBlock(field), i * stride, i * stride + width));
    return rows;
  }

  private double[] inBlock(String field) {
    return Objects.requireNonNull(fields.get(field), field);
  }
}
