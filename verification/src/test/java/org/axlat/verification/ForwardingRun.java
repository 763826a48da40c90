package org.axlat.verification;

import org.axlat.kernel.Epoch;
import org.axlat.kernel.Provenance;
import org.axlat.kernel.Reading;
import org.axlat.kernel.ShellTable;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Run;

/** A run that does what another does, for a fault to override one method. */
class ForwardingRun implements Run {
  private final Case setting;
  final Run real;

  ForwardingRun(Case setting, Run real) {
    this.setting = setting;
    this.real = real;
  }

  ForwardingRun(Run real) {
    this(real.setting(), real);
  }

  @Override
  public Case setting() {
    return setting;
  }

  @Override
  public void read(String name, long firstSite, double[] values, int count) {
    real.read(name, firstSite, values, count);
  }

  @Override
  public void adopt(Provenance provenance) {
    real.adopt(provenance);
  }

  @Override
  public void advance(int steps) {
    real.advance(steps);
  }

  @Override
  public void stepBack() {
    real.stepBack();
  }

  @Override
  public Reading observe() {
    return real.observe();
  }

  @Override
  public Reading observeAndStep() {
    return real.observeAndStep();
  }

  @Override
  public ShellTable shells() {
    return real.shells();
  }

  @Override
  public Epoch epoch() {
    return real.epoch();
  }

  @Override
  public void close() {
    real.close();
  }
}
