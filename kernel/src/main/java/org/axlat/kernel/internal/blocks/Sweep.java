package org.axlat.kernel.internal.blocks;

import java.util.List;
import java.util.function.IntConsumer;
import org.axlat.kernel.internal.stencil.Stencil;
import org.jspecify.annotations.Nullable;

/**
 * One pass over memory, on all blocks at once: some stencils, one after the other on each row.
 *
 * <p>A block is walked in tiles of rows, plane by plane, so that what the next plane needs is still
 * in cache. Stencils may overwrite what they read: they look ahead only, and get what lies behind
 * from carries, which are seeded from the ghosts first.
 */
public final class Sweep {
  private final BlockGrid grid;
  private final Stencil[] stencils;
  private final @Nullable Stencil follower;
  private final IntConsumer sweepTask = this::sweep;
  private final IntConsumer borderTask = this::followAlongBorder;
  private long readsAlongX;
  private long readsAcross;
  private long writes;
  private final long wrapped;

  /** A sweep that leaves the ghosts of what it writes to whoever reads them next. */
  public Sweep(BlockGrid grid, List<Stencil> stencils) {
    this(grid, stencils, 0, null);
  }

  /**
   * Takes the slots whose rows are wrapped while they are still in cache, and a stencil that needs
   * only the cube above a site, to follow one row and one plane behind on the new values.
   */
  public Sweep(BlockGrid grid, List<Stencil> stencils, long wrapped, @Nullable Stencil follower) {
    this.grid = grid;
    this.stencils = stencils.toArray(Stencil[]::new);
    this.follower = follower;
    int carriesY = 0;
    int carriesZ = 0;
    for (Stencil stencil : stencils) {
      grid.requireSlots(stencil);
      readsAlongX |= stencil.needs.readsAlongX();
      readsAcross |= stencil.needs.readsAcross();
      writes |= stencil.needs.writes();
      carriesY += stencil.needs.carriesY();
      carriesZ += stencil.needs.carriesZ();
    }
    if (carriesY > Workspace.CARRIES_Y || carriesZ > Workspace.CARRIES_Z) {
      throw new IllegalArgumentException("the stencils have more carries than a workspace holds");
    }
    this.wrapped = wrapped & writes;
  }

  public void run() {
    grid.refresh(readsAlongX, readsAcross);
    grid.team().run(sweepTask);
    grid.ghosts.changed(writes, wrapped);
    if (follower != null) {
      grid.ghosts.exchangeWithin(readsAcross & writes, borderTask);
    }
  }

  private void sweep(int member) {
    Block block = grid.blocks[member];
    Workspace workspace = grid.workspaces[member];
    workspace.enter(block);
    for (Stencil stencil : stencils) {
      workspace.clearTotals(stencil);
    }
    if (follower != null) {
      workspace.clearTotals(follower);
    }
    seed(block, workspace);
    int tiles = Math.ceilDiv(block.height, grid.layout.tileRows());
    for (int tile = 0; tile < tiles; tile++) {
      int from = Layout.startOf(tile, block.height, tiles);
      int to = Layout.startOf(tile + 1, block.height, tiles);
      for (int z = 0; z < block.depth; z++) {
        rows(block, workspace, from, to, z);
      }
    }
  }

  private void seed(Block block, Workspace workspace) {
    for (int y = 0; y < block.height; y++) {
      workspace.moveTo(block, y, 0);
      for (Stencil stencil : stencils) {
        stencil.seedZ(workspace.cursor);
        workspace.passCarries(stencil);
      }
    }
    for (int z = 0; z < block.depth; z++) {
      workspace.moveTo(block, 0, z);
      for (Stencil stencil : stencils) {
        stencil.seedY(workspace.cursor);
        workspace.passCarries(stencil);
      }
    }
  }

  /** The follower takes its rows in one run, which suits the prefetchers better than in turns. */
  private void rows(Block block, Workspace workspace, int from, int to, int z) {
    for (int y = from; y < to; y++) {
      workspace.moveTo(block, y, z);
      for (Stencil stencil : stencils) {
        workspace.apply(stencil);
      }
      block.wrap(block.slots, wrapped, block.row(y, z));
    }
    for (int y = Math.max(from, 1); y < to && z > 0; y++) {
      follow(block, workspace, y - 1, z - 1);
    }
  }

  /** The cubes on the upper sides of a block need the neighbours' new values. */
  private void followAlongBorder(int member) {
    grid.ghosts.exchange(member);
    Block block = grid.blocks[member];
    for (int z = 0; z < block.depth; z++) {
      for (int y = z == block.depth - 1 ? 0 : block.height - 1; y < block.height; y++) {
        follow(block, grid.workspaces[member], y, z);
      }
    }
  }

  private void follow(Block block, Workspace workspace, int y, int z) {
    if (follower != null) {
      workspace.moveTo(block, y, z);
      workspace.apply(follower);
    }
  }
}
