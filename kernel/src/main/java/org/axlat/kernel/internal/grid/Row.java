package org.axlat.kernel.internal.grid;

import java.util.ArrayList;
import java.util.List;
import org.axlat.kernel.Derived;
import org.axlat.kernel.Field;
import org.axlat.kernel.internal.State;

/**
 * The row along x that a member of a {@link Traversal} is at. The arrays that it hands out have nx
 * values, may be changed, and last until the member moves on.
 */
public final class Row {
  private final State state;
  private final int member;
  private final int nx;
  private final int ny;
  private final int nz;
  private final List<double[]> buffers = new ArrayList<>();
  private int buffersInUse;
  private int y;
  private int z;

  Row(State state, int member) {
    this.state = state;
    this.member = member;
    nx = state.lattice().nx();
    ny = state.lattice().ny();
    nz = state.lattice().nz();
  }

  void moveTo(long number) {
    y = (int) (number % ny);
    z = (int) (number / ny);
    buffersInUse = 0;
  }

  public int member() {
    return member;
  }

  public int y() {
    return y;
  }

  public int z() {
    return z;
  }

  public long number() {
    return numberOf(y, z);
  }

  private long numberOf(int atY, int atZ) {
    return Math.floorMod(atY, ny) + (long) ny * Math.floorMod(atZ, nz);
  }

  /** Returns an array with no particular content. */
  public double[] buffer() {
    if (buffersInUse == buffers.size()) {
      buffers.add(new double[nx]);
    }
    return buffers.get(buffersInUse++);
  }

  public double[] read(Field field) {
    double[] values = buffer();
    state.readRow(field, y, z, values);
    return values;
  }

  /** Returns a field's values at an offset of −1, 0 or 1 sites along each axis. */
  public double[] readOffset(Field field, int[] offset) {
    double[] values = buffer();
    state.readRow(
        field, Math.floorMod(y + offset[1], ny), Math.floorMod(z + offset[2], nz), values);
    if (offset[0] == 0) {
      return values;
    }
    double[] rotated = buffer();
    int first = Math.floorMod(offset[0], nx);
    System.arraycopy(values, first, rotated, 0, nx - first);
    System.arraycopy(values, 0, rotated, nx - first, first);
    return rotated;
  }

  /** Returns a field's values one site up (+1) or down (−1) an axis. */
  public double[] readShifted(Field field, int axis, int shift) {
    int[] offset = new int[3];
    offset[axis] = shift;
    return readOffset(field, offset);
  }

  public double[] read(Derived derived) {
    double[] values = buffer();
    state.reader(member).read(derived, y, z, values);
    return values;
  }

  public double[] read(Grid grid) {
    return readAt(grid, y, z);
  }

  public double[] readElectricAtStep(int axis) {
    double[] values = buffer();
    state.reader(member).readElectricAtStep(axis, y, z, values);
    return values;
  }

  /** Returns any row of a grid; the coordinates wrap around. */
  public double[] readAt(Grid grid, int atY, int atZ) {
    double[] values = buffer();
    grid.read(numberOf(atY, atZ), 0, values, 0, nx);
    return values;
  }

  private double[] shifted(Grid grid, int axis, int shift) {
    if (axis != 0) {
      return axis == 1 ? readAt(grid, y + shift, z) : readAt(grid, y, z + shift);
    }
    double[] values = buffer();
    int first = Math.floorMod(shift, nx);
    grid.read(number(), first, values, 0, nx - first);
    grid.read(number(), 0, values, nx - first, first);
    return values;
  }

  public void write(Field field, double[] values) {
    state.writeRow(field, y, z, values);
  }

  public void write(Grid grid, double[] values) {
    grid.write(number(), 0, values, 0, nx);
  }

  /** Adds factor × values to a field. */
  public void add(Field field, double factor, double[] values) {
    double[] sum = read(field);
    for (int x = 0; x < nx; x++) {
      sum[x] += factor * values[x];
    }
    write(field, sum);
  }

  /** Returns the grid's values one site up (+1) or down (−1) an axis, less its values here. */
  public double[] difference(Grid grid, int axis, int shift) {
    double[] here = read(grid);
    double[] there = shifted(grid, axis, shift);
    for (int x = 0; x < nx; x++) {
      there[x] -= here[x];
    }
    return there;
  }
}
