package org.axlat.verification.reference;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.axlat.kernel.Field;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.Complex;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Tensor;
import org.axlat.verification.fields.Vec;

/**
 * The state at step n: A, φ, ȧ, μ and h at n; E, π, a and P at n − ½. What a theory lacks is zero.
 */
public record State(
    Vec gauge,
    Vec electric,
    Complex phi,
    Complex pi,
    Scalar axion,
    Scalar axionDot,
    double mu,
    Tensor h,
    Tensor p,
    Clock clock) {

  private static State of(Function<String, Scalar> field, double mu, Clock clock) {
    return new State(
        Vec.of(i -> field.apply("A_" + "xyz".charAt(i))),
        Vec.of(i -> field.apply("E_" + "xyz".charAt(i))),
        new Complex(field.apply("phi_re"), field.apply("phi_im")),
        new Complex(field.apply("pi_re"), field.apply("pi_im")),
        field.apply("axion"),
        field.apply("axion_dot"),
        mu,
        Tensor.of(c -> field.apply("h_" + c)),
        Tensor.of(c -> field.apply("P_" + c)),
        clock);
  }

  /** Asks only for the named fields. */
  public static State of(Box box, List<String> names, Function<String, Scalar> field) {
    Scalar zero = box.uniform(0);
    return of(name -> names.contains(name) ? field.apply(name) : zero, 0, Clock.START);
  }

  /** Asks only for the theory's fields, and takes its starting μ. */
  public static State of(Box box, Physics physics, Function<String, Scalar> field) {
    return of(box, physics.fields(), field)
        .withMu(physics.chemical() != null ? physics.chemical().mu() : 0);
  }

  public static State empty(Box box, Physics physics) {
    return of(box, physics, _ -> box.uniform(0));
  }

  public Scalar get(String field) {
    return switch (field) {
      case "A_x", "A_y", "A_z" -> gauge.get(field.charAt(2) - 'x');
      case "E_x", "E_y", "E_z" -> electric.get(field.charAt(2) - 'x');
      case "phi_re" -> phi.re();
      case "phi_im" -> phi.im();
      case "pi_re" -> pi.re();
      case "pi_im" -> pi.im();
      case "axion" -> axion;
      case "axion_dot" -> axionDot;
      case "h_xx", "h_yy", "h_xy", "h_xz", "h_yz" -> h.get(field.substring(2));
      case "P_xx", "P_yy", "P_xy", "P_xz", "P_yz" -> p.get(field.substring(2));
      default -> throw new IllegalArgumentException("a state has no field " + field);
    };
  }

  public State with(Field field, Scalar values) {
    return map((name, old) -> name.equals(field.column()) ? values : old);
  }

  /** Replaces each field, given its name and its values. */
  public State map(BiFunction<String, Scalar, Scalar> change) {
    return of(name -> change.apply(name, get(name)), mu, clock);
  }

  public State withGauge(Vec values) {
    return new State(values, electric, phi, pi, axion, axionDot, mu, h, p, clock);
  }

  public State withElectric(Vec values) {
    return new State(gauge, values, phi, pi, axion, axionDot, mu, h, p, clock);
  }

  public State withHiggs(Complex field, Complex momentum) {
    return new State(gauge, electric, field, momentum, axion, axionDot, mu, h, p, clock);
  }

  public State withAxion(Scalar field, Scalar momentum) {
    return new State(gauge, electric, phi, pi, field, momentum, mu, h, p, clock);
  }

  public State withMu(double value) {
    return new State(gauge, electric, phi, pi, axion, axionDot, value, h, p, clock);
  }

  public State withWaves(Tensor field, Tensor momentum) {
    return new State(gauge, electric, phi, pi, axion, axionDot, mu, field, momentum, clock);
  }

  public State withClock(Clock value) {
    return new State(gauge, electric, phi, pi, axion, axionDot, mu, h, p, value);
  }
}
