package org.axlat.kernel.internal.fourier;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.axlat.kernel.internal.lattice.Layout.LANES;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.axlat.kernel.internal.lattice.Cut;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Layout;

/**
 * Transforms the lines along y, or along z, which cross blocks and ranks.
 *
 * <p>The ranks that share the same lines are partners. In each round every partner takes a batch of
 * whole lines: the others send it their stretches, its members transform them, and it sends them
 * back.
 */
final class AcrossRows {
  /** The values in a batch, unless a few lines alone have more. A rank holds two such buffers. */
  static final int BATCH_VALUES = 1 << 19;

  private final Grid grid;
  private final Stretches stretches;
  private final int length;
  private final int partners;
  private final int me;
  private final int rankStride;
  private final long batch;
  private final Bundle[] bundles;

  AcrossRows(Grid grid, boolean alongY, int batchValues) {
    this.grid = grid;
    Layout layout = grid.layout();
    stretches = new Stretches(layout, alongY);
    length = alongY ? layout.height() : layout.depth();
    partners = alongY ? layout.ranks().partsY() : layout.ranks().partsZ();
    rankStride = alongY ? 1 : layout.ranks().partsY();
    me = grid.ranks().rank() / rankStride % partners;
    long share = Math.ceilDiv(stretches.lines() / LANES, partners);
    batch = LANES * (partners == 1 ? share : Math.clamp(batchValues / length / LANES, 1, share));
    bundles = new Bundle[grid.team().size()];
    long lines = LANES * Math.ceilDiv(batch / LANES, bundles.length);
    grid.team().run(member -> bundles[member] = new Bundle(length, lines));
  }

  /** Collective. */
  void run(Pass pass) {
    if (partners == 1) {
      grid.team().run(new Round(pass, 0, MemorySegment.NULL, MemorySegment.NULL)::transform);
      return;
    }
    try (Arena arena = Arena.ofShared()) {
      MemorySegment taken = arena.allocate(JAVA_DOUBLE, length * batch);
      MemorySegment given = arena.allocate(JAVA_DOUBLE, partners * points(me) * batch);
      for (long first = 0; first < stretches.lines(); first += partners * batch) {
        Round round = new Round(pass, first, taken, given);
        grid.team().run(member -> round.copyGiven(member, true));
        round.exchange(true);
        grid.team().run(round::transform);
        round.exchange(false);
        grid.team().run(member -> round.copyGiven(member, false));
      }
    }
  }

  /** Returns the position at which a partner's stretches begin. */
  private int start(int partner) {
    return Cut.startOf(partner, length, partners);
  }

  private long points(int partner) {
    return (long) start(partner + 1) - start(partner);
  }

  private final class Round {
    private final Pass pass;
    private final long firstOfAll;

    /** The partners' stretches of this rank's batch, by position and line. */
    private final MemorySegment taken;

    /** This rank's stretches of the partners' batches, by partner, position and line. */
    private final MemorySegment given;

    Round(Pass pass, long firstOfAll, MemorySegment taken, MemorySegment given) {
      this.pass = pass;
      this.firstOfAll = firstOfAll;
      this.taken = taken;
      this.given = given;
    }

    private long first(int partner) {
      return firstOfAll + partner * batch;
    }

    private long lines(int partner) {
      return Math.clamp(stretches.lines() - first(partner), 0, batch);
    }

    private MemorySegment givenTo(int partner) {
      return given.asSlice(
          partner * points(me) * batch * Double.BYTES, points(me) * lines(partner) * Double.BYTES);
    }

    private MemorySegment takenFrom(int partner) {
      return taken.asSlice(
          start(partner) * lines(me) * Double.BYTES, points(partner) * lines(me) * Double.BYTES);
    }

    void exchange(boolean outward) {
      for (int partner = 0; partner < partners; partner++) {
        int rank = grid.ranks().rank() + (partner - me) * rankStride;
        MemorySegment incoming = outward ? takenFrom(partner) : givenTo(partner);
        MemorySegment outgoing = outward ? givenTo(partner) : takenFrom(partner);
        if (partner != me && incoming.byteSize() > 0) {
          grid.ranks().receive(rank, incoming, incoming.byteSize());
        }
        if (partner != me && outgoing.byteSize() > 0) {
          grid.ranks().send(rank, outgoing, outgoing.byteSize());
        }
      }
      grid.ranks().await();
    }

    void copyGiven(int member, boolean out) {
      double[] values = bundles[member].point(0);
      for (int partner = 0; partner < partners; partner++) {
        MemorySegment box = givenTo(partner);
        long end = partner == me ? 0 : shareStart(partner, member + 1);
        for (long line = shareStart(partner, member); line < end; line += values.length) {
          int width = (int) Math.min(values.length, end - line);
          for (int point = 0; point < points(me); point++) {
            long index = point * lines(partner) + line;
            if (!out) {
              copy(box, index, width, values, true);
            }
            stretches.copy(
                pass.sheet(), start(me) + point, first(partner) + line, width, values, out);
            if (out) {
              copy(box, index, width, values, false);
            }
          }
        }
      }
    }

    /** Members part a batch by whole vectors, and so share no cache line. */
    private long shareStart(int partner, int member) {
      return LANES * (lines(partner) / LANES * member / bundles.length);
    }

    void transform(int member) {
      Bundle bundle = bundles[member];
      long end = shareStart(me, member + 1);
      for (long line = shareStart(me, member); line < end; line += bundle.capacity()) {
        int width = (int) Math.min(bundle.capacity(), end - line);
        copyLines(bundle, line, width, true);
        pass.transform(bundle, width);
        copyLines(bundle, line, width, false);
      }
    }

    private void copyLines(Bundle bundle, long line, int width, boolean out) {
      boolean modes = out == pass.toSites();
      int from = start(me);
      int to = start(me + 1);
      for (int position = 0; position < length; position++) {
        double[] values = bundle.point(modes ? Pairing.indexAt(position, length) : position);
        if (position >= from && position < to) {
          stretches.copy(pass.sheet(), position, first(me) + line, width, values, out);
        } else {
          copy(taken, position * lines(me) + line, width, values, out);
        }
      }
    }

    private static void copy(
        MemorySegment box, long index, int width, double[] values, boolean out) {
      if (out) {
        MemorySegment.copy(box, JAVA_DOUBLE, index * Double.BYTES, values, 0, width);
      } else {
        MemorySegment.copy(values, 0, box, JAVA_DOUBLE, index * Double.BYTES, width);
      }
    }
  }
}
