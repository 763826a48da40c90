package org.axlat.kernel.internal.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Parameters;
import org.axlat.kernel.internal.algebra.Place;
import org.axlat.kernel.internal.compiler.Definition;
import org.axlat.kernel.internal.compiler.Gather;
import org.axlat.kernel.internal.compiler.Interpreter;
import org.axlat.kernel.internal.compiler.PlainFields;
import org.axlat.kernel.internal.compiler.RandomFormulas;
import org.axlat.kernel.internal.compiler.RowProgram;
import org.axlat.kernel.internal.compiler.Shape;
import org.axlat.kernel.internal.compiler.Stencil;
import org.axlat.kernel.internal.compiler.Total;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Grid;
import org.axlat.kernel.internal.lattice.Halo;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.lattice.WholeLattice;
import org.axlat.kernel.internal.parallel.Ranks;
import org.axlat.kernel.internal.parallel.ThreadRanks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Seeded random stages, compiled and run as one pass on blocks and ranks, against the same formulas
 * one after the other: bit for bit in the kernel's interpreter, and to rounding in plain arrays.
 */
class RandomPassTest {
  private static final List<Slot> SLOTS = Stream.of("a", "b", "c", "d").map(Slot::new).toList();
  private static final Total SUM = Total.sum("sum");
  private static final Total LARGEST = Total.maximum("largest");

  /** A box and how it is shared out. The tall ones have several tiles, and rows inside the rims. */
  private record Cutting(int nx, int ny, int nz, int threads, int ranks) {
    Box box() {
      return new Box(nx, ny, nz, 1, 0);
    }
  }

