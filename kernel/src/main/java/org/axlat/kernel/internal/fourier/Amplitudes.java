package org.axlat.kernel.internal.fourier;

import java.util.List;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Row;
import org.axlat.kernel.internal.lattice.Sheet;
import org.axlat.kernel.internal.lattice.Slot;

/** The complex coefficients Σ f exp(−ik·x)/√sites of slots that {@link Hartley} has transformed. */
public final class Amplitudes {
  private final Layout layout;
  private final Sheet[] sheets;

  /** By member: a folded row, and the row with its three mirror images. */
  private final double[][] folded;

  private final double[][][] images;

  /** Collective: fetches the rows' mirror images, and holds until a slot changes. */
  public Amplitudes(Grid grid, List<Slot> slots) {
    layout = grid.layout();
    sheets = grid.sheets(slots);
    grid.ghosts().refresh(sheets);
    folded = new double[grid.team().size()][layout.vectors() * Layout.LANES];
    images = new double[grid.team().size()][4][layout.length()];
  }

  /**
   * Gives a slot's coefficients at the places 0 to n/2 of a row. The lattice's other modes are
   * their complex conjugates. Along each axis exp(−ikx) = [(1 − i) cas(kx) + (1 + i) cas(−kx)]/2.
   */
  public void read(Row row, int slot, double[] re, double[] im) {
    int byY = Pairing.towardsMirror(row.y(), layout.height());
    int byZ = Pairing.towardsMirror(row.z(), layout.depth());
    double[] same = image(row, slot, 0, 0, 0);
    double[] flipY = image(row, slot, byY, 0, 1);
    double[] flipZ = image(row, slot, 0, byZ, 2);
    double[] flipBoth = image(row, slot, byY, byZ, 3);
    for (int x = 0; 2 * x <= same.length; x++) {
      int mirror = x == 0 ? 0 : same.length - x;
      double forward = same[mirror] + flipY[x] + flipZ[x] - flipBoth[mirror];
      double backward = flipBoth[x] + flipZ[mirror] + flipY[mirror] - same[x];
      re[x] = (backward + forward) / 4;
      im[x] = (backward - forward) / 4;
    }
  }

  private double[] image(Row row, int slot, int byY, int byZ, int index) {
    double[] values = images[row.member()][index];
    row.readFolded(sheets[slot], 0, byY, byZ, folded[row.member()]);
    layout.unfold(folded[row.member()], values);
    return values;
  }
}
