package org.axlat.kernel.internal.stencil;

/** Formulas compiled into a loop along one row. Subclasses are generated during the build. */
public abstract class Stencil {
  /**
   * What a sweep must provide. The first four are sets of slots.
   *
   * @param readsAlongX the slots whose ghosts at the ends of rows it reads
   * @param readsAcross the slots whose ghost rows it reads
   * @param carriesY how many values each site leaves for the next row
   * @param carriesZ how many it leaves for the next plane
   */
  public record Needs(
      long reads, long readsAlongX, long readsAcross, long writes, int carriesY, int carriesZ) {}

  public final Needs needs;

  /** What it leaves at the cursor's totals after each row, lane by lane. */
  public final Total[] totals;

  Stencil(Needs needs, Total[] totals) {
    this.needs = needs;
    this.totals = totals;
  }

  /** Applies the formulas to the cursor's row. */
  public final void row(Cursor at) {
    for (long lane = 0; lane < Simd.VECTOR_BYTES; lane += Simd.PASS_BYTES) {
      rowLanes(at, lane);
    }
  }

  /** Computes from the fields what the row before the cursor's would have left it. */
  public final void seedY(Cursor at) {
    for (long lane = 0; lane < Simd.VECTOR_BYTES; lane += Simd.PASS_BYTES) {
      seedYLanes(at, lane);
    }
  }

  /** Computes from the fields what the plane before the cursor's would have left it. */
  public final void seedZ(Cursor at) {
    for (long lane = 0; lane < Simd.VECTOR_BYTES; lane += Simd.PASS_BYTES) {
      seedZLanes(at, lane);
    }
  }

  // scripts/jvm.options has the methods that end in Lanes compiled early.

  protected abstract void rowLanes(Cursor at, long lane);

  protected void seedYLanes(Cursor at, long lane) {}

  protected void seedZLanes(Cursor at, long lane) {}
}
