package org.axlat.kernel;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The results by name, as the records and enums of the first release. */
final class Released {
  private Released() {}

  static Measurement measurement(Reading reading) {
    Map<Observable, Double> values = new EnumMap<>(Observable.class);
    for (Observable observable : Observable.values()) {
      if (reading.values().containsKey(observable.column())) {
        values.put(observable, reading.get(observable.column()));
      }
    }
    return new Measurement(reading.step(), reading.time(), values);
  }

  static Spectra spectra(ShellTable table) {
    List<Spectra.Shell> shells = new ArrayList<>();
    for (int shell = 0; shell < table.size(); shell++) {
      Map<Spectrum, Double> values = new EnumMap<>(Spectrum.class);
      for (Spectrum spectrum : Spectrum.values()) {
        if (table.columns().containsKey(spectrum.column())) {
          values.put(spectrum, table.get(spectrum.column()).get(shell));
        }
      }
      long modes = Math.round(table.get("modes").get(shell));
      shells.add(new Spectra.Shell(table.get("k").get(shell), modes, values));
    }
    return new Spectra(table.step(), table.time(), shells);
  }

  static Bookmark bookmark(Resumption resumption) {
    Map<String, Double> numbers = resumption.numbers();
    Bookmark bookmark =
        new Bookmark(
            resumption.step(),
            numbers.getOrDefault("chern_simons_at_start", 0.0),
            numbers.getOrDefault("iterations", 0.0).intValue());
    Map<String, Double> held = Resumption.of(bookmark).numbers();
    if (numbers.entrySet().stream()
        .anyMatch(n -> n.getValue() != 0 && !held.containsKey(n.getKey()))) {
      throw new IllegalStateException("a bookmark cannot hold this run's state; use resumption()");
    }
    return bookmark;
  }
}
