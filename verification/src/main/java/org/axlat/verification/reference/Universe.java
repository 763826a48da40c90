package org.axlat.verification.reference;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.axlat.kernel.Epoch;
import org.axlat.kernel.FixedExpansion;
import org.axlat.kernel.Friedmann;
import org.axlat.kernel.Ingredient;

/** The scale factor s in the program's time τ, where dt_cosmic = s^α dτ. */
public sealed interface Universe {
  double alpha();

  double scaleFactor(Clock clock);

  /** H, for a clock whose r is at the time of its u. */
  double hubble(Clock clock);

  /** The inverse of {@link #epoch}. */
  Clock clock(Epoch epoch);

  /** The same for the kernel. */
  Optional<Ingredient> ingredient();

  default Epoch epoch(Clock clock) {
    return new Epoch(clock.time(), scaleFactor(clock), hubble(clock));
  }

  /** d_p = duration × s^(α + p). */
  default double weight(Clock clock, double duration, int p) {
    return duration * pow(scaleFactor(clock), alpha() + p);
  }

  /** The expansion of a fluid with pressure w ρ, whatever the fields do. */
  record Fixed(double w, double hubble, double alpha) implements Universe {
    public static final Fixed FLAT = new Fixed(0, 0, 0);

    @Override
    public double scaleFactor(Clock clock) {
      double q = 1.5 * (1 + w) - alpha;
      return q == 0 ? exp(hubble * clock.time()) : pow(1 + q * hubble * clock.time(), 1 / q);
    }

    @Override
    public double hubble(Clock clock) {
      return hubble * pow(scaleFactor(clock), -1.5 * (1 + w));
    }

    @Override
    public Clock clock(Epoch epoch) {
      return new Clock(epoch.time(), 1, 0);
    }

    @Override
    public Optional<Ingredient> ingredient() {
      return equals(FLAT) ? Optional.empty() : Optional.of(new FixedExpansion(w, hubble, alpha));
    }
  }

  /**
   * The expansion that the fields' own energy drives.
   *
   * @param hubble H at the start; empty to take it from the energy
   */
  record SelfConsistent(double planckMass, OptionalDouble hubble, double alpha)
      implements Universe {
    public SelfConsistent(double planckMass, double alpha) {
      this(planckMass, OptionalDouble.empty(), alpha);
    }

    @Override
    public double scaleFactor(Clock clock) {
      return pow(clock.u(), 2 / (3 - alpha));
    }

    @Override
    public double hubble(Clock clock) {
      return clock.r() * 2 / ((3 - alpha) * clock.u() * pow(scaleFactor(clock), alpha));
    }

    @Override
    public Clock clock(Epoch epoch) {
      double s = epoch.scaleFactor();
      double u = pow(s, (3 - alpha) / 2);
      return new Clock(epoch.time(), u, epoch.hubble() * (3 - alpha) * u * pow(s, alpha) / 2);
    }

    @Override
    public Optional<Ingredient> ingredient() {
      return Optional.of(new Friedmann(planckMass, hubble, alpha));
    }

    /** r += duration (3 − α)/(12 M_P² u) Σ (α + p) s^(α + p) mean(term). */
    Clock pulled(Clock clock, double duration, List<Term> terms) {
      double sum = 0;
      for (Term term : terms) {
        int p = term.power();
        sum += (alpha + p) * weight(clock, duration, p) * term.density().mean();
      }
      double pull = (3 - alpha) / (12 * planckMass * planckMass * clock.u()) * sum;
      return new Clock(clock.time(), clock.u(), clock.r() + pull);
    }
  }
}
