package org.axlat.kernel.internal.grid;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.internal.parallel.Team;

/** One off-heap double for each site, at first zero. Row (y, z) has the number y + ny z. */
public final class Grid implements AutoCloseable {
  private final Arena arena = Arena.ofShared();
  private final MemorySegment[] shares;
  private final long rowsPerShare;
  private final int nx;

  /** Each member allocates, and so first touches, the rows that a {@link Traversal} gives it. */
  Grid(Lattice lattice, Team team) {
    long rows = (long) lattice.ny() * lattice.nz();
    nx = lattice.nx();
    rowsPerShare = Math.ceilDiv(rows, team.size());
    shares = new MemorySegment[team.size()];
    try {
      team.run(
          member -> {
            long own = Math.clamp(rows - member * rowsPerShare, 0, rowsPerShare);
            shares[member] = arena.allocate(JAVA_DOUBLE, own * nx);
          });
    } catch (RuntimeException | Error failure) {
      arena.close();
      throw failure;
    }
  }

  /** Returns the off-heap bytes of one grid. */
  public static long bytesNeeded(Lattice lattice) {
    return Double.BYTES * lattice.sites();
  }

  /** Copies count values of a row, from site x on, into values[offset, offset + count). */
  public void read(long row, int x, double[] values, int offset, int count) {
    MemorySegment.copy(share(row), JAVA_DOUBLE, position(row, x), values, offset, count);
  }

  void write(long row, int x, double[] values, int offset, int count) {
    MemorySegment.copy(values, offset, share(row), JAVA_DOUBLE, position(row, x), count);
  }

  private MemorySegment share(long row) {
    return shares[(int) (row / rowsPerShare)];
  }

  private long position(long row, int x) {
    return (row % rowsPerShare * nx + x) * Double.BYTES;
  }

  @Override
  public void close() {
    arena.close();
  }
}
