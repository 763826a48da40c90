package org.axlat.kernel.internal.engine;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.compiler.Total;
import org.axlat.kernel.internal.lattice.Cut;
import org.axlat.kernel.internal.lattice.Ghosts;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Halo;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Patch;
import org.axlat.kernel.internal.lattice.Sheet;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.parallel.Sums;

/**
 * One pass over memory, on all blocks at once: stages that follow each other by a {@link Schedule}.
 * A block is walked in tiles of rows, plane by plane, so that what the next stage needs is still in
 * cache. The totals go to their symbols. Once warm, it allocates nothing.
 */
public final class Pass {
  private final Grid grid;
  private final Ghosts ghosts;
  private final Planned[] stages;
  private final Patch[] patches;
  private final Sheet[] inputsAlongRows;
  private final Sheet[] inputsAcrossRows;
  private final boolean overlaps;
  private final boolean diverted;
  private final int tileRows;
  private final int longestLagY;
  private final int longestLagZ;
  private final Sums sums;
  private final Parameters.Cell[] means;
  private final Parameters.Cell[] maxima;
  private final IntConsumer insideTask = this::inside;
  private final IntConsumer rimTask = this::rim;
  private final IntConsumer nearTask;
  private final IntConsumer farTask;
  private int rimStage;
  private long coldRuns;

  /** A diverted pass runs for its totals alone, and changes no field. */
  Pass(Grid grid, Parameters parameters, List<Stage> parts, boolean diverted) {
    this.grid = grid;
    this.diverted = diverted;
    coldRuns = WarmUp.coldRuns(grid.box());
    ghosts = grid.ghosts();
    nearTask = ghosts::copyNear;
    farTask = ghosts::copyFar;
    Layout layout = grid.layout();
    patches = new Patch[grid.team().size()];
    Arrays.setAll(patches, layout.blocks()::part);
    overlaps =
        layout.ranks().parts() > 1
            && parts.stream().noneMatch(stage -> stage.stencil().overwritesWhatItReads());
    Schedule schedule =
        new Schedule(
            parts.stream().map(Stage::footprint).toList(),
            overlaps && layout.ranks().partsY() > 1,
            overlaps && layout.ranks().partsZ() > 1);
    inputsAlongRows = grid.sheets(schedule.inputs(halo -> halo.x() > 0));
    inputsAcrossRows = grid.sheets(schedule.inputs(Halo::crossesRows));
    tileRows = Tiles.rows(layout, schedule.liveRows());

    List<Total> totals =
        parts.stream().flatMap(stage -> stage.stencil().totals().stream()).distinct().toList();
    List<Total> summed = totals.stream().filter(total -> !total.isMaximum()).toList();
    List<Total> largest = totals.stream().filter(Total::isMaximum).toList();
    sums = new Sums(patches.length, summed.size(), largest.size());
    means = cells(summed, parameters);
    maxima = cells(largest, parameters);

    stages = new Planned[parts.size()];
    Arrays.setAll(
        stages,
        i ->
            new Planned(
                parts.get(i),
                schedule,
                i,
                total -> (total.isMaximum() ? largest : summed).indexOf(total)));
    longestLagY = Stream.of(stages).mapToInt(stage -> stage.lagY).max().orElse(0);
    longestLagZ = Stream.of(stages).mapToInt(stage -> stage.lagZ).max().orElse(0);
  }

  private static Parameters.Cell[] cells(List<Total> totals, Parameters parameters) {
    return totals.stream().map(t -> parameters.cell(t.symbol())).toArray(Parameters.Cell[]::new);
  }

  /** Collective. */
  public void run() {
    for (Planned planned : stages) {
      if (coldRuns == 0) {
        planned.stage.warmUp();
      }
      planned.stage.prepare(diverted);
    }
    coldRuns--;
    ghosts.wrap(inputsAlongRows);
    if (overlaps && ghosts.select(inputsAcrossRows)) {
      ghosts.send();
      grid.team().run(nearTask);
      grid.team().run(insideTask);
      ghosts.arrive();
      grid.team().run(farTask);
      ghosts.finish();
    } else {
      ghosts.refresh(inputsAcrossRows);
      grid.team().run(insideTask);
    }
    for (rimStage = 0; rimStage < stages.length; rimStage++) {
      stages[rimStage].finish();
    }
    sums.combine(grid.ranks());
    for (int i = 0; i < means.length; i++) {
      means[i].set(sums.sum(i) / (double) grid.box().sites());
    }
    for (int i = 0; i < maxima.length; i++) {
      maxima[i].set(sums.largest(i));
    }
  }

