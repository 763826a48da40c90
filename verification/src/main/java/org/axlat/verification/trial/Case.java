package org.axlat.verification.trial;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.Epoch;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Provenance;
import org.axlat.kernel.Stepping;
import org.axlat.verification.fields.Box;
import org.axlat.verification.reference.AxionTerms;
import org.axlat.verification.reference.Equations;
import org.axlat.verification.reference.Physics;

/** A theory in a box, and how it is stepped. */
public record Case(Lattice lattice, Physics physics, double dt, int order, int threads) {
  public static final double DT = 0.1;

  public Case(Lattice lattice, Physics physics) {
    this(lattice, physics, DT, 2, 1);
  }

  public Case withDt(double step) {
    return new Case(lattice, physics, step, order, threads);
  }

  public Case withOrder(int value) {
    return new Case(lattice, physics, dt, value, threads);
  }

  public Case withThreads(int count) {
    return new Case(lattice, physics, dt, order, count);
  }

  public Case withPhysics(Physics value) {
    return new Case(lattice, value, dt, order, threads);
  }

  public Case changingAxion(UnaryOperator<AxionTerms> change) {
    return withPhysics(physics.changingAxion(change));
  }

  public Box box() {
    return Box.of(lattice);
  }

  public Equations equations() {
    return new Equations(lattice, physics, dt, order);
  }

  public Stepping stepping() {
    return new Stepping(dt, order);
  }

  public Outline outline() {
    return new Outline(lattice, physics.theory(), stepping());
  }

  /** How its states are staggered. */
  public Provenance provenance(Optional<Epoch> epoch) {
    return new Provenance(
        dt, physics.isImplicit() ? AxionField.Scheme.IMPLICIT : AxionField.Scheme.EXPLICIT, epoch);
  }

  public String name() {
    return outline().name();
  }
}
