package org.axlat.kernel.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.internal.blocks.Layout;

/**
 * Runs a model on a tiny lattice until the JIT takes an interest, so that the stencils compile
 * while the real fields are still being set up. Before that they are some hundred times slower.
 */
public final class WarmUp {
  private static final int ROUNDS = Integer.getInteger("rounds", 20);

  private static final Set<Model> BEGUN = ConcurrentHashMap.newKeySet();

  private WarmUp() {}

  public static void begin(Model model) {
    if (BEGUN.add(model)) {
      Thread.ofPlatform().daemon().name("axlat-warm-up").start(() -> run(model));
    }
  }

  private static void run(Model model) {
    // The fields stay zero, so no dt can be too long.
    try (Fields fields = new Fields(Layout.of(new Lattice(32, 3, 3, 1, 0), 1), model, 0.1)) {
      Evolution evolution = new Evolution(fields);
      for (int round = 0; round < ROUNDS; round++) {
        evolution.measure();
        evolution.advance(1);
      }
    }
  }
}