  private void inside(int member) {
    int height = patches[member].height();
    int depth = patches[member].depth();
    for (Planned planned : stages) {
      if (planned.seedsFirst) {
        planned.stage.seedPlane(member, 0, 0, height);
        for (int z = 0; z < depth; z++) {
          planned.stage.seedRow(member, 0, z);
        }
      }
    }
    int tiles = Math.ceilDiv(height, tileRows);
    for (int tile = 0; tile < tiles; tile++) {
      int from = Cut.startOf(tile, height, tiles);
      int to = tile == tiles - 1 ? height + longestLagY : Cut.startOf(tile + 1, height, tiles);
      for (int front = 0; front < depth + longestLagZ; front++) {
        for (Planned planned : stages) {
          int z = front - planned.lagZ;
          int first = Math.max(from - planned.lagY, planned.rimY);
          int end = Math.min(to - planned.lagY, height - planned.rimY);
          if (z >= planned.rimZ && z < depth - planned.rimZ) {
            planned.rows(member, first, end, z, first == planned.rimY, z == planned.rimZ);
          }
        }
        if (overlaps && member == 0) {
          grid.ranks().progress();
        }
      }
    }
  }

  private void rim(int member) {
    ghosts.copy(member);
    Planned planned = stages[rimStage];
    int height = patches[member].height();
    int depth = patches[member].depth();
    for (int z = 0; z < depth; z++) {
      boolean fresh = z == 0 || z == planned.rimZ || z == depth - planned.rimZ;
      if (z < planned.rimZ || z >= depth - planned.rimZ || height <= 2 * planned.rimY) {
        planned.rows(member, 0, height, z, true, fresh);
      } else {
        planned.rows(member, 0, planned.rimY, z, true, fresh);
        planned.rows(member, height - planned.rimY, height, z, true, fresh);
      }
    }
  }

  /** A stage in its place in this pass. */
  private final class Planned {
    private final Stage stage;
    private final int lagY;
    private final int lagZ;
    private final int rimY;
    private final int rimZ;
    private final boolean seedsFirst;
    private final int[] totals;
    private final Sheet[] wrapped;
    private final Sheet[] notWrapped;
    private final Sheet[] exchanged;

    Planned(Stage stage, Schedule schedule, int number, ToIntFunction<Total> indexOf) {
      this.stage = stage;
      lagY = schedule.alongY(number).lag();
      lagZ = schedule.alongZ(number).lag();
      rimY = schedule.alongY(number).rim();
      rimZ = schedule.alongZ(number).rim();
      seedsFirst = stage.stencil().overwritesWhatItReads();
      if (seedsFirst && (schedule.hasRim(number) || !schedule.readsOnlyInputs(number))) {
        throw new IllegalArgumentException("a stage that overwrites what it reads must come first");
      }
      totals = stage.stencil().totals().stream().mapToInt(indexOf).toArray();
      Set<Slot> writes = diverted ? Set.of() : stage.footprint().writes();
      Predicate<Slot> wraps =
          slot -> grid.sheet(slot).halo().x() > 0 && schedule.wraps(number, slot);
      wrapped = grid.sheets(writes.stream().filter(wraps).toList());
      notWrapped = grid.sheets(writes.stream().filter(wraps.negate()).toList());
      Set<Slot> ghostRows = new LinkedHashSet<>(schedule.reads(number, Halo::crossesRows));
      // What the next pass will need comes along now, unless it can travel while that computes.
      for (Slot slot : overlaps ? Set.<Slot>of() : schedule.inputs(Halo::crossesRows)) {
        if (schedule.isFinal(slot, number)) {
          ghostRows.add(slot);
        }
      }
      exchanged = grid.sheets(ghostRows);
    }

    void rows(int member, int first, int end, int z, boolean firstRow, boolean firstPlane) {
      if (first >= end) {
        return;
      }
      if (firstPlane && !seedsFirst) {
        stage.seedPlane(member, first, z, end - first);
      }
      if (firstRow && !seedsFirst) {
        stage.seedRow(member, first, z);
      }
      stage.run(member, first, z, end - first);
      for (Sheet sheet : wrapped) {
        sheet.wrap(member, first, z, end - first);
      }
      if (totals.length > 0) {
        stage.gather(member, first, end - first, sums, totals);
      }
    }

    /** Fills in its rim. */
    void finish() {
      if (rimY + rimZ > 0) {
        if (ghosts.select(exchanged)) {
          ghosts.send();
          ghosts.arrive();
        }
        grid.team().run(rimTask);
        ghosts.finish();
      }
      for (Sheet sheet : wrapped) {
        sheet.changed(true);
      }
      for (Sheet sheet : notWrapped) {
        sheet.changed(false);
      }
    }
  }
}
