package org.axlat.kernel.internal.blocks;

import java.lang.foreign.Arena;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.axlat.kernel.internal.parallel.ExactSum;
import org.axlat.kernel.internal.parallel.Team;
import org.axlat.kernel.internal.stencil.Parameters;
import org.axlat.kernel.internal.stencil.RowSlot;
import org.axlat.kernel.internal.stencil.Slot;
import org.axlat.kernel.internal.stencil.Stencil;
import org.axlat.kernel.internal.stencil.Total;

/** The off-heap fields of a lattice, in one block for each member of a team. */
public final class BlockGrid implements AutoCloseable {
  final Layout layout;
  final Block[] blocks;
  final Workspace[] workspaces;
  final Ghosts ghosts;

  private final Team team;
  private final long usedSlots;
  private final Arena arena = Arena.ofShared();
  private final AtomicLong written = new AtomicLong();
  private final ExactSum combined = new ExactSum();

  /** Makes a set of slots, all zero. */
  public BlockGrid(Layout layout, long usedSlots, Parameters parameters) {
    this.layout = layout;
    this.usedSlots = usedSlots;
    team = new Team(layout.blocks());
    blocks = new Block[team.size()];
    workspaces = new Workspace[team.size()];
    ghosts = new Ghosts(layout, blocks, team);
    try {
      double[] twists = Workspace.twists(layout.lattice());
      team.run(
          member -> {
            blocks[member] = new Block(layout, member, usedSlots, arena);
            workspaces[member] = new Workspace(layout, parameters, twists, arena);
          });
    } catch (RuntimeException | Error failure) {
      close();
      throw failure;
    }
  }

  public Team team() {
    return team;
  }

  public void clear() {
    team.run(member -> blocks[member].allocation.fill((byte) 0));
  }

  /** Any member may call it. */
  public void readRow(Slot slot, int y, int z, double[] values) {
    Block block = owner(y, z);
    block.read(used(slot), block.row(y - block.firstY, z - block.firstZ), values);
  }

  /** Members may write different rows at once. */
  public void writeRow(Slot slot, int y, int z, double[] values) {
    Block block = owner(y, z);
    block.write(used(slot), block.row(y - block.firstY, z - block.firstZ), values);
    if ((written.get() & slot.bit()) == 0) {
      written.accumulateAndGet(slot.bit(), (set, bit) -> set | bit);
    }
  }

  /** Runs stencils without carries on any one row, once the ghosts are refreshed. */
  public void computeRow(
      int member, List<Stencil> stencils, int y, int z, RowSlot result, double[] values) {
    Block block = owner(y, z);
    Workspace workspace = workspaces[member];
    workspace.enter(block);
    workspace.moveTo(block, y - block.firstY, z - block.firstZ);
    for (Stencil stencil : stencils) {
      requireSlots(stencil);
      stencil.row(workspace.cursor);
    }
    workspace.read(result, values);
  }

  /** Brings the ghosts of two sets of slots up to date: at the ends of rows, and the ghost rows. */
  public void refresh(long alongX, long across) {
    requireOpen();
    ghosts.changed(written.getAndSet(0), 0);
    ghosts.refresh(alongX, across);
  }

  /** Lets slots trade their contents in pairs, without copying. */
  public void swap(List<Slot> first, List<Slot> second) {
    for (int pair = 0; pair < first.size(); pair++) {
      swap(first.get(pair), second.get(pair));
    }
  }

  public void swap(Slot first, Slot second) {
    for (Block block : blocks) {
      long offset = block.slots[first.index()];
      block.slots[first.index()] = block.slots[second.index()];
      block.slots[second.index()] = offset;
    }
    ghosts.swap(first, second);
  }

  /** Returns what the last sweep that gathers a total found. */
  public double total(Total total) {
    combined.clear();
    double largest = 0;
    for (Workspace workspace : workspaces) {
      combined.add(workspace.sums[total.index()]);
      largest = Math.max(largest, workspace.maxima[total.index()]);
    }
    return total.isMaximum() ? largest : combined.value();
  }

  // Without bounds checks, the guards below are all that stands before the memory.

  private Block owner(int y, int z) {
    requireOpen();
    if (y < 0 || y >= layout.lattice().ny() || z < 0 || z >= layout.lattice().nz()) {
      throw new IndexOutOfBoundsException("the lattice has no row at y = " + y + ", z = " + z);
    }
    return blocks[layout.blockOf(y, z)];
  }

  private void requireOpen() {
    if (!arena.scope().isAlive()) {
      throw new IllegalStateException("the simulation is closed");
    }
  }

  private Slot used(Slot slot) {
    if ((usedSlots & slot.bit()) == 0) {
      throw new IllegalArgumentException("this model has no field " + slot);
    }
    return slot;
  }

  void requireSlots(Stencil stencil) {
    if (((stencil.needs.reads() | stencil.needs.writes()) & ~usedSlots) != 0) {
      throw new IllegalArgumentException(
          "this model lacks the fields of " + stencil.getClass().getSimpleName());
    }
  }

  @Override
  public void close() {
    team.close();
    if (arena.scope().isAlive()) {
      arena.close();
    }
  }
}
