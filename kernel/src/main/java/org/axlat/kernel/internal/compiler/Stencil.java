package org.axlat.kernel.internal.compiler;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Graph;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Halo;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Simd;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.lattice.Strides;

/**
 * A definition compiled into loops along rows. Numbers are no part of it, so every model with the
 * same formulas shares it, and what the JIT has made of it.
 */
public final class Stencil {
  /** From this many products on, a carry through memory is cheaper than computing it again. */
  private static final int WORTH_A_BUFFER = 12;

  /** Longer rows would have a loop compiled twice, the first time while it runs. */
  private static final int IDLE_VECTORS = 2;

  private static final int MOST_LAYOUTS = 8;
  private static final int MOST_KEPT = 256;
  private static final Map<Key, Stencil> KEPT = new LinkedHashMap<>(16, 0.75f, true);

  private record Key(Definition definition, Shape shape) {}

  private final Definition definition;
  private final Shape shape;
  private final Map<Slot, Reach> reads;
  private final boolean overwritesWhatItReads;
  private final Scratch scratch;
  private final List<Area> areas = new ArrayList<>();
  private final List<Expr> uniforms = new ArrayList<>();
  private final Part rows;
  private final Part seedsY;
  private final Part seedsZ;
  private int handedOnPeriod;

  public static Stencil of(Definition definition, Shape shape) {
    Key key = new Key(definition, shape);
    synchronized (KEPT) {
      Stencil stencil = KEPT.get(key);
      if (stencil == null) {
        stencil = compilable(definition, shape);
        KEPT.put(key, stencil);
        if (KEPT.size() > MOST_KEPT) {
          KEPT.remove(KEPT.keySet().iterator().next());
        }
      }
      return stencil;
    }
  }

  /** The splitter's costs are only estimates, so a loop may come out too long. */
  private static Stencil compilable(Definition definition, Shape shape) {
    Stencil stencil = new Stencil(definition, shape, Splitter.MOST_COST);
    for (int cost = Splitter.MOST_COST;
        cost > Splitter.MOST_COST / 4 && !stencil.isCompilable(); ) {
      cost -= Splitter.MOST_COST / 8;
      stencil = new Stencil(definition, shape, cost);
    }
    return stencil;
  }

  private boolean isCompilable() {
    return parts().stream()
        .flatMap(part -> part.listings.stream())
        .allMatch(listing -> Bytecode.isCompilable(listing, areas, uniforms));
  }

  Stencil(Definition definition, Shape shape, int mostCost) {
    this.definition = definition;
    this.shape = shape;
    Lowering lowering = new Lowering(shape);
    Definition lowered = definition.rewritten(lowering::lowered);
    Definition afresh = lowered.rewritten(lowering::withoutCarries);
    reads = Reach.of(afresh.formulas());
    overwritesWhatItReads =
        reads.entrySet().stream()
            .anyMatch(r -> writes().contains(r.getKey()) && !r.getValue().halo().equals(Halo.NONE));
    Definition carried =
        overwritesWhatItReads
            ? lowered.rewritten(Carries.rememberingOverwritten(writes()))
            : hasCostlyCarry(lowered) ? lowered : afresh;
    carried =
        carried.rewritten(
            new Reuse(carried.formulas(), overwritesWhatItReads ? List.of(Axis.X) : Axis.ALL));
    List<List<Action>> loops = Splitter.split(outputs(carried), lowering, mostCost);
    scratch = Scratch.of(loops);
    rows = part(definition.name(), loops, scratch, lowering);
    seedsY = seeds(Axis.Y, lowering, mostCost);
    seedsZ = seeds(Axis.Z, lowering, mostCost);
  }

  private static boolean hasCostlyCarry(Definition lowered) {
    for (Expr node : Graph.nodes(lowered.formulas())) {
      if (node.op() == Op.CARRY
          && Graph.nodes(List.of(node)).stream().filter(n -> n.op() == Op.FMA).count()
              >= WORTH_A_BUFFER) {
        return true;
      }
    }
    return false;
  }

  private static List<Action> outputs(Definition lowered) {
    List<Action> outputs = new ArrayList<>();
    lowered.stores().forEach((slot, value) -> outputs.add(new Action.Store(slot, value)));
    for (Gather gather : lowered.gathers()) {
      Expr term = gather.total().isMaximum() ? gather.term() : gather.term().unscaled();
      outputs.add(new Action.Accumulate(gather, term));
    }
    return outputs;
  }

  private Part seeds(Axis axis, Lowering lowering, int mostCost) {
    List<Action> outputs = new ArrayList<>();
    for (Expr carry : scratch.carries(axis)) {
      outputs.add(new Action.Leave(carry, lowering.withoutCarries(carry)));
    }
    List<List<Action>> loops = Splitter.split(outputs, lowering, mostCost);
    String name = definition.name() + ": first carries along " + axis.letter();
    return part(name, loops, scratch.forSeeds(loops), lowering);
  }

  private Part part(String name, List<List<Action>> loops, Scratch memory, Lowering lowering) {
    List<Listing> listings = new ArrayList<>();
    for (List<Action> loop : loops) {
      Listing listing = new Lister(shape, lowering, memory, definition.divertible()).list(loop);
      listings.add(listing);
      listing.addresses().forEach(address -> addNew(areas, address.area()));
      listing.broadcasts().forEach(broadcast -> addNew(uniforms, broadcast.uniform()));
    }
    handedOnPeriod = Math.max(handedOnPeriod, memory.handedOnPeriod());
    return new Part(name, listings, !memory.handedOn().isEmpty());
  }

