package org.axlat.kernel.internal.engine;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.axlat.kernel.internal.lattice.Layout.LANES;
import static org.axlat.kernel.internal.lattice.Layout.VECTOR_BYTES;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.algebra.Uniforms;
import org.axlat.kernel.internal.compiler.Area;
import org.axlat.kernel.internal.compiler.Frame;
import org.axlat.kernel.internal.compiler.Loop;
import org.axlat.kernel.internal.compiler.Reach;
import org.axlat.kernel.internal.compiler.Stencil;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Cut;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Halo;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Patch;
import org.axlat.kernel.internal.lattice.Profile;
import org.axlat.kernel.internal.lattice.Sheet;
import org.axlat.kernel.internal.lattice.Simd;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.lattice.Strides;
import org.axlat.kernel.internal.parallel.Sums;
import org.jspecify.annotations.Nullable;

/** A stencil on a grid: its slots, its numbers, and each member's own memory for it. */
public final class Stage {
  /** How far beyond a block the tables of profiles go, in every direction. */
  private static final int MARGIN = 4;

  private final Stencil stencil;
  private final Grid grid;
  private final Layout layout;
  private final Map<Slot, Slot> renamed;
  private final Uniforms uniforms;
  private final Frame[] frames;
  private final @Nullable Sheet[] sheets;
  private final boolean[] isOutput;
  private final boolean[] isMaximum;
  private final Map<Slot, Strides> strides;
  private final Loops rows;
  private final Loops seedsY;
  private final Loops seedsZ;

  /** In a member's scratch memory, as are the offsets of the areas. */
  private final long[] starts;

  private final long totalsStart;

  private @Nullable Sheet destination;

  Stage(
      Stencil stencil,
      Grid grid,
      Map<Slot, Slot> renamed,
      Function<Symbol, Parameters.Cell> cells) {
    this.stencil = stencil;
    this.grid = grid;
    this.renamed = renamed;
    layout = grid.layout();
    uniforms = new Uniforms(stencil.uniforms(), cells);
    Map<Slot, Halo> halos = new HashMap<>();
    for (Area area : stencil.areas()) {
      if (area.source() instanceof Slot slot) {
        halos.put(slot, grid.sheet(actual(slot)).halo());
      }
    }
    strides = WarmUp.fixedStrides(layout, halos);
    rows = new Loops(stencil.rows(), strides);
    seedsY = new Loops(stencil.seeds(Axis.Y), strides);
    seedsZ = new Loops(stencil.seeds(Axis.Z), strides);
    List<Area> areas = stencil.areas();
    sheets = new Sheet[areas.size()];
    isOutput = new boolean[areas.size()];
    starts = new long[areas.size() + 1];
    for (int i = 0; i < areas.size(); i++) {
      if (areas.get(i).source() instanceof Slot slot) {
        sheets[i] = grid.sheet(actual(slot));
      }
      isOutput[i] = areas.get(i).kind() == Area.Kind.OUTPUT;
      starts[i + 1] = starts[i] + VECTOR_BYTES * vectorsOf(areas.get(i));
    }
    totalsStart = starts[Math.max(0, areas.indexOf(new Area(Area.Kind.TOTALS, null)))];
    isMaximum = new boolean[stencil.totals().size()];
    for (int i = 0; i < isMaximum.length; i++) {
      isMaximum[i] = stencil.totals().get(i).isMaximum();
    }
    requireGhosts();
    frames = new Frame[grid.team().size()];
    grid.team().run(member -> frames[member] = newFrame(member));
  }

  /** Without bounds checks, this is all that stands before the memory. */
  private void requireGhosts() {
    stencil
        .reads()
        .forEach(
            (slot, reach) -> {
              Halo halo = grid.sheet(actual(slot)).halo();
              if (!halo.union(reach.halo()).equals(halo)) {
                throw new IllegalArgumentException(slot + " is read beyond its " + halo);
              }
            });
  }

  private Slot actual(Slot slot) {
    return renamed.getOrDefault(slot, slot);
  }

  private long vectorsOf(Area area) {
    long vectors = layout.vectors();
    Cut blocks = layout.blocks();
    return switch (area.kind()) {
      case SLOT -> 0;
      case OUTPUT, WEIGHTS -> vectors;
      case PROFILE -> 2 * MARGIN + Math.max(vectors, Math.max(blocks.tallest(), blocks.deepest()));
      case CARRIES_Y -> vectors * stencil.carries(Axis.Y) * blocks.deepest();
      case CARRIES_Z -> vectors * stencil.carries(Axis.Z) * blocks.tallest();
      case HANDED_ON -> vectors * stencil.handedOn();
      case TOTALS -> (long) stencil.totals().size() * blocks.tallest();
    };
  }

  private Frame newFrame(int member) {
    List<Area> areas = stencil.areas();
    Frame frame = new Frame(areas.size(), layout.vectors());
    frame.fields = grid.block(member);
    frame.scratch = grid.allocate(starts[areas.size()]);
    long rowBytes = (long) layout.vectors() * VECTOR_BYTES;
    for (int i = 0; i < areas.size(); i++) {
      long origin = Simd.origin(frame.scratch) + starts[i];
      switch (areas.get(i).kind()) {
        case SLOT, OUTPUT, HANDED_ON -> frame.place(i, origin, 0, 0);
        case CARRIES_Y -> frame.place(i, origin, 0, rowBytes * stencil.carries(Axis.Y));
        case CARRIES_Z -> frame.place(i, origin, rowBytes * stencil.carries(Axis.Z), 0);
        case TOTALS -> frame.place(i, origin, (long) VECTOR_BYTES * isMaximum.length, 0);
        case PROFILE -> tabulate(frame, i, layout.blocks().part(member));
        case WEIGHTS -> {
          frame.place(i, origin, 0, 0);
          for (int x = 0; x < layout.length(); x++) {
            long lane = (long) (x % layout.vectors()) * LANES + x / layout.vectors();
            frame.scratch.set(JAVA_DOUBLE, starts[i] + lane * Double.BYTES, 1);
          }
        }
      }
    }
    return frame;
  }

