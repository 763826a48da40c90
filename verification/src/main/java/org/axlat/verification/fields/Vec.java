package org.axlat.verification.fields;

import java.util.function.IntFunction;

/** Three components per site. */
public record Vec(Scalar x, Scalar y, Scalar z) implements Linear<Vec> {
  /** A formula for component i, in which (i, j, k) is cyclic. */
  public interface Cyclic {
    Scalar component(int i, int j, int k);
  }

  public static Vec of(IntFunction<Scalar> component) {
    return new Vec(component.apply(0), component.apply(1), component.apply(2));
  }

  public static Vec cyclic(Cyclic formula) {
    return of(i -> formula.component(i, (i + 1) % 3, (i + 2) % 3));
  }

  /** Σᵢ term(i). */
  public static Scalar sum(IntFunction<Scalar> term) {
    return term.apply(0).plus(term.apply(1)).plus(term.apply(2));
  }

  public Scalar get(int axis) {
    return switch (axis) {
      case Box.X -> x;
      case Box.Y -> y;
      default -> z;
    };
  }

  /** One component, with the other two zero. */
  public Vec only(int axis) {
    return of(i -> i == axis ? get(i) : x.box().uniform(0));
  }

  @Override
  public Vec plus(Vec other) {
    return of(i -> get(i).plus(other.get(i)));
  }

  public Vec plusAlongZ(Scalar addend) {
    return new Vec(x, y, z.plus(addend));
  }

  @Override
  public Vec minus(Vec other) {
    return of(i -> get(i).minus(other.get(i)));
  }

  @Override
  public Vec times(double factor) {
    return of(i -> get(i).times(factor));
  }

  public Vec times(Scalar factor) {
    return of(i -> get(i).times(factor));
  }

  /** The scalar product at each site. */
  public Scalar dot(Vec other) {
    return sum(i -> get(i).times(other.get(i)));
  }

  @Override
  public double inner(Vec other) {
    return x.inner(other.x) + y.inner(other.y) + z.inner(other.z);
  }

  /** The largest magnitude among the components, at each site. */
  public Scalar largestComponent() {
    return x.box()
        .field(n -> Math.max(Math.abs(x.at(n)), Math.max(Math.abs(y.at(n)), Math.abs(z.at(n)))));
  }

  public double largest() {
    return Math.max(x.largest(), Math.max(y.largest(), z.largest()));
  }
}
