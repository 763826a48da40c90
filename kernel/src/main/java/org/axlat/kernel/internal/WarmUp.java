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

  /** From here on, the start outlasts both compilations, one after the other. */
  private static final long SITES_FOR_ONE_COMPILER = 8_000_000;

  private static final Map<Model, List<Thread>> BEGUN = new ConcurrentHashMap<>();

  private WarmUp() {}

  /**
   * A thread each for the step and the measurement lets two compilers work at once. Each holds
   * about 100 MB, which adds to the peak memory of the start, so on a large lattice they take
   * turns.
   */
  public static void begin(Lattice lattice, Model model) {
    Consumer<Evolution> step = evolution -> evolution.advance(1);
    Consumer<Evolution> measure = Evolution::measure;
    BEGUN.computeIfAbsent(
        model,
        _ ->
            lattice.sites() < SITES_FOR_ONE_COMPILER
                ? List.of(repeat(model, step), repeat(model, measure))
                : List.of(repeat(model, step.andThen(measure))));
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
