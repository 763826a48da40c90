package org.axlat.kernel.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A row of one member's block. The arrays that it hands out have a value for each of the row's
 * sites, may be changed, and last until the member moves on.
 */
public final class Row {
  private final Grid grid;
  private final Layout layout;
  private final int member;
  private final Patch patch;
  private final int[] directions = new int[3];
  private final double[] folded;
  private final List<double[]> buffers = new ArrayList<>();
  private int buffersInUse;
  private int y;
  private int z;

  Row(Grid grid, Layout layout, int member) {
    this.grid = grid;
    this.layout = layout;
    this.member = member;
    patch = layout.blocks().part(member);
    folded = new double[layout.vectors() * Layout.LANES];
    Arrays.setAll(directions, axis -> layout.box().storedAxes().indexOf(Axis.ALL.get(axis)));
  }

  /** Moves to another row of the same block. */
  public Row moveTo(int y, int z) {
    // Without bounds checks, this is all that stands before the memory.
    if (!patch.holds(y, z)) {
      throw new IndexOutOfBoundsException("the row at " + y + ", " + z + " is not in " + patch);
    }
    this.y = y;
    this.z = z;
    buffersInUse = 0;
    return this;
  }

  public int member() {
    return member;
  }

  /** Returns the rows that it can move to. */
  public Patch patch() {
    return patch;
  }

  /** Returns its place in its plane of the whole lattice. */
  public int y() {
    return y;
  }

  public int z() {
    return z;
  }

  /** Returns the number of its first site, over its length. */
  public long number() {
    return y + (long) layout.height() * z;
  }

  /** Returns where its site x lies along an axis of the box. */
  public int position(Axis axis, int x) {
    int direction = directions[axis.index()];
    return direction == 0 ? x : direction == 1 ? y : z;
  }

  /** Returns an array with no particular content. */
  public double[] buffer() {
    if (buffersInUse == buffers.size()) {
      buffers.add(new double[layout.length()]);
    }
    return buffers.get(buffersInUse++);
  }

  public double[] read(Slot slot) {
    readFolded(grid.sheet(slot), 0, 0, 0, folded);
    double[] values = buffer();
    layout.unfold(folded, values);
    return values;
  }

  /** If only some ranks write a slot, all must then call {@link Sheet#changed}. */
  public void write(Slot slot, double[] values) {
    layout.fold(values, folded);
    writeFolded(grid.sheet(slot), folded);
  }

  /** Copies out the row at an offset within the sheet's ghosts, which must be up to date. */
  public void readFolded(Sheet sheet, int byX, int byY, int byZ, double[] into) {
    if (Math.abs(byY) > sheet.halo.y() || Math.abs(byZ) > sheet.halo.z()) {
      throw new IndexOutOfBoundsException(byY + ", " + byZ + " is beyond " + sheet.halo);
    }
    sheet.readFolded(member, y - patch.firstY() + byY, z - patch.firstZ() + byZ, byX, into);
  }

  public void writeFolded(Sheet sheet, double[] values) {
    Objects.checkFromIndexSize(0, values.length, folded.length);
    sheet.writeFolded(member, y - patch.firstY(), z - patch.firstZ(), values);
  }
}
