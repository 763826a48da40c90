package org.axlat.kernel.internal.engine;

import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.axlat.kernel.internal.compiler.Definition;
import org.axlat.kernel.internal.compiler.Shape;
import org.axlat.kernel.internal.compiler.Stencil;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Halo;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.lattice.Strides;

/** Has the JIT compile a model's loops while its fields are still being set up. */
public final class WarmUp {
  /** From here on, the start outlasts all compilations, one after the other. */
  private static final long SITES_FOR_ONE_COMPILER = 8_000_000;

  /** From here on, a few cold passes cost more than waiting for the JIT. */
  private static final long SITES_WORTH_WAITING_FOR = 20_000;

  /** After more cold site-updates than these, C2 would start on a loop from its middle. */
  private static final long MOST_COLD_UPDATES = 30_000;

  private WarmUp() {}

  /** Returns how often a pass may run before it waits for the JIT. */
  static long coldRuns(Box box) {
    return isWorthIt(box) ? 0 : MOST_COLD_UPDATES / box.sites();
  }

  private static boolean isWorthIt(Box box) {
    return box.sites() >= SITES_WORTH_WAITING_FOR;
  }

  /** Returns the strides to compile in. Small lattices share their loops, and the JIT's work. */
  static Map<Slot, Strides> fixedStrides(Layout layout, Map<Slot, Halo> halos) {
    Map<Slot, Strides> strides = new HashMap<>();
    if (isWorthIt(layout.box())) {
      halos.forEach((slot, halo) -> strides.put(slot, layout.strides(halo)));
    }
    return strides;
  }

  /**
   * Returns at once. Two threads let two compilers work together; but each of those holds much
   * memory, which adds to the peak of the start, so on a large lattice they take turns.
   */
  public static void begin(Program program, Layout layout) {
    Box box = layout.box();
    daemon(
        () -> {
          Map<Slot, Strides> strides = fixedStrides(layout, program.halos(layout));
          Deque<Runnable> tasks = new ConcurrentLinkedDeque<>();
          for (Definition definition : program.all()) {
            tasks.addAll(Stencil.of(definition, Shape.of(box)).warmUps(strides));
          }
          if (box.sites() < SITES_FOR_ONE_COMPILER) {
            daemon(() -> work(tasks));
          }
          work(tasks);
        });
  }

  private static void work(Deque<Runnable> tasks) {
    for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
      task.run();
    }
  }

  private static void daemon(Runnable task) {
    Thread.ofPlatform().daemon().name("warm-up").start(task);
  }
}
