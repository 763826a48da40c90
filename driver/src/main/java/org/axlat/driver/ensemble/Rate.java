package org.axlat.driver.ensemble;

import java.util.List;
import org.axlat.driver.console.Words;
import org.axlat.kernel.statistics.RateFit;
import org.axlat.kernel.statistics.Verdict;

/** Γ_diff or Γ₅, and how it was found. */
public record Rate(Kind kind, Method method, RateFit fit) {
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
    ALL_ORIGINS("N_cs2", "slope of <N_cs^2>/Vol, from every time origin"),
    ONE_ORIGIN("N_cs2", "slope of <N_cs^2>/Vol, from t = 0"),
    MEAN_MU("mu", "exponential fit to <mu>"),
    MU_CORRELATION("mu_correlation", "exponential fit to <mu(t0) mu(t0 + t)>"),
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

  public boolean isLinear() {
    return fit.verdict() == Verdict.LINEAR;
  }

  String label() {
    return kind.label;
  }

  /** Returns the other rate, which is this one times a factor. */
  Rate implying(Kind other, double factor) {
    return new Rate(
        other,
        Method.IMPLIED,
        new RateFit(
            factor * fit.value(),
            factor * fit.error(),
            fit.from(),
            fit.to(),
            fit.verdict(),
            List.of()));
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
    return label() + ": " + fit.verdict().description() + slope;
  }
}
