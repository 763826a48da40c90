package org.axlat.kernel.internal.lattice;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.axlat.kernel.internal.parallel.Ranks;
import org.axlat.kernel.internal.parallel.Sums;
import org.axlat.kernel.internal.parallel.Team;

/** This rank's share of some off-heap arrays, in one block for each member of a team. */
public final class Grid implements AutoCloseable {
  /** The cache lines after which a large second-level cache reuses a set. */
  private static final int CACHE_PERIOD = 1024;

  /** The lines by which arrays are staggered, 64 + 6, to spread over the sets of both levels. */
  private static final int STAGGER = 70;

  private final Layout layout;
  private final Ranks ranks;
  private final Team team;
  private final Ghosts ghosts;
  private final Arena arena = Arena.ofShared();
  private final Map<Slot, Sheet> sheets = new HashMap<>();
  private final MemorySegment[] blocks;
  private final Row[] rows;
  private int loans;

  /** Makes the slots, all zero. Each member first touches its block, and so picks its NUMA node. */
  public Grid(Layout layout, Ranks ranks, Map<Slot, Halo> halos) {
    this.layout = layout;
    this.ranks = ranks;
    team = new Team(layout.blocks().parts());
    blocks = new MemorySegment[team.size()];
    rows = new Row[team.size()];
    Halo deepest = layout.leastHalo();
    for (Map.Entry<Slot, Halo> slot : halos.entrySet()) {
      sheets.put(slot.getKey(), new Sheet(layout, slot.getValue()));
      deepest = deepest.union(slot.getValue());
    }
    ghosts = new Ghosts(layout, team, ranks, deepest);
    try {
      team.run(member -> allocate(member, halos));
    } catch (RuntimeException | Error failure) {
      close();
      throw failure;
    }
  }

  private void allocate(int member, Map<Slot, Halo> halos) {
    blocks[member] = arena.allocate(bytes(layout, halos) / team.size(), Layout.VECTOR_BYTES);
    rows[member] = new Row(this, layout, member);
    long start = 0;
    for (Map.Entry<Slot, Halo> slot : halos.entrySet()) {
      sheet(slot.getKey()).place(member, blocks[member], start);
      start += staggered(layout.blockBytes(slot.getValue()));
    }
  }

  private static long staggered(long bytes) {
    long lines = bytes / Layout.VECTOR_BYTES;
    long padding = lines < CACHE_PERIOD ? 0 : Math.floorMod(STAGGER - lines, CACHE_PERIOD);
    return (lines + padding) * Layout.VECTOR_BYTES;
  }

  /** Returns the off-heap bytes of such a grid on this rank. */
  public static long bytes(Layout layout, Map<Slot, Halo> halos) {
    long bytes = 0;
    for (Halo halo : halos.values()) {
      bytes += staggered(layout.blockBytes(halo));
    }
    return bytes * layout.blocks().parts();
  }

  public Layout layout() {
    return layout;
  }

  public Box box() {
    return layout.box();
  }

  public Team team() {
    return team;
  }

  public Ranks ranks() {
    return ranks;
  }

  public Ghosts ghosts() {
    return ghosts;
  }

  /** Returns the allocation that holds a block of every slot but the borrowed. */
  public MemorySegment block(int member) {
    return blocks[member];
  }

  /** Returns zeroed memory that lasts as long as the grid. */
  public MemorySegment allocate(long bytes) {
    return arena.allocate(bytes, Layout.VECTOR_BYTES);
  }

  public Sheet sheet(Slot slot) {
    Sheet sheet = sheets.get(slot);
    if (sheet == null) {
      throw new IllegalArgumentException("this model has no field " + slot.name());
    }
    return sheet;
  }

  public Sheet[] sheets(Collection<Slot> slots) {
    return slots.stream().map(this::sheet).toArray(Sheet[]::new);
  }

  /** Sets every slot but the borrowed to zero. */
  public void clear() {
    team.run(member -> blocks[member].fill((byte) 0));
    // So that all ranks agree on what is stale, whatever was cut short.
    sheets.values().forEach(sheet -> sheet.changed(false));
  }

  /** Returns a member's own cursor. Outside a task of the team, the caller may use any. */
  public Row row(int member) {
    return rows[member];
  }

  /** Visits each row of this rank, on the member that owns it. */
  public void forEachRow(Consumer<Row> task) {
    team.run(
        member -> {
          Patch patch = rows[member].patch();
          for (int z = patch.firstZ(); z < patch.firstZ() + patch.depth(); z++) {
            for (int y = patch.firstY(); y < patch.firstY() + patch.height(); y++) {
              task.accept(rows[member].moveTo(y, z));
            }
          }
        });
  }

  /** Collective: returns the exact sum of one value from each row of the lattice. */
  public double sum(ToDoubleFunction<Row> task) {
    Sums sums = new Sums(team.size(), 1, 0);
    forEachRow(row -> sums.add(row.member(), 0, task.applyAsDouble(row)));
    sums.combine(ranks);
    return sums.sum(0);
  }

  /** Collective: returns the largest size of one value from each row, or NaN if any is. */
  public double largest(ToDoubleFunction<Row> task) {
    Sums sums = new Sums(team.size(), 0, 1);
    forEachRow(row -> sums.raise(row.member(), 0, task.applyAsDouble(row)));
    sums.combine(ranks);
    return sums.largest(0);
  }

  /** Lends a zeroed slot with the {@link Layout#leastHalo}. Compiled loops cannot reach it. */
  public Loan borrow() {
    return borrow(layout.leastHalo());
  }

  /** The same with other ghosts, no deeper than those of the grid's own slots. */
  public Loan borrow(Halo halo) {
    Loan loan = new Loan(new Slot("borrowed " + loans++));
    Sheet sheet = new Sheet(layout, halo);
    try {
      team.run(
          member ->
              sheet.place(
                  member, loan.memory.allocate(layout.blockBytes(halo), Layout.VECTOR_BYTES), 0));
    } catch (RuntimeException | Error failure) {
      loan.close();
      throw failure;
    }
    sheets.put(loan.slot, sheet);
    return loan;
  }

  @Override
  public void close() {
    team.close();
    if (arena.scope().isAlive()) {
      arena.close();
    }
  }

  /** A slot that the grid has until this is closed. */
  public final class Loan implements AutoCloseable {
    private final Slot slot;
    private final Arena memory = Arena.ofShared();

    private Loan(Slot slot) {
      this.slot = slot;
    }

    public Slot slot() {
      return slot;
    }

    @Override
    public void close() {
      sheets.remove(slot);
      memory.close();
    }
  }
}
