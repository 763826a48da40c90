package org.axlat.verification.reference;

import java.util.function.Function;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Field;
import org.axlat.kernel.Model;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Complex;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;

/** The state at step n: A, φ, ȧ and μ at n; E, π and a at n − ½. What a model lacks is zero. */
public record State(
    Vec gauge, Vec electric, Complex phi, Complex pi, Scalar axion, Scalar axionDot, double mu) {

  public static State of(Function<Field, Scalar> field, double mu) {
    return new State(
        new Vec(field.apply(Field.A_X), field.apply(Field.A_Y), field.apply(Field.A_Z)),
        new Vec(field.apply(Field.E_X), field.apply(Field.E_Y), field.apply(Field.E_Z)),
        new Complex(field.apply(Field.PHI_RE), field.apply(Field.PHI_IM)),
        new Complex(field.apply(Field.PI_RE), field.apply(Field.PI_IM)),
        field.apply(Field.AXION),
        field.apply(Field.AXION_DOT),
        mu);
  }

  /** Asks only for the model's fields, and takes the model's starting μ. */
  public static State of(Box box, Model model, Function<Field, Scalar> field) {
    Scalar zero = box.uniform(0);
    double mu = model.coupling() instanceof ChemicalPotential chemical ? chemical.mu() : 0;
    return of(each -> each.existsIn(model) ? field.apply(each) : zero, mu);
  }

  public Scalar get(Field field) {
    return switch (field) {
      case A_X -> gauge.x();
      case A_Y -> gauge.y();
      case A_Z -> gauge.z();
      case E_X -> electric.x();
      case E_Y -> electric.y();
      case E_Z -> electric.z();
      case PHI_RE -> phi.re();
      case PHI_IM -> phi.im();
      case PI_RE -> pi.re();
      case PI_IM -> pi.im();
      case AXION -> axion;
      case AXION_DOT -> axionDot;
    };
  }

  public State with(Field field, Scalar values) {
    return of(each -> each == field ? values : get(each), mu);
  }

  public State withGauge(Vec values) {
    return new State(values, electric, phi, pi, axion, axionDot, mu);
  }

  public State withElectric(Vec values) {
    return new State(gauge, values, phi, pi, axion, axionDot, mu);
  }

  public State withHiggs(Complex field, Complex momentum) {
    return new State(gauge, electric, field, momentum, axion, axionDot, mu);
  }

  public State withMu(double value) {
    return new State(gauge, electric, phi, pi, axion, axionDot, value);
  }
}
