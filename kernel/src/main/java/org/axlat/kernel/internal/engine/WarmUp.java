package org.axlat.kernel.internal.engine;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.axlat.kernel.internal.compiler.Definition;
import org.axlat.kernel.internal.compiler.Shape;
import org.axlat.kernel.internal.compiler.Stencil;
import org.axlat.kernel.internal.lattice.Box;

/** Has the JIT compile a model's loops while its fields are still being set up. */
public final class WarmUp {
  /** From here on, the start outlasts all compilations, one after the other. */
  private static final long SITES_FOR_ONE_COMPILER = 8_000_000;

  private WarmUp() {}

  /**
   * Returns at once. Two threads let two compilers work together; but each of those holds much
   * memory, which adds to the peak of the start, so on a large lattice they take turns.
   */
  public static void begin(Program program) {
    Box box = program.equations().box();
    daemon(
        () -> {
          Deque<Runnable> tasks = new ConcurrentLinkedDeque<>();
          for (Definition definition : program.all()) {
            tasks.addAll(Stencil.of(definition, Shape.of(box)).warmUps());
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
