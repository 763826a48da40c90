package org.axlat.verification.reference;

import org.axlat.kernel.Field;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Scalar;

/**
 * The step of the paper on ordinary arrays and one thread, written to be read and not to be fast.
 * It keeps about a kilobyte of heap per site while it steps. Not thread-safe.
 */
public final class Reference {
  private final Box box;
  private final Equations equations;
  private State state;
  private double chernSimonsAtStart;

  /** All fields zero, and μ as in the model. */
  public Reference(Lattice lattice, Model model, double dt) {
    box = Box.of(lattice);
    equations = new Equations(lattice, model, dt);
    state = State.of(box, model, _ -> box.uniform(0));
  }

  /** Sets a field from one value per site, x fastest. n_cs counts from the new state. */
  public void write(Field field, double[] values) {
    requireInModel(field);
    if (values.length != box.sites()) {
      throw new IllegalArgumentException(
          field.column() + " has " + values.length + " values for " + box.sites() + " sites");
    }
    state = state.with(field, new Scalar(box, values.clone()));
    chernSimonsAtStart = chernSimonsNumber();
  }

  /** Returns a copy of a field. */
  public double[] read(Field field) {
    requireInModel(field);
    return state.get(field).toArray();
  }

  /** Takes steps. */
  public void advance(long steps) {
    for (long step = 0; step < steps; step++) {
      state = equations.step(state);
    }
  }

  /** Returns μ, or 0 in a model without it. */
  public double mu() {
    return state.mu();
  }

  /** Returns n_cs, the Chern-Simons number gained since the last write. */
  public double chernSimons() {
    return chernSimonsNumber() - chernSimonsAtStart;
  }

  private double chernSimonsNumber() {
    double cell = box.dx() * box.dx() * box.dx();
    return cell * equations.chernSimonsDensity(state.gauge()).sum() / (4 * Equations.FOUR_PI2);
  }

  private void requireInModel(Field field) {
    if (!field.existsIn(equations.model())) {
      throw new IllegalArgumentException("this model has no " + field.column());
    }
  }
}
