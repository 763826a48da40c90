package org.axlat.kernel.internal.lattice;

import java.util.Optional;

/** A patch cut into nearly equal parts, numbered with y fastest. */
public record Cut(Patch whole, int partsY, int partsZ) {
  /** Takes at most that many parts, in the shape that gives the slowest the least work. */
  static Cut intoAtMost(int parts, Patch whole) {
    Cut best = new Cut(whole, 1, 1);
    for (int y = 1; y <= Math.min(parts, whole.height()); y++) {
      Cut cut = new Cut(whole, y, Math.min(parts / y, whole.depth()));
      best = cut.work() < best.work() ? cut : best;
    }
    return best;
  }

  /** The same with exactly that many, if the patch allows it. */
  static Optional<Cut> intoExactly(int parts, Patch whole) {
    Cut best = null;
    for (int y = 1; y <= Math.min(parts, whole.height()); y++) {
      if (parts % y == 0 && parts / y <= whole.depth()) {
        Cut cut = new Cut(whole, y, parts / y);
        best = best == null || cut.work() < best.work() ? cut : best;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The ghosts and seeds of a side cost about as much as a layer of rows. */
  private long work() {
    return (tallest() + 1L) * (deepest() + 1L);
  }

  /**
   * Returns whether the sides at which a part meets others have more than a sixteenth of its rows.
   * Fused stages save a third of a step or more, and a row takes about six times as long to cross a
   * network as to compute.
   */
  public boolean hasThinParts() {
    long sides = (partsY > 1 ? 2L * deepest() : 0) + (partsZ > 1 ? 2L * tallest() : 0);
    return 16 * sides > (long) tallest() * deepest();
  }

  public int parts() {
    return partsY * partsZ;
  }

  public int tallest() {
    return Math.ceilDiv(whole.height(), partsY);
  }

  public int deepest() {
    return Math.ceilDiv(whole.depth(), partsZ);
  }

  public Patch part(int number) {
    int y = startOf(number % partsY, whole.height(), partsY);
    int z = startOf(number / partsY, whole.depth(), partsZ);
    return new Patch(
        whole.firstY() + y,
        whole.firstZ() + z,
        startOf(number % partsY + 1, whole.height(), partsY) - y,
        startOf(number / partsY + 1, whole.depth(), partsZ) - z);
  }

  /** Returns the number of the part that holds a row of the whole. */
  public int ownerOf(int y, int z) {
    return partOf(y - whole.firstY(), whole.height(), partsY)
        + partsY * partOf(z - whole.firstZ(), whole.depth(), partsZ);
  }

  /** Returns where a part begins when a length is cut into nearly equal parts. */
  public static int startOf(int part, int length, int parts) {
    return (int) ((long) part * length / parts);
  }

  private static int partOf(int position, int length, int parts) {
    return (int) (((position + 1L) * parts - 1) / length);
  }
}