  private void tabulate(Frame frame, int area, Patch patch) {
    Profile profile = (Profile) Objects.requireNonNull(stencil.areas().get(area).source());
    Axis direction = stencil.shape().direction(profile.axis());
    int first = direction.pick(0, patch.firstY(), patch.firstZ());
    long at = starts[area];
    for (int index = -MARGIN; at < starts[area + 1]; index++) {
      for (int lane = 0; lane < LANES; lane++, at += Double.BYTES) {
        int position =
            direction == Axis.X
                ? layout.siteAt(index, lane)
                : Math.floorMod(first + index, layout.box().size(profile.axis()));
        frame.scratch.set(JAVA_DOUBLE, at, profile.values().at(layout.box(), position));
      }
    }
    frame.place(
        area,
        Simd.origin(frame.scratch) + starts[area] + MARGIN * VECTOR_BYTES,
        direction == Axis.Y ? VECTOR_BYTES : 0,
        direction == Axis.Z ? VECTOR_BYTES : 0);
  }

  Stencil stencil() {
    return stencil;
  }

  /** Waits for the JIT. */
  void warmUp() {
    stencil.warmUps(strides).forEach(Runnable::run);
  }

  Schedule.Footprint footprint() {
    Map<Slot, Reach> reads = new LinkedHashMap<>();
    stencil.reads().forEach((slot, reach) -> reads.put(actual(slot), reach));
    Set<Slot> writes = new LinkedHashSet<>();
    stencil.writes().forEach(slot -> writes.add(actual(slot)));
    return new Schedule.Footprint(reads, writes);
  }

  /** Has a diverted run keep its one output there, and not throw it away. */
  void divertTo(Sheet sheet) {
    destination = sheet;
  }

  /** Takes up the present numbers, and the present places of the slots. */
  void prepare(boolean diverted) {
    double[] values = uniforms.evaluate();
    for (int member = 0; member < frames.length; member++) {
      Frame frame = frames[member];
      frame.uniforms = values;
      frame.outputs = diverted ? frame.scratch : frame.fields;
      for (int i = 0; i < sheets.length; i++) {
        Sheet sheet = sheets[i];
        if (isOutput[i] && destination != null) {
          frame.outputs = destination.memory(member);
          frame.place(
              i, destination.row(member, 0, 0), destination.rowStride(), destination.planeStride());
        } else if (isOutput[i] && diverted) {
          frame.place(i, Simd.origin(frame.scratch) + starts[i], 0, 0);
        } else if (sheet != null) {
          frame.place(i, sheet.row(member, 0, 0), sheet.rowStride(), sheet.planeStride());
        }
      }
    }
  }

  void run(int member, int y, int z, int count) {
    rows.run(frames[member], y, z, count);
  }

  /** Computes what the row before this one would have left it. */
  void seedRow(int member, int y, int z) {
    seedsY.run(frames[member], y, z, 1);
  }

  /** Computes what the plane before would have left these rows. */
  void seedPlane(int member, int y, int z, int count) {
    seedsZ.run(frames[member], y, z, count);
  }

  /** Takes up the totals of rows that have just been run, with the lanes in a fixed order. */
  void gather(int member, int y, int count, Sums sums, int[] indices) {
    MemorySegment scratch = frames[member].scratch;
    MemorySegment memory = Simd.through(scratch);
    long at = Simd.origin(scratch) + totalsStart + (long) y * indices.length * VECTOR_BYTES;
    for (int row = 0; row < count; row++) {
      for (int total = 0; total < indices.length; total++, at += VECTOR_BYTES) {
        if (isMaximum[total]) {
          long largest = 0;
          for (int lane = 0; lane < VECTOR_BYTES; lane += Long.BYTES) {
            largest = Math.max(largest, memory.get(ValueLayout.JAVA_LONG, at + lane));
          }
          sums.raise(member, indices[total], Double.longBitsToDouble(largest));
        } else {
          double sum = fourLanes(memory, at) + fourLanes(memory, at + VECTOR_BYTES / 2);
          sums.add(member, indices[total], sum);
        }
      }
    }
  }

  private static double fourLanes(MemorySegment memory, long at) {
    return (memory.get(JAVA_DOUBLE, at) + memory.get(JAVA_DOUBLE, at + 8))
        + (memory.get(JAVA_DOUBLE, at + 16) + memory.get(JAVA_DOUBLE, at + 24));
  }

  private static final class Loops {
    private final Loop[] loops;
    private final boolean rowByRow;

    Loops(Stencil.Part part, Map<Slot, Strides> strides) {
      loops = part.loops(strides);
      rowByRow = part.isRowByRow();
    }

    void run(Frame frame, int y, int z, int count) {
      int together = rowByRow ? 1 : count;
      for (int row = y; row < y + count; row += together) {
        for (Loop loop : loops) {
          loop.run(frame, row, z, together);
        }
      }
    }
  }
}
