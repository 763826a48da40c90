package org.axlat.kernel.internal.fourier;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Halo;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Sheet;
import org.axlat.kernel.internal.lattice.Slot;

/**
 * The separable Hartley transform, onto the basis cas(k_x x) cas(k_y y) cas(k_z z)/√sites with cas
 * = cos + sin. It is real, in place and orthogonal, and it diagonalises the Laplacian, so it needs
 * half the memory of a complex transform.
 *
 * <p>Every call is collective, and gives the same bits for any threads and ranks.
 */
public final class Hartley {
  private final Grid grid;
  private final Modes modes;
  private final List<Axis> axes;
  private final AlongRows[] alongRows;
  private final List<AcrossRows> acrossRows = new ArrayList<>();

  public Hartley(Grid grid) {
    this(grid, AcrossRows.BATCH_VALUES);
  }

  Hartley(Grid grid, int batchValues) {
    this.grid = grid;
    modes = new Modes(grid.box());
    axes = grid.box().storedAxes();
    alongRows = new AlongRows[grid.team().size()];
    grid.team().run(member -> alongRows[member] = new AlongRows(grid, member));
    for (int direction = 1; direction < grid.box().extendedAxes().size(); direction++) {
      acrossRows.add(new AcrossRows(grid, direction == 1, batchValues));
    }
  }

  /** Returns at least the off-heap bytes that a transform borrows on this rank. */
  public static long bytesNeeded(Layout layout) {
    if (layout.ranks().parts() == 1) {
      return 0;
    }
    long fewLines = (long) Layout.LANES * Math.max(layout.height(), layout.depth());
    long batch = Math.min((long) AcrossRows.BATCH_VALUES * Double.BYTES, layout.bytes(Halo.NONE));
    // Two buffers, and a third for stretches of unequal length.
    return 3 * (batch + fewLines * Double.BYTES);
  }

  public Grid grid() {
    return grid;
  }

  /** Returns which wave each place of a transformed slot stands for. */
  public Modes modes() {
    return modes;
  }

  public void toModes(Slot slot) {
    transform(grid.sheet(slot), false, _ -> 0);
  }

  public void toSites(Slot slot) {
    toSites(slot, _ -> 0);
  }

  /** Gives each site the value of the modes' sum at some spacings beyond it along each axis. */
  public void toSites(Slot slot, ToDoubleFunction<Axis> shift) {
    transform(grid.sheet(slot), true, shift);
  }

  private void transform(Sheet sheet, boolean toSites, ToDoubleFunction<Axis> shift) {
    Pass first = new Pass(sheet, toSites, shift.applyAsDouble(axes.getFirst()));
    grid.team().run(member -> alongRows[member].run(first));
    for (int i = 0; i < acrossRows.size(); i++) {
      acrossRows.get(i).run(new Pass(sheet, toSites, shift.applyAsDouble(axes.get(i + 1))));
    }
    sheet.changed(false);
  }
}
