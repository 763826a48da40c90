package org.axlat.kernel.internal.blocks;

import java.util.function.IntConsumer;
import org.axlat.kernel.internal.parallel.Team;
import org.axlat.kernel.internal.stencil.Slot;

/**
 * Brings ghosts up to date when a stencil is about to read them. Its exchange is the only way in
 * which a block learns of its neighbours.
 */
final class Ghosts {
  private final Layout layout;
  private final Block[] blocks;
  private final Team team;
  private final IntConsumer wrapTask = this::wrap;
  private final IntConsumer exchangeTask = this::exchange;

  /** Sets of slots. */
  private long staleAlongX;

  private long staleAcross;
  private long due;

  Ghosts(Layout layout, Block[] blocks, Team team) {
    this.layout = layout;
    this.blocks = blocks;
    this.team = team;
  }

  /** Takes note of changed slots, of which the writer has wrapped the rows of some. */
  void changed(long slots, long wrapped) {
    staleAlongX = (staleAlongX | slots) & ~wrapped;
    staleAcross |= slots;
  }

  void swap(Slot first, Slot second) {
    staleAlongX = swapped(staleAlongX, first.bit() | second.bit());
    staleAcross = swapped(staleAcross, first.bit() | second.bit());
  }

  private static long swapped(long set, long pair) {
    return Long.bitCount(set & pair) == 1 ? set ^ pair : set;
  }

  void refresh(long alongX, long across) {
    due = alongX & staleAlongX;
    if (due != 0) {
      team.run(wrapTask);
      changed(due, due);
    }
    if ((across & staleAcross) != 0) {
      exchangeWithin(across, exchangeTask);
    }
  }

  /** Runs a task in which each member calls {@link #exchange} before it reads those ghost rows. */
  void exchangeWithin(long across, IntConsumer task) {
    due = across & staleAcross;
    team.run(task);
    staleAcross &= ~due;
  }

  private void wrap(int member) {
    Block block = blocks[member];
    for (int z = 0; z < block.depth; z++) {
      for (int y = 0; y < block.height; y++) {
        block.wrap(block.slots, due, block.row(y, z));
      }
    }
  }

  /** Each block fetches its own ghost rows, corners too, straight from their owners. */
  void exchange(int member) {
    Block block = blocks[member];
    for (int z = -1; z <= block.depth; z++) {
      int stride = z == -1 || z == block.depth ? 1 : block.height + 1;
      int latticeZ = Math.floorMod(block.firstZ + z, layout.lattice().nz());
      for (int y = -1; y <= block.height; y += stride) {
        int latticeY = Math.floorMod(block.firstY + y, layout.lattice().ny());
        Block owner = blocks[layout.blockOf(latticeY, latticeZ)];
        block.copyRow(
            due,
            block.row(y, z),
            owner,
            owner.row(latticeY - owner.firstY, latticeZ - owner.firstZ));
      }
    }
  }
}