  private static <T> void addNew(List<T> list, T element) {
    if (!list.contains(element)) {
      list.add(element);
    }
  }

  public Shape shape() {
    return shape;
  }

  public Map<Slot, Reach> reads() {
    return reads;
  }

  public Set<Slot> writes() {
    return definition.stores().keySet();
  }

  /**
   * Returns whether it writes a slot that it reads at other sites. It must then take a whole block
   * in order, with its carries seeded before any row is written.
   */
  public boolean overwritesWhatItReads() {
    return overwritesWhatItReads;
  }

  /** Returns what a {@link Frame} must place, in its order. */
  public List<Area> areas() {
    return areas;
  }

  public List<Expr> uniforms() {
    return uniforms;
  }

  /** Returns the total of each vector that it leaves for a row. */
  public List<Total> totals() {
    return scratch.totals();
  }

  /** Returns how many values each site leaves for the next along y or z. */
  public int carries(Axis axis) {
    return scratch.carries(axis).size();
  }

  /** Returns how many values of each site its loops hand each other, at most. */
  public int handedOn() {
    return handedOnPeriod;
  }

  public Part rows() {
    return rows;
  }

  /** Returns the loops that compute what the row or plane before would have left. */
  public Part seeds(Axis axis) {
    return axis == Axis.Y ? seedsY : seedsZ;
  }

  public List<Part> parts() {
    return List.of(rows, seedsY, seedsZ);
  }

  /** Returns a task for each loop that has the JIT compile it. Till then it is 100 times slower. */
  public List<Runnable> warmUps(Map<Slot, Strides> strides) {
    List<Runnable> tasks = new ArrayList<>();
    for (Part part : parts()) {
      for (int i = 0; i < part.listings.size(); i++) {
        int number = i;
        tasks.add(() -> part.loops(strides)[number].warmUp(() -> idleFrame(strides)));
      }
    }
    return tasks;
  }

  /** All its areas lie on top of each other. */
  private Frame idleFrame(Map<Slot, Strides> strides) {
    long perSite = 1L + handedOnPeriod + totals().size() + carries(Axis.Y) + carries(Axis.Z);
    long below = 0;
    long above = 0;
    for (Area area : areas) {
      if (area.source() instanceof Slot slot && strides.containsKey(slot)) {
        Strides known = strides.get(slot);
        Reach reach = reads.getOrDefault(slot, new Reach(Halo.NONE, Halo.NONE));
        below = Math.max(below, reach.down().y() * known.row() + reach.down().z() * known.plane());
        above =
            Math.max(above, (reach.up().y() + 1L) * known.row() + reach.up().z() * known.plane());
      }
    }
    long margin = 2L * IDLE_VECTORS * perSite * Layout.VECTOR_BYTES;
    MemorySegment memory = Arena.ofAuto().allocate(below + above + 2 * margin, Layout.VECTOR_BYTES);
    Frame idle = new Frame(areas.size(), IDLE_VECTORS);
    for (int area = 0; area < areas.size(); area++) {
      idle.place(area, Simd.origin(memory) + below + margin, 0, 0);
    }
    idle.uniforms = new double[uniforms.size()];
    idle.fields = memory;
    idle.outputs = memory;
    idle.scratch = memory;
    return idle;
  }

  /** Loops that follow each other on every row. */
  public final class Part {
    private final String name;
    private final List<Listing> listings;
    private final boolean rowByRow;
    private final Map<Map<Slot, Strides>, Loop[]> compiled = new LinkedHashMap<>(4, 0.75f, true);

    private Part(String name, List<Listing> listings, boolean handsOn) {
      this.name = name;
      this.listings = listings;
      rowByRow = listings.size() > 1 && (handsOn || overwritesWhatItReads || hasCarries());
    }

    private boolean hasCarries() {
      return carries(Axis.Y) + carries(Axis.Z) > 0;
    }

    /** Returns whether each row must go through all loops before the next. */
    public boolean isRowByRow() {
      return rowByRow;
    }

    /** Makes the classes when first asked. Strides that are left out come from the frame. */
    public synchronized Loop[] loops(Map<Slot, Strides> strides) {
      Map<Slot, Strides> used = new HashMap<>(strides);
      used.keySet().removeIf(slot -> !areas.contains(new Area(Area.Kind.SLOT, slot)));
      Loop[] loops =
          compiled.computeIfAbsent(
              used,
              _ ->
                  listings.stream()
                      .map(
                          listing ->
                              Bytecode.compile(
                                  name, listing, areas, uniforms, used, rowByRow || this == seedsY))
                      .toArray(Loop[]::new));
      if (compiled.size() > MOST_LAYOUTS) {
        compiled.remove(compiled.keySet().iterator().next());
      }
      return loops;
    }

    public String source() {
      StringBuilder source = new StringBuilder();
      for (int i = 0; i < listings.size(); i++) {
        String part = listings.size() == 1 ? "" : " (" + (i + 1) + " of " + listings.size() + ")";
        source.append(Printer.source('"' + name + part + '"', listings.get(i))).append('\n');
      }
      return source.toString();
    }
  }
}
