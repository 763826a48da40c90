package org.axlat.kernel.internal.fourier;

import java.util.Arrays;
import java.util.List;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Row;

/**
 * The wave vectors of a transformed slot: m wavelengths along an axis of n sites, with −n/2 &lt; m
 * ≤ n/2 and k = 2π m/L. Along a row, place x holds m = x or x − n. Across rows see {@link Pairing}.
 */
public final class Modes {
  private final int[] directions = new int[3];
  private final int[] sizes = new int[3];
  private final double smallestK;

  /** By stored axis and position. */
  private final int[][] wavelengths = new int[3][];

  private final double[][] halfLinkCos = new double[3][];
  private final double[][] halfLinkSin = new double[3][];
  private final double[][] latticeK2 = new double[3][];
  private final double[][] relativeK2 = new double[3][];

  Modes(Box box) {
    int longest = Math.max(box.nx(), Math.max(box.ny(), box.nz()));
    smallestK = 2 * Math.PI / (longest * box.dx());
    List<Axis> axes = box.storedAxes();
    for (int direction = 0; direction < 3; direction++) {
      directions[axes.get(direction).index()] = direction;
      sizes[direction] = box.size(axes.get(direction));
      tabulate(direction, longest, box.dx());
    }
  }

  private void tabulate(int direction, int longest, double dx) {
    int n = sizes[direction];
    wavelengths[direction] = new int[n];
    halfLinkCos[direction] = new double[n];
    halfLinkSin[direction] = new double[n];
    latticeK2[direction] = new double[n];
    relativeK2[direction] = new double[n];
    for (int i = 0; i < n; i++) {
      int m = direction > 0 ? Pairing.wavelengthsAt(i) : 2 * i <= n ? i : i - n;
      Phase halfLink = Phase.ofTurns(Math.abs(m), 2L * n);
      double onLattice = 2 / dx * halfLink.sin();
      double relative = (double) m * longest / n;
      wavelengths[direction][i] = m;
      halfLinkCos[direction][i] = halfLink.cos();
      halfLinkSin[direction][i] = Integer.signum(m) * halfLink.sin();
      latticeK2[direction][i] = onLattice * onLattice;
      relativeK2[direction][i] = relative * relative;
    }
  }

  /** Returns k_min: 2π over the longest side. */
  public double smallestK() {
    return smallestK;
  }

  /** Returns m along an axis of the box, for place x of a row. */
  public int wavelengths(Axis axis, Row row, int x) {
    return wavelengths[directions[axis.index()]][row.position(axis, x)];
  }

  /** Returns cos(k dx/2) along an axis, which is exactly 0 on a Nyquist plane. */
  public double halfLinkCos(Axis axis, Row row, int x) {
    return halfLinkCos[directions[axis.index()]][row.position(axis, x)];
  }

  /** Returns sin(k dx/2) along an axis. */
  public double halfLinkSin(Axis axis, Row row, int x) {
    return halfLinkSin[directions[axis.index()]][row.position(axis, x)];
  }

  /** Returns {@link #halfLinkCos} for the places 0 to n/2 of a row, in one of its buffers. */
  public double[] halfLinkCosines(Axis axis, Row row) {
    return alongRow(halfLinkCos, axis, row);
  }

  /** The same for {@link #halfLinkSin}. */
  public double[] halfLinkSines(Axis axis, Row row) {
    return alongRow(halfLinkSin, axis, row);
  }

  private double[] alongRow(double[][] table, Axis axis, Row row) {
    int direction = directions[axis.index()];
    double[] values = row.buffer();
    if (direction == 0) {
      System.arraycopy(table[0], 0, values, 0, sizes[0] / 2 + 1);
    } else {
      Arrays.fill(values, 0, sizes[0] / 2 + 1, table[direction][row.position(axis, 0)]);
    }
    return values;
  }

  /** Returns k_L², the eigenvalue of −Δ⁻Δ⁺. */
  public double latticeK2(Row row, int x) {
    return latticeK2[0][x] + (latticeK2[1][row.y()] + latticeK2[2][row.z()]);
  }

  /** Returns |k|/k_min. */
  public double radius(Row row, int x) {
    return Math.sqrt(relativeK2[0][x] + (relativeK2[1][row.y()] + relativeK2[2][row.z()]));
  }

  /** Returns the {@link #radius} of the zone's corner. */
  public double largestRadius() {
    return Math.sqrt(
        relativeK2[0][sizes[0] / 2] + (relativeK2[1][sizes[1] - 1] + relativeK2[2][sizes[2] - 1]));
  }

  /** Returns the number that a row would have if modes stood across rows as they do along one. */
  public long plainNumber(Row row) {
    return Pairing.indexAt(row.y(), sizes[1])
        + (long) sizes[1] * Pairing.indexAt(row.z(), sizes[2]);
  }
}
