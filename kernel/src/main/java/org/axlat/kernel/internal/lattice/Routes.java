package org.axlat.kernel.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Where the ghost rows of one depth come from, and which own rows other ranks need. */
final class Routes {
  /** A ghost row, and the row of a block of this rank that it repeats. */
  record Near(int y, int z, int block, int ownerY, int ownerZ) {}

  /** A row of a block, and its place among the rows that go to or come from a peer. */
  record Far(int y, int z, int peer, int place) {}

  /** By block. */
  final Near[][] near;

  final Far[][] incoming;
  final Far[][] outgoing;

  /** By peer. */
  final int[] rowsIn;

  final int[] rowsOut;
  private final Layout layout;
  private final Halo halo;

  Routes(Layout layout, Halo halo, List<Integer> peers) {
    this.layout = layout;
    this.halo = halo;
    Cut blocks = layout.blocks();
    near = new Near[blocks.parts()][];
    incoming = new Far[blocks.parts()][];
    outgoing = new Far[blocks.parts()][];
    rowsIn = new int[peers.size()];
    rowsOut = new int[peers.size()];
    Map<Long, Integer> places = new HashMap<>();
    for (long row : peers.isEmpty() ? Set.<Long>of() : rowsAround(layout, blocks.whole(), halo)) {
      places.put(row, rowsIn[peers.indexOf(rankOf(layout, row))]++);
    }
    for (int block = 0; block < blocks.parts(); block++) {
      routeGhosts(block, peers, places);
    }
    routeOutgoing(peers);
  }

  /** Returns the other ranks that own a ghost row, and so also need rows of this one. */
  static List<Integer> peers(Layout layout, Halo deepest) {
    Set<Integer> peers = new TreeSet<>();
    if (layout.ranks().parts() > 1) {
      for (long row : rowsAround(layout, layout.blocks().whole(), deepest)) {
        peers.add(rankOf(layout, row));
      }
    }
    return List.copyOf(peers);
  }

  private void routeGhosts(int block, List<Integer> peers, Map<Long, Integer> places) {
    Cut blocks = layout.blocks();
    Patch patch = blocks.part(block);
    List<Near> own = new ArrayList<>();
    List<Far> foreign = new ArrayList<>();
    for (int[] ghost : ring(patch, halo)) {
      int y = Math.floorMod(patch.firstY() + ghost[0], layout.height());
      int z = Math.floorMod(patch.firstZ() + ghost[1], layout.depth());
      if (blocks.whole().holds(y, z)) {
        int owner = blocks.ownerOf(y, z);
        Patch source = blocks.part(owner);
        own.add(new Near(ghost[0], ghost[1], owner, y - source.firstY(), z - source.firstZ()));
      } else {
        int place = Objects.requireNonNull(places.get(y + (long) layout.height() * z));
        foreign.add(
            new Far(ghost[0], ghost[1], peers.indexOf(layout.ranks().ownerOf(y, z)), place));
      }
    }
    near[block] = own.toArray(new Near[0]);
    incoming[block] = foreign.toArray(new Far[0]);
  }

  private void routeOutgoing(List<Integer> peers) {
    Cut blocks = layout.blocks();
    List<List<Far>> byBlock = new ArrayList<>();
    for (int block = 0; block < blocks.parts(); block++) {
      byBlock.add(new ArrayList<>());
    }
    for (int peer = 0; peer < peers.size(); peer++) {
      for (long row : rowsAround(layout, layout.ranks().part(peers.get(peer)), halo)) {
        int y = (int) (row % layout.height());
        int z = (int) (row / layout.height());
        if (blocks.whole().holds(y, z)) {
          Patch patch = blocks.part(blocks.ownerOf(y, z));
          byBlock
              .get(blocks.ownerOf(y, z))
              .add(new Far(y - patch.firstY(), z - patch.firstZ(), peer, rowsOut[peer]++));
        }
      }
    }
    Arrays.setAll(outgoing, block -> byBlock.get(block).toArray(new Far[0]));
  }

  /** Returns, in the order on which both ends agree, the foreign rows that a patch needs. */
  private static Set<Long> rowsAround(Layout layout, Patch patch, Halo halo) {
    Set<Long> rows = new TreeSet<>();
    for (int[] ghost : ring(patch, halo)) {
      int y = Math.floorMod(patch.firstY() + ghost[0], layout.height());
      int z = Math.floorMod(patch.firstZ() + ghost[1], layout.depth());
      if (!patch.holds(y, z)) {
        rows.add(y + (long) layout.height() * z);
      }
    }
    return rows;
  }

  /** Returns y and z of each ghost row, corners too, counted from the patch's first row. */
  private static List<int[]> ring(Patch patch, Halo halo) {
    List<int[]> ring = new ArrayList<>();
    for (int z = -halo.z(); z < patch.depth() + halo.z(); z++) {
      boolean inside = z >= 0 && z < patch.depth();
      for (int y = -halo.y(); y < patch.height() + halo.y(); y++) {
        if (inside && y == 0) {
          y = patch.height() - 1;
        } else {
          ring.add(new int[] {y, z});
        }
      }
    }
    return ring;
  }

  private static int rankOf(Layout layout, long row) {
    return layout.ranks().ownerOf((int) (row % layout.height()), (int) (row / layout.height()));
  }
}
