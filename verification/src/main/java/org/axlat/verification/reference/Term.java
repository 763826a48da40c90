package org.axlat.verification.reference;

import org.axlat.verification.fields.Scalar;

/**
 * A term of the Hamiltonian, which weighs it by s^(α + power).
 *
 * @param column its name in the series
 */
record Term(String column, int power, Scalar density) {
  /** The physical energy density. */
  Scalar physical(double s) {
    return density.times(StrictMath.pow(s, power - 3));
  }
}
