package org.axlat.kernel.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.axlat.kernel.internal.compiler.Reach;
import org.axlat.kernel.internal.lattice.Halo;
import org.axlat.kernel.internal.lattice.Slot;

/**
 * How stages follow each other through a block in one pass over memory.
 *
 * <p>A stage runs some rows and planes behind the first, so that what it reads is ready and what it
 * overwrites is no longer needed. Near a block's sides it would need new values of the neighbours,
 * so there it leaves a rim. The rims are filled in afterwards, stage by stage.
 */
final class Schedule {
  /** What a stage reads and writes. */
  record Footprint(Map<Slot, Reach> reads, Set<Slot> writes) {}

  /** The lag of a stage, and the width of its rim, along y or z. */
  record Offset(int lag, int rim) {}

  private final List<Footprint> stages;
  private final List<Offset> alongY = new ArrayList<>();
  private final List<Offset> alongZ = new ArrayList<>();

  /**
   * The flags say along which axes the ghosts of the inputs arrive only after the inside is done.
   */
  Schedule(List<Footprint> stages, boolean lateAlongY, boolean lateAlongZ) {
    this.stages = stages;
    for (int stage = 0; stage < stages.size(); stage++) {
      alongY.add(offset(stage, Halo::y, alongY, lateAlongY));
      alongZ.add(offset(stage, Halo::z, alongZ, lateAlongZ));
    }
  }

  private Offset offset(int stage, ToIntFunction<Halo> axis, List<Offset> known, boolean late) {
    Footprint own = stages.get(stage);
    int lag = 0;
    int rim = 0;
    for (Map.Entry<Slot, Reach> read : own.reads().entrySet()) {
      int writer = lastWriter(read.getKey(), stage);
      int reach = axis.applyAsInt(read.getValue().halo());
      if (writer >= 0) {
        lag = Math.max(lag, known.get(writer).lag() + axis.applyAsInt(read.getValue().up()));
        rim = Math.max(rim, known.get(writer).rim() + reach);
      } else if (late) {
        rim = Math.max(rim, reach);
      }
    }
    for (int earlier = 0; earlier < stage; earlier++) {
      Offset theirs = known.get(earlier);
      for (Slot slot : own.writes()) {
        Reach reach = stages.get(earlier).reads().get(slot);
        if (reach == null && stages.get(earlier).writes().contains(slot)) {
          reach = new Reach(Halo.NONE, Halo.NONE);
        }
        if (reach != null) {
          lag = Math.max(lag, theirs.lag() + axis.applyAsInt(reach.down()));
          // A stage without a rim is done with the slot, and its neighbours hold copies.
          rim = Math.max(rim, theirs.rim() == 0 ? 0 : theirs.rim() + axis.applyAsInt(reach.halo()));
        }
      }
    }
    return new Offset(lag, rim);
  }

  /** Returns the last stage before this one that writes a slot, or −1. */
  private int lastWriter(Slot slot, int stage) {
    int writer = stage - 1;
    while (writer >= 0 && !stages.get(writer).writes().contains(slot)) {
      writer--;
    }
    return writer;
  }

  Offset alongY(int stage) {
    return alongY.get(stage);
  }

  Offset alongZ(int stage) {
    return alongZ.get(stage);
  }

  boolean hasRim(int stage) {
    return alongY(stage).rim() + alongZ(stage).rim() > 0;
  }

  /** Returns whether a stage reads nothing that the pass has written. */
  boolean readsOnlyInputs(int stage) {
    return stages.get(stage).reads().keySet().stream().allMatch(s -> lastWriter(s, stage) < 0);
  }

  /** Returns the slots that are read, as they were before the pass, with such a reach. */
  Set<Slot> inputs(Predicate<Halo> reach) {
    Set<Slot> inputs = new LinkedHashSet<>();
    for (int stage = 0; stage < stages.size(); stage++) {
      for (Slot slot : reads(stage, reach)) {
        if (lastWriter(slot, stage) < 0) {
          inputs.add(slot);
        }
      }
    }
    return inputs;
  }

  List<Slot> reads(int stage, Predicate<Halo> reach) {
    return stages.get(stage).reads().entrySet().stream()
        .filter(read -> reach.test(read.getValue().halo()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns whether no stage from this one on writes a slot. */
  boolean isFinal(Slot slot, int stage) {
    return lastWriter(slot, stages.size()) < stage;
  }

  /** Returns whether a stage should wrap the rows of a slot while they are in cache. */
  boolean wraps(int stage, Slot slot) {
    int first = isFinal(slot, stage + 1) ? 0 : stage + 1;
    boolean isRead = false;
    for (int next = first; next < stages.size(); next++) {
      Reach reach = stages.get(next).reads().get(slot);
      isRead |= reach != null;
      if (reach != null && reach.halo().x() > 0) {
        return true;
      } else if (next > stage && stages.get(next).writes().contains(slot)) {
        return false;
      }
    }
    // What a pass writes and never reads is for another pass.
    return !isRead;
  }

  /** Returns how many rows the pass comes back to, for each row of a tile. */
  int liveRows() {
    Map<Slot, Integer> first = new HashMap<>();
    Map<Slot, Integer> last = new HashMap<>();
    for (int stage = 0; stage < stages.size(); stage++) {
      int lag = alongZ(stage).lag();
      Map<Slot, Reach> touched = new HashMap<>(stages.get(stage).reads());
      stages
          .get(stage)
          .writes()
          .forEach(s -> touched.putIfAbsent(s, new Reach(Halo.NONE, Halo.NONE)));
      touched.forEach(
          (slot, reach) -> {
            first.merge(slot, -lag - reach.down().z(), Math::min);
            last.merge(slot, -lag + reach.up().z(), Math::max);
          });
    }
    return first.keySet().stream()
        .mapToInt(slot -> last.getOrDefault(slot, 0) - first.getOrDefault(slot, 0) + 1)
        .sum();
  }
}
