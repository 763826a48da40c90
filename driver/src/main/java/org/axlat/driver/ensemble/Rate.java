package org.axlat.driver.ensemble;

import java.util.List;
import org.axlat.driver.console.Words;
import org.axlat.kernel.statistics.Diffusion;
import org.axlat.kernel.statistics.Finding;
import org.axlat.kernel.statistics.RateFit;
import org.axlat.kernel.statistics.Verdict;

/** Γ_diff or Γ₅, and how it was found; {@code reason} is the fit's verdict in words. */
public record Rate(Kind kind, Method method, RateFit fit, String reason) {
  /** Which rate it is. */
  public enum Kind {
    DIFFUSION("Gamma_diff"),
    DECAY("Gamma_5");

    private final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  /** What was fitted. */
  public enum Method {
    ALL_ORIGINS("N_cs2", "slope of Var(N_cs)/Vol, from every time origin"),
    ONE_ORIGIN("N_cs2", "slope of Var(N_cs)/Vol, from t = 0"),
    FREE_MU("N_cs2", "slope of Var(N_cs)/Vol, from every time origin, less the pull of mu"),
    MEAN_MU("mu", "exponential fit to <mu>"),
    MU_CORRELATION("mu_correlation", "exponential fit to Cov(mu(t0), mu(t0 + t))"),
    DRIFT("N_cs", "drift of <N_cs> at fixed mu"),
    IMPLIED("", "not measured, but implied by Gamma_5 = 6 Gamma_diff/T^3");

    private final String curve;
    private final String description;

    Method(String curve, String description) {
      this.curve = curve;
      this.description = description;
    }

    String curve() {
      return curve;
    }

    String description() {
      return description;
    }
  }

  /** A rate that was measured. */
  Rate(Method method, Finding finding) {
    this(
        switch (method) {
          case ALL_ORIGINS, ONE_ORIGIN, FREE_MU -> Kind.DIFFUSION;
          case MEAN_MU, MU_CORRELATION, DRIFT -> Kind.DECAY;
          case IMPLIED -> throw new IllegalArgumentException("an implied rate has no finding");
        },
        method,
        finding.fit(),
        finding.reason());
  }

  public boolean isLinear() {
    return fit.verdict() == Verdict.LINEAR;
  }

  String label() {
    return kind.label;
  }

  /** Returns the other rate, by the fluctuation-dissipation theorem. */
  Rate implied(double temperature) {
    double ratio = Diffusion.decayPerDiffusion(temperature);
    double factor = kind == Kind.DECAY ? 1 / ratio : ratio;
    return new Rate(
        kind == Kind.DECAY ? Kind.DIFFUSION : Kind.DECAY,
        Method.IMPLIED,
        new RateFit(
            factor * fit.value(),
            factor * fit.error(),
            fit.from(),
            fit.to(),
            fit.verdict(),
            List.of()),
        reason);
  }

  /** Returns it in one line, which has an equals sign only if there is a rate. */
  String line() {
    String number = Words.rounded(fit.value(), 4) + " +- " + Words.rounded(fit.error(), 2);
    String window = "t from " + Words.rounded(fit.from(), 6) + " to " + Words.rounded(fit.to(), 6);
    if (isLinear()) {
      String where = method == Method.IMPLIED ? "" : "; " + window;
      return label() + " = " + number + "  (" + method.description + where + ")";
    }
    String slope = Double.isNaN(fit.value()) ? "" : "; for " + window + " the fit gives " + number;
    return label() + ": " + reason + slope;
  }
}
