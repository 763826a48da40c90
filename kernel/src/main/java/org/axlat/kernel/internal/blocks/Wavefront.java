package org.axlat.kernel.internal.blocks;

import java.util.List;
import java.util.function.IntConsumer;
import org.axlat.kernel.internal.stencil.Cursor;
import org.axlat.kernel.internal.stencil.Slot;
import org.axlat.kernel.internal.stencil.Stencil;

/**
 * Applies a stencil several times in one pass over memory, with the same bits as one at a time.
 *
 * <p>The stencil has no carries. It reads some slots around a site and writes their next values to
 * other slots, and the two sets then trade places; anything else it changes, it reads on the site
 * alone. Level l follows l rows and planes behind level 0, and stays that far from the sides of the
 * block. The rims left over are then filled in level by level, each after an exchange of ghosts.
 */
public final class Wavefront {
  private final BlockGrid grid;
  private final Stencil stencil;
  private final Stencil lastStencil;
  private final List<Slot> inputs;
  private final List<Slot> outputs;
  private final long inputSet;
  private final long outputSet;
  private final long[][] tradedSlots;
  private final IntConsumer coreTask = this::core;
  private final IntConsumer rimTask = this::rim;
  private int levels;
  private int rimLevel;

  /** The last level runs its own stencil, which computes the same and may gather totals too. */
  public Wavefront(
      BlockGrid grid, Stencil stencil, Stencil lastStencil, List<Slot> inputs, List<Slot> outputs) {
    grid.requireSlots(lastStencil);
    this.grid = grid;
    this.stencil = stencil;
    this.lastStencil = lastStencil;
    this.inputs = inputs;
    this.outputs = outputs;
    inputSet = setOf(inputs);
    outputSet = setOf(outputs);
    tradedSlots = new long[grid.blocks.length][Slot.COUNT];
  }

  private static long setOf(List<Slot> slots) {
    long set = 0;
    for (Slot slot : slots) {
      set |= slot.bit();
    }
    return set;
  }

  /** Returns the levels for the first of the fewest equal passes that make up a count. */
  public static int firstPass(long count) {
    return (int) Math.ceilDiv(count, Math.ceilDiv(count, Cursor.MOST_LEVELS));
  }

  /** Applies the stencil up to {@link Cursor#MOST_LEVELS} times. The result is in the inputs. */
  public void run(int levels) {
    this.levels = levels;
    grid.refresh(stencil.needs.readsAlongX(), stencil.needs.readsAcross());
    grid.team().run(coreTask);
    finishLevel();
    for (rimLevel = 1; rimLevel < levels; rimLevel++) {
      grid.ghosts.exchangeWithin(inputSet, rimTask);
      finishLevel();
    }
  }

  private void finishLevel() {
    grid.ghosts.changed(stencil.needs.writes(), outputSet);
    grid.swap(inputs, outputs);
  }

  private void core(int member) {
    Block block = grid.blocks[member];
    Workspace workspace = grid.workspaces[member];
    long[] traded = traded(member);
    workspace.enter(block);
    workspace.clearTotals(lastStencil);
    int tiles = Math.ceilDiv(block.height, grid.layout.tileRows());
    for (int tile = 0; tile < tiles; tile++) {
      int from = Layout.startOf(tile, block.height, tiles);
      int to = Layout.startOf(tile + 1, block.height, tiles);
      for (int z = 0; z < block.depth; z++) {
        for (int level = 0; level < levels && z - level >= level; level++) {
          workspace.cursor.slots = level % 2 == 0 ? block.slots : traded;
          rows(block, workspace, level, Math.max(from - level, level), to - level, z - level);
        }
      }
    }
  }

  private long[] traded(int member) {
    long[] slots = grid.blocks[member].slots;
    long[] traded = tradedSlots[member];
    System.arraycopy(slots, 0, traded, 0, slots.length);
    for (int pair = 0; pair < inputs.size(); pair++) {
      traded[inputs.get(pair).index()] = slots[outputs.get(pair).index()];
      traded[outputs.get(pair).index()] = slots[inputs.get(pair).index()];
    }
    return traded;
  }

  private void rim(int member) {
    grid.ghosts.exchange(member);
    Block block = grid.blocks[member];
    Workspace workspace = grid.workspaces[member];
    workspace.enter(block);
    int level = rimLevel;
    for (int z = 0; z < block.depth; z++) {
      if (z < level || z >= block.depth - level || block.height <= 2 * level) {
        rows(block, workspace, level, 0, block.height, z);
      } else {
        rows(block, workspace, level, 0, level, z);
        rows(block, workspace, level, block.height - level, block.height, z);
      }
    }
  }

  private void rows(Block block, Workspace workspace, int level, int from, int to, int z) {
    workspace.cursor.level = level;
    for (int y = from; y < to; y++) {
      workspace.moveTo(block, y, z);
      workspace.apply(level == levels - 1 ? lastStencil : stencil);
      block.wrap(workspace.cursor.slots, outputSet, block.row(y, z));
    }
  }
}
