package org.axlat.kernel.internal;

import java.util.Map;
import org.axlat.kernel.Axion;
import org.axlat.kernel.Bookmark;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Measurement;
import org.axlat.kernel.Observable;
import org.jspecify.annotations.Nullable;

/**
 * Takes steps, and keeps what a run knows besides its fields.
 *
 * <p>n_cs is the change of ΣK⁰, and μ follows from it by the anomaly. Neither piles up rounding,
 * and both can be had again from a saved state and the ΣK⁰ of step 0.
 */
public final class Evolution {
  private final Fields fields;
  private final @Nullable ChemicalPotential chemical;
  private final Leapfrog leapfrog;
  private final @Nullable AxionStep axionStep;

  private long step;
  private int iterations;
  private double chernSimonsAtStart;
  private double chernSimons;
  private boolean startIsKnown;
  private boolean chernSimonsIsKnown;

  public Evolution(Fields fields) {
    this.fields = fields;
    chemical = fields.model().coupling() instanceof ChemicalPotential potential ? potential : null;
    leapfrog = muMoves() ? Leapfrog.withChernSimons(fields.grid, fields.model()) : fields.leapfrog;
    axionStep =
        fields.model().coupling() instanceof Axion axion
            ? new AxionStep(fields.grid, fields.parameters, fields.model(), axion)
            : null;
  }

  public long step() {
    return step;
  }

  /** Makes the fields, as they will be when next used, step 0 of a new run. */
  public void restart() {
    step = 0;
    iterations = 0;
    startIsKnown = false;
    chernSimonsIsKnown = false;
  }

  public Bookmark bookmark() {
    settle();
    return new Bookmark(step, chernSimonsAtStart, iterations);
  }

  public void resume(Bookmark bookmark) {
    step = bookmark.step();
    iterations = bookmark.iterations();
    chernSimonsAtStart = bookmark.chernSimonsAtStart();
    startIsKnown = true;
    chernSimonsIsKnown = false;
  }

  /** Finds the ΣK⁰ of step 0 and the present μ, where they are not known yet. */
  public void settle() {
    fields.awaitWarmUp();
    if (!startIsKnown || (muMoves() && !chernSimonsIsKnown)) {
      fields.meter.gatherChernSimons();
      takeChernSimons();
    }
    if (!startIsKnown) {
      chernSimonsAtStart = chernSimons;
      startIsKnown = true;
    }
    if (chemical != null) {
      double t2 = chemical.temperature() * chemical.temperature();
      fields.parameters.mu = chemical.mu() + (muMoves() ? 48 * gainPerVolume() / t2 : 0);
    }
  }

  public void advance(long steps) {
    fields.parameters.kick = fields.dt();
    fields.parameters.drift = fields.dt();
    for (long left = steps; left > 0; ) {
      settle();
      chernSimonsIsKnown = false;
      int taken = 1;
      if (axionStep != null) {
        iterations = axionStep.take(step + 1);
      } else {
        taken = leapfrog.take(left);
      }
      if (muMoves()) {
        takeChernSimons();
      }
      step += taken;
      left -= taken;
    }
  }

  public Measurement measure() {
    settle();
    Map<Observable, Double> values = fields.meter.measure(!chernSimonsIsKnown);
    if (!chernSimonsIsKnown) {
      takeChernSimons();
    }
    values.put(Observable.N_CS, chernSimons - chernSimonsAtStart);
    if (chemical != null) {
      double mu = fields.parameters.mu;
      double own = chemical.temperature() * chemical.temperature() * mu * mu / 24;
      values.put(Observable.MU, mu);
      values.put(Observable.ENERGY_MU, own + (chemical.fixed() ? 4 * mu * gainPerVolume() : 0));
    }
    if (axionStep != null) {
      values.put(Observable.ITERATIONS, (double) iterations);
    }
    double energy = 0;
    for (Map.Entry<Observable, Double> value : values.entrySet()) {
      energy += value.getKey().column().startsWith("energy_") ? value.getValue() : 0;
    }
    values.put(Observable.ENERGY, energy);
    return new Measurement(step, (double) step * fields.dt(), values);
  }

  private void takeChernSimons() {
    chernSimons = fields.meter.chernSimons();
    chernSimonsIsKnown = true;
  }

  private double gainPerVolume() {
    return (chernSimons - chernSimonsAtStart) / fields.lattice().volume();
  }

  private boolean muMoves() {
    return chemical != null && !chemical.fixed();
  }
}
