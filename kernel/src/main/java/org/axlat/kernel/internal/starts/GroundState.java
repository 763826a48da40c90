package org.axlat.kernel.internal.starts;

import java.util.Collection;
import java.util.List;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Oscillator;

/**
 * An {@link Oscillator} at a background, with ω/4 in each half of a mode's energy. A negative mass²
 * counts as zero, since an unstable mode has no ground state.
 */
record GroundState(
    Oscillator oscillator,
    double inertia,
    double speed2,
    double mass2,
    double screening,
    double screeningRate) {
  /** Returns those of some groups. Refuses a mass that is not finite. */
  static List<GroundState> of(
      Equations equations, Collection<String> groups, Background background) {
    return equations.beginnings.oscillators().stream()
        .filter(oscillator -> groups.contains(oscillator.group()))
        .map(oscillator -> of(oscillator, background))
        .toList();
  }

  private static GroundState of(Oscillator oscillator, Background background) {
    String mass = "the mass^2 of the " + oscillator.group() + " field's fluctuations";
    return new GroundState(
        oscillator,
        background.evaluate(oscillator.inertia()),
        background.evaluate(oscillator.speed2()),
        Math.max(0, background.finite(mass, oscillator.mass2())),
        background.finite(mass, oscillator.screening()),
        background.finite(mass, oscillator.screeningRate()));
  }

  void addTo(GaussianFields fields) {
    fields.add(oscillator.fields(), this::fieldAmplitude);
    fields.add(oscillator.momenta(), this::velocityAmplitude);
  }

  /**
   * Adds −H δq to a scalar's velocity. Where that velocity is charge, the share that is screened
   * follows the background's phase instead, which makes no longitudinal E.
   */
  void addExpansion(GaussianFields fields, double hubble) {
    if (!oscillator.isVector() && (hubble != 0 || screeningRate != 0)) {
      fields.addScalar(
          oscillator.momenta().getFirst(),
          oscillator.fields().getFirst(),
          k2 -> (screeningRate - hubble * k2) / (k2 + screening) * fieldAmplitude(k2));
    }
  }

  private double omega(double k2) {
    return Math.sqrt(speed2 * (k2 + mass2 + screening));
  }

  private double fieldAmplitude(double k2) {
    return Math.sqrt(omega(k2) / (2 * inertia * speed2 * (k2 + mass2)));
  }

  /**
   * A charge drags along the longitudinal E that Gauss's law demands, which adds to its inertia.
   */
  private double velocityAmplitude(double k2) {
    return Math.sqrt(omega(k2) / (2 * inertia * (1 + screening / k2)));
  }
}
