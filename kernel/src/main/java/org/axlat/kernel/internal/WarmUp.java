package org.axlat.kernel.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.internal.blocks.Layout;

/**
 * Runs a model on a tiny lattice until the JIT takes an interest, so that the stencils compile
 * while the real fields are still being set up. Before that they are some hundred times slower.
 */
public final class WarmUp {
  private static final Lattice LATTICE = new Lattice(32, 6, 6, 1, 0);

  /** On that lattice, enough calls to pass the JVM's default thresholds. */
  private static final int ROUNDS = 150;

  /** From here on, a few cold sweeps cost more than all of the warm-up. */
  private static final long SITES_WORTH_WAITING_FOR = 20_000;

  private static final Map<Model, List<Thread>> BEGUN = new ConcurrentHashMap<>();

  private WarmUp() {}

  /** A thread each for the step and the measurement, so that two compilers can work at once. */
  public static void begin(Model model) {
    BEGUN.computeIfAbsent(
        model,
        _ ->
            List.of(
                repeat(model, evolution -> evolution.advance(1)),
                repeat(model, Evolution::measure)));
  }

  /**
   * Waits for a warm-up that has begun: cold sweeps would only take the cores from the compiler.
   */
  static void await(Model model, Lattice lattice) {
    if (lattice.sites() < SITES_WORTH_WAITING_FOR) {
      return;
    }
    try {
      for (Thread thread : BEGUN.getOrDefault(model, List.of())) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread repeat(Model model, Consumer<Evolution> work) {
    return Thread.ofPlatform()
        .daemon()
        .name("warm-up")
        .start(
            () -> {
              // The fields stay zero, so no dt can be too long.
              try (Fields fields = new Fields(Layout.of(LATTICE, 1), model, 0.1)) {
                Evolution evolution = new Evolution(fields);
                for (int round = 0; round < ROUNDS; round++) {
                  work.accept(evolution);
                }
              }
            });
  }
}
