package org.axlat.driver.health;

import java.util.Optional;

/** How far a row of the series strays from a law that the equations keep, as a pure number. */
interface Drift {
  /** Takes the next row. */
  void add(double[] row);

  /** Returns a row's drift, in the light of the rows so far; 0.01 is one per cent. */
  double at(double[] row);

  /** Says so if the first row is off the law already. */
  default Optional<String> startWarning() {
    return Optional.empty();
  }

  /** Returns what is kept, such as "energy". */
  String name();

  /** Returns what the drift is a share of, such as "the fields' energy". */
  String scale();
}
