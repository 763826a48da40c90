package org.axlat.kernel.internal.lattice;

import java.util.List;

/**
 * The one decomposition: whole rows, cut along y and z among the ranks, and on this rank into one
 * block per thread. Here and below x, y and z are the {@link Box#storedAxes stored axes}.
 *
 * <p>A row of m vectors is folded: lane l of vector j holds site j + l m. The neighbours along x of
 * a vector are then the vectors beside it, so every load is aligned. Lanes past the end of the row
 * repeat its start.
 *
 * @param length the sites in a row
 */
public record Layout(Box box, int length, Cut ranks, Cut blocks) {
  /** Rows have this many lanes on every machine, so that sums have the same bits at any width. */
  public static final int LANES = 8;

  public static final int VECTOR_BYTES = LANES * Double.BYTES;

  /** Refuses a number of ranks that cannot each get a rectangle of rows. */
  public static Layout of(Box box, int threads, int rankCount, int rank) {
    List<Axis> axes = box.storedAxes();
    Patch all = new Patch(0, 0, box.size(axes.get(1)), box.size(axes.get(2)));
    Cut ranks =
        Cut.intoExactly(rankCount, all)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        (rankCount + " ranks cannot share " + all.height() + " x " + all.depth())
                            + " rows: their number must be a product of two factors no larger"
                            + " than those"));
    return new Layout(box, box.size(axes.get(0)), ranks, Cut.intoAtMost(threads, ranks.part(rank)));
  }

  /** Returns the rows in a plane of the whole lattice. */
  public int height() {
    return ranks.whole().height();
  }

  /** Returns the planes of the whole lattice. */
  public int depth() {
    return ranks.whole().depth();
  }

  /** Returns the vectors in a row, without its ghosts. */
  public int vectors() {
    return Math.ceilDiv(length, LANES);
  }

  /** Returns the least ghosts of any array, which let formulas look one row around. */
  public Halo leastHalo() {
    return new Halo(0, height() > 1 ? 1 : 0, depth() > 1 ? 1 : 0);
  }

  /** Returns the site in a lane of a vector, which may be a ghost. */
  public int siteAt(int vector, int lane) {
    return Math.floorMod(vector + lane * vectors(), length);
  }

  /** Returns the bytes from the start of a row to a site. */
  long offsetInRow(int x) {
    return (long) (x % vectors()) * VECTOR_BYTES + (long) (x / vectors()) * Double.BYTES;
  }

  /** Puts the vectors of a row into plain order. */
  public void unfold(double[] folded, double[] values) {
    int vectors = vectors();
    for (int lane = 0, x = 0; x < length; lane++) {
      for (int vector = 0; vector < vectors && x < length; vector++) {
        values[x++] = folded[vector * LANES + lane];
      }
    }
  }

  void fold(double[] values, double[] folded) {
    int vectors = vectors();
    for (int lane = 0, x = 0; lane < LANES; lane++) {
      for (int vector = 0; vector < vectors; vector++) {
        folded[vector * LANES + lane] = values[x];
        x = x + 1 == length ? 0 : x + 1;
      }
    }
  }

  long rowStride(Halo halo) {
    return (vectors() + 2L * halo.x()) * VECTOR_BYTES;
  }

  long planeStride(Halo halo) {
    return (blocks.tallest() + 2L * halo.y()) * rowStride(halo);
  }

  public Strides strides(Halo halo) {
    return new Strides(rowStride(halo), planeStride(halo));
  }

  long blockBytes(Halo halo) {
    return (blocks.deepest() + 2L * halo.z()) * planeStride(halo);
  }

  /** Returns the off-heap bytes of one array on this rank. */
  public long bytes(Halo halo) {
    return blocks.parts() * blockBytes(halo);
  }
}
