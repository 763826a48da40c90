package org.axlat.driver.report;

import static org.axlat.driver.report.plot.Chart.Stroke.SOLID;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.axlat.driver.report.plot.Chart;
import org.axlat.driver.report.plot.Palette;

/** The charts of the energy density; {@code parts} are columns of the series. */
record EnergyCharts(Columns series, List<String> parts, String timeLabel) {
  Chart densities() {
    Chart chart = new Chart("Energy and its parts", timeLabel, "energy density ρ").logarithmicY();
    double floor = addSizes(chart, "total", Palette.INK, series.get("energy"));
    return chart.noLowerThan(Math.min(floor, addParts(chart, _ -> 1)));
  }

  Chart shares() {
    Chart chart = new Chart("Shares of the energy", timeLabel, "part / total").logarithmicY();
    return chart.noLowerThan(addParts(chart, row -> series.get("energy")[row]));
  }

  Chart change() {
    double[] energy = series.get("energy");
    double[] change = Arrays.stream(energy).map(value -> value - energy[0]).toArray();
    return new Chart("Change of the total energy", timeLabel, "ρ(t) − ρ(0)")
        .add("", Palette.INK, SOLID, series.get("time"), change);
  }

  private double addParts(Chart chart, IntToDoubleFunction unit) {
    double floor = Double.POSITIVE_INFINITY;
    for (String column : parts) {
      double[] part = series.get(column);
      double[] values =
          IntStream.range(0, part.length)
              .mapToDouble(i -> part[i] / unit.applyAsDouble(i))
              .toArray();
      String words = column.replaceFirst("^energy_", "").replace('_', ' ');
      String name = words.equals("mu") ? "μ" : words.replace("higgs", "Higgs");
      floor =
          Math.min(floor, addSizes(chart, name, Palette.distinct(parts.indexOf(column)), values));
    }
    return floor;
  }

  /**
   * Draws the size of an energy, since a potential may be negative. Returns how low the axis must
   * reach for it: to where it starts, but not into each dip on its way through zero.
   */
  private double addSizes(Chart chart, String name, String colour, double[] values) {
    double[] sizes = Arrays.stream(values).map(Math::abs).toArray();
    boolean negative = Arrays.stream(values).anyMatch(value -> value < 0);
    chart.add(negative ? "|" + name + "|" : name, colour, SOLID, series.get("time"), sizes);
    double first = sizes[0];
    Arrays.sort(sizes);
    double typical = sizes[sizes.length / 2];
    double floor = (first > 0 ? Math.min(first, typical) : typical) / 10;
    return floor > 0 ? floor : Double.POSITIVE_INFINITY;
  }
}
