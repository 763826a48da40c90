package org.axlat.driver.report;

import java.util.List;
import java.util.stream.Stream;
import org.axlat.driver.report.plot.Chart;
import org.axlat.kernel.Quantity;

/** The words and the scale of one column's chart. */
record Caption(String column, String title, String label, boolean logarithmic) {
  private static final String SHELL_ENERGY = "energy density in the shell";

  static final List<Caption> OF_SERIES =
      List.of(
          new Caption("scale_factor", "Scale factor", "s", false),
          new Caption("hubble", "Hubble rate", "H", true),
          new Caption("xi", "Strength of the instability", "ξ = e^{2} g ⟨ȧ⟩/(2H)", false),
          new Caption("mu", "Chemical potential", "μ", false),
          new Caption("n_cs", "Chern-Simons number", "n_{cs}", false),
          new Caption("phi2", "Higgs field", "⟨|φ|^{2}⟩", false),
          new Caption("axion_mean", "Mean of the axion", "⟨a⟩", false),
          new Caption("axion_dot_mean", "Speed of the axion", "⟨ȧ⟩ in cosmic time", false),
          new Caption("axion_variance", "Variance of the axion", "⟨a^{2}⟩ − ⟨a⟩^{2}", true),
          new Caption("iterations", "Implicit solve", "iterates per step", false),
          new Caption("friedmann", "Friedmann residual", "3 M_{P}^{2} H^{2}/ρ − 1", false),
          new Caption("balance", "Balance of energy and work", "residual / energy", false),
          new Caption("gauss", "Gauss’s law", "residual / largest term", true));

  static final List<Caption> OF_SPECTRA =
      List.of(
          new Caption("magnetic_plus", "Magnetic, helicity + (curl A = +k A)", SHELL_ENERGY, true),
          new Caption("magnetic_minus", "Magnetic, helicity − (curl A = −k A)", SHELL_ENERGY, true),
          new Caption("electric", "Electric", SHELL_ENERGY, true),
          new Caption("helicity", "Helicity", "⟨A·B⟩ in the shell", false),
          new Caption("phi2", "Higgs field", "⟨|φ|^{2}⟩ in the shell", true),
          new Caption("axion", "Axion", "variance in the shell", true));

  /** Returns a caption for each quantity. One that has no words here comes last, under its name. */
  static List<Caption> of(List<Quantity> quantities, List<Caption> known) {
    List<String> names = quantities.stream().map(Quantity::name).toList();
    List<String> worded = known.stream().map(Caption::column).toList();
    return Stream.concat(
            known.stream().filter(caption -> names.contains(caption.column)),
            names.stream().filter(name -> !worded.contains(name)).map(Caption::plain))
        .toList();
  }

  private static Caption plain(String column) {
    return new Caption(column, column, column, false);
  }

  Chart chart(String xLabel) {
    Chart chart = new Chart(title, xLabel, label);
    return logarithmic ? chart.logarithmicY() : chart;
  }
}
