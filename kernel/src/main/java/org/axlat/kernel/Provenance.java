package org.axlat.kernel;

import java.util.Objects;
import java.util.Optional;

/**
 * What {@link Simulation#adopt} must know of fields that were written.
 *
 * @param dt the step for which they are staggered; 0 if all are at one time
 * @param scheme which E they hold, if they have an axion and dt is not 0
 * @param epoch their time, s and H; empty for the start of a history
 */
public record Provenance(double dt, AxionField.Scheme scheme, Optional<Epoch> epoch) {
  /** Fields that are all at time 0. */
  public static final Provenance SYNCHRONOUS =
      new Provenance(0, AxionField.Scheme.EXPLICIT, Optional.empty());

  /** Refuses a negative dt, and an epoch that no run can have reached. */
  public Provenance {
    Require.notNegative("dt", dt);
    Objects.requireNonNull(scheme, "scheme");
    epoch.ifPresent(
        moment -> {
          Require.finite("time", moment.time());
          Require.positive("scale_factor", moment.scaleFactor());
          Require.finite("hubble", moment.hubble());
        });
  }
}
