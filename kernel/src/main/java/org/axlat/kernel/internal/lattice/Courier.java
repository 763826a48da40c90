package org.axlat.kernel.internal.lattice;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.axlat.kernel.internal.parallel.Ranks;

/**
 * Carries the values of consecutive sites between rank 0 and the ranks that own them. Every rank
 * keeps the value of site firstSite + i at index i of its array. Both calls are collective.
 */
public final class Courier {
  /** However long the range, no more than this is under way. */
  private static final int LOAD_SITES = 1 << 16;

  /** Some sites of one row, and where their values stand in the array. */
  private record Piece(int index, int count) {}

  private final Layout layout;
  private final Ranks ranks;

  public Courier(Layout layout, Ranks ranks) {
    this.layout = layout;
    this.ranks = ranks;
  }

  /** Completes rank 0's values with those of the other owners. */
  public void gather(long firstSite, double[] values, int count) {
    carry(firstSite, values, count, ranks.rank() != 0);
  }

  /** Gives each owner rank 0's values of its sites. */
  public void scatter(long firstSite, double[] values, int count) {
    carry(firstSite, values, count, ranks.rank() == 0);
  }

  private void carry(long firstSite, double[] values, int count, boolean sending) {
    for (int from = 0, to; from < count && ranks.size() > 1; from = to) {
      to = from + Math.min(LOAD_SITES, count - from);
      Map<Integer, List<Piece>> loads = piecesByPeer(firstSite, from, to);
      if (!loads.isEmpty()) {
        try (Arena arena = Arena.ofConfined()) {
          exchange(loads, values, sending, arena);
        }
      }
    }
  }

  private Map<Integer, List<Piece>> piecesByPeer(long firstSite, int from, int to) {
    Map<Integer, List<Piece>> pieces = new TreeMap<>();
    for (int index = from, count; index < to; index += count) {
      long row = (firstSite + index) / layout.length();
      count = (int) Math.min(to - index, (row + 1) * layout.length() - firstSite - index);
      int owner =
          layout.ranks().ownerOf((int) (row % layout.height()), (int) (row / layout.height()));
      if (owner != 0 && (ranks.rank() == 0 || ranks.rank() == owner)) {
        int peer = ranks.rank() == 0 ? owner : 0;
        pieces.computeIfAbsent(peer, _ -> new ArrayList<>()).add(new Piece(index, count));
      }
    }
    return pieces;
  }

  private void exchange(
      Map<Integer, List<Piece>> loads, double[] values, boolean sending, Arena arena) {
    List<Runnable> unpacking = new ArrayList<>();
    loads.forEach(
        (peer, pieces) -> {
          MemorySegment buffer =
              arena.allocate(JAVA_DOUBLE, pieces.stream().mapToInt(Piece::count).sum());
          if (sending) {
            pack(pieces, values, buffer);
            ranks.send(peer, buffer, buffer.byteSize());
          } else {
            ranks.receive(peer, buffer, buffer.byteSize());
            unpacking.add(() -> unpack(pieces, buffer, values));
          }
        });
    ranks.await();
    unpacking.forEach(Runnable::run);
  }

  private static void pack(List<Piece> pieces, double[] values, MemorySegment buffer) {
    long offset = 0;
    for (Piece piece : pieces) {
      MemorySegment.copy(values, piece.index, buffer, JAVA_DOUBLE, offset, piece.count);
      offset += (long) piece.count * Double.BYTES;
    }
  }

  private static void unpack(List<Piece> pieces, MemorySegment buffer, double[] values) {
    long offset = 0;
    for (Piece piece : pieces) {
      MemorySegment.copy(buffer, JAVA_DOUBLE, offset, values, piece.index, piece.count);
      offset += (long) piece.count * Double.BYTES;
    }
  }
}
