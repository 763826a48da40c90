package org.axlat.driver.health;

/** On a fixed background: the energy gained, less the work of the expansion. */
record BalanceDrift(int column) implements Drift {

  @Override
  public void add(double[] row) {}

  @Override
  public double at(double[] row) {
    return row[column];
  }

  @Override
  public String name() {
    return "balance";
  }

  @Override
  public String scale() {
    return "the energy";
  }
}
