package org.axlat.driver.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.axlat.driver.console.Words;
import org.axlat.driver.files.Table;
import org.axlat.kernel.statistics.FitOptions;

/**
 * The rates of an ensemble.
 *
 * @param members those that it rests on
 * @param options the burn-in and the window that the folder asks for
 * @param squares the fit to ⟨N_cs²⟩(t), which is among the rates unless μ decays
 * @param rates with the one that the ensemble measures best coming last
 */
public record Summary(
    Ensemble ensemble,
    List<Member> members,
    FitOptions options,
    Rate squares,
    List<Rate> rates,
    EnsembleHealth health) {

  /** Fits the series of finished members, of which there must be at least one. */
  public static Summary of(Ensemble ensemble, List<Member> members) {
    FitOptions options = FitFile.read(ensemble);
    Fits fits = new Fits(ensemble.config(), options);
    EnsembleHealth health = new EnsembleHealth(ensemble.config());
    for (Member member : members) {
      Table series = member.series();
      fits.add(member, series);
      health.add(member, series);
    }
    FitFile.requireWithin(options, fits.lastTime());
    Rate squares = fits.squares();
    return new Summary(ensemble, members, options, squares, fits.rates(squares), health);
  }

  /** Returns the fits that have a curve, the main one first. */
  public List<Rate> curves() {
    List<Rate> curves = new ArrayList<>(rates.reversed());
    curves.removeIf(rate -> rate.method() == Rate.Method.IMPLIED);
    if (!curves.contains(squares)) {
      curves.add(squares);
    }
    return curves;
  }

  /** Returns the result for standard output. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Finished "
            + ensemble.path()
            + " with "
            + (members.size() == 1 ? "1 member" : members.size() + " members")
            + choices().map(choices -> "; " + choices).orElse(""));
    for (Rate rate : rates) {
      if (rate.isLinear() || rate.method() != Rate.Method.IMPLIED) {
        lines.add(withCaveat(rate.line()));
      }
    }
    return lines;
  }

  /** Says what the user has chosen of the fits. */
  public Optional<String> choices() {
    List<String> choices = new ArrayList<>();
    if (options.burnIn() > 0) {
      choices.add("t counts from a burn-in of " + Words.rounded(options.burnIn(), 6));
    }
    if (options.hasWindow()) {
      choices.add("the window is that of --fit-window");
    }
    return choices.stream().reduce((a, b) -> a + ", and " + b);
  }

  /** Adds to what is said of a rate any doubt about the runs that it comes from. */
  public String withCaveat(String text) {
    return text + health.caveat().map(caveat -> "; but " + caveat).orElse("");
  }
}