  private static final List<Cutting> CUTTINGS =
      List.of(
          new Cutting(5, 21, 13, 1, 1),
          new Cutting(19, 5, 4, 3, 1),
          new Cutting(3, 18, 20, 1, 2),
          new Cutting(2, 2, 3, 6, 1),
          new Cutting(9, 6, 5, 2, 4),
          new Cutting(16, 1, 23, 2, 1),
          new Cutting(1, 11, 19, 1, 3),
          new Cutting(1, 1, 27, 1, 1),
          new Cutting(7, 26, 12, 2, 1));

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("axlat.test.seeds", 3 * CUTTINGS.size()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void stagesThatFollowEachOther(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Definition> stages = new ArrayList<>();
    for (int count = random.nextInt(1, 5); count > 0; count--) {
      stages.add(stage(random, 2, count == 1));
    }
    assertRightOn(seed, stages);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void aStageThatIsTooLongForOneLoop(int seed) {
    Definition stage;
    int terms = 20;
    do {
      stage = stage(new SplittableRandom(seed), terms, true);
      terms *= 2;
    } while (Stencil.of(stage, Shape.of(cutting(seed).box())).rows().loops(Map.of()).length < 3);
    assertRightOn(seed, List.of(stage));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aStageThatOverwritesWhatItReads(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Map<Slot, Expr> stores = new LinkedHashMap<>();
    for (Slot slot : SLOTS.subList(0, 2)) {
      Expr value = new RandomFormulas(random, SLOTS.subList(2, 4)).sum(seed % 4 == 0 ? 12 : 1, 1);
      for (int term = 0; term < 3; term++) {
        Place place =
            new Place(
                SLOTS.get(random.nextInt(2)),
                random.nextInt(-1, 3),
                random.nextInt(-1, 3),
                random.nextInt(-1, 3));
        value = value.times(0.5).plus(Expr.load(place));
      }
      stores.put(slot, value);
    }
    assertRightOn(seed, List.of(new Definition("in place", stores, List.of())));
  }

  @Test
  void aStencilThatReachesPastTheGhostsIsRefused() {
    Layout layout = Layout.of(new Box(8, 4, 4, 1, 0), 1, 1, 0);
    Slot slot = SLOTS.getFirst();
    try (Grid grid = new Grid(layout, Ranks.ALONE, Map.of(slot, new Halo(1, 1, 1)))) {
      Passes passes = new Passes(grid, new Parameters());
      for (Axis axis : Axis.ALL) {
        List<Gather> far = List.of(SUM.of(Expr.load(slot).shifted(axis, -2)));
        assertThrows(
            IllegalArgumentException.class,
            () -> passes.of(List.of(new Definition("far", Map.of(), far))));
      }
    }
  }

  /** It changes one or two slots, which it reads only on the site, from the others. */
  private static Definition stage(SplittableRandom random, int terms, boolean gathers) {
    List<Slot> slots = new ArrayList<>(SLOTS);
    Collections.shuffle(slots, random);
    int written = random.nextInt(1, 3);
    RandomFormulas formulas = new RandomFormulas(random, slots.subList(written, slots.size()));
    int reach = random.nextInt(3);
    Map<Slot, Expr> stores = new LinkedHashMap<>();
    for (int i = 0; i < written; i++) {
      Expr old = Expr.load(slots.get(random.nextInt(written + 1)));
      stores.put(slots.get(i), formulas.sum(terms, reach).times(0.5 / terms).plus(old.times(0.5)));
    }
    List<Gather> totals =
        List.of(SUM.of(formulas.sum(1, reach).times(3)), LARGEST.of(formulas.sum(1, reach)));
    return new Definition("random", stores, gathers ? totals : List.of());
  }

  private static Cutting cutting(int seed) {
    return CUTTINGS.get(seed % CUTTINGS.size());
  }

  /** The second run starts from the ghosts that the first has left. */
  private static void assertRightOn(int seed, List<Definition> stages) {
    Cutting cutting = cutting(seed);
    ThreadRanks.run(
        cutting.ranks(),
        ranks -> {
          Parameters parameters = RandomFormulas.parameters();
          PlainFields plain = new PlainFields(cutting.box(), parameters, SLOTS);
          try (Grid grid = grid(cutting.box(), cutting.threads(), ranks, stages, plain);
              Grid alone = grid(cutting.box(), 1, Ranks.ALONE, stages, plain)) {
            Pass pass = new Passes(grid, parameters).of(stages);
            for (int run = 0; run < 2; run++) {
              pass.run();
              for (Definition stage : stages) {
                stage.gathers().forEach(gather -> assertTotal(gather, plain, parameters));
                plain.assign(stage.stores());
                interpret(stage, new Interpreter(alone, parameters));
              }
              for (Slot slot : SLOTS) {
                double[] computed = WholeLattice.read(grid, slot);
                assertArrayEquals(plain.get(slot), computed, 1e-10, slot.name());
                assertArrayEquals(WholeLattice.read(alone, slot), computed, slot.name());
              }
            }
          }
        });
  }

  private static void assertTotal(Gather gather, PlainFields plain, Parameters parameters) {
    DoubleStream terms = Arrays.stream(plain.evaluate(gather.term()));
    OptionalDouble expected =
        gather.total().isMaximum() ? terms.map(Math::abs).max() : terms.average();
    assertEquals(expected.orElseThrow(), parameters.get(gather.total().symbol()), 1e-10);
  }

  private static void interpret(Definition stage, Interpreter interpreter) {
    Map<Slot, double[]> results = new HashMap<>();
    stage
        .stores()
        .forEach(
            (slot, formula) -> {
              RowProgram program = interpreter.program(List.of(formula));
              results.put(
                  slot, WholeLattice.gather(interpreter.grid(), row -> program.evaluate(row)[0]));
            });
    results.forEach((slot, values) -> WholeLattice.write(interpreter.grid(), slot, values));
  }

  /** It has no more ghosts than the compiler asks for. */
  private static Grid grid(
      Box box, int threads, Ranks ranks, List<Definition> stages, PlainFields plain) {
    Map<Slot, Halo> halos = new LinkedHashMap<>();
    SLOTS.forEach(slot -> halos.put(slot, Halo.NONE));
    for (Definition stage : stages) {
      Stencil.of(stage, Shape.of(box))
          .reads()
          .forEach((slot, reach) -> halos.merge(slot, reach.halo(), Halo::union));
    }
    Grid grid = new Grid(Layout.of(box, threads, ranks.size(), ranks.rank()), ranks, halos);
    SLOTS.forEach(slot -> WholeLattice.write(grid, slot, plain.get(slot)));
    return grid;
  }
}
