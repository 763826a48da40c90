package org.axlat.verification.fields;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A symmetric traceless tensor on each site. */
public record Tensor(Scalar xx, Scalar yy, Scalar xy, Scalar xz, Scalar yz) {
  /** The independent components, as they end the names of fields. */
  public static final List<String> COMPONENTS = List.of("xx", "yy", "xy", "xz", "yz");

  /** A formula for the component ij, symmetric in the two. */
  public interface Symmetric {
    Scalar component(int i, int j);
  }

  public static Tensor of(Function<String, Scalar> component) {
    List<Scalar> c = COMPONENTS.stream().map(component).toList();
    return new Tensor(c.get(0), c.get(1), c.get(2), c.get(3), c.get(4));
  }

  public static Tensor tracelessPart(Symmetric t) {
    Vec diagonal = Vec.of(i -> t.component(i, i));
    Scalar third = Vec.sum(diagonal::get).times(1.0 / 3);
    return new Tensor(
        diagonal.x().minus(third),
        diagonal.y().minus(third),
        t.component(0, 1),
        t.component(0, 2),
        t.component(1, 2));
  }

  public Scalar get(String component) {
    return get(component.charAt(0) - 'x', component.charAt(1) - 'x');
  }

  public Scalar get(int i, int j) {
    if (i == j) {
      return i == Box.X ? xx : i == Box.Y ? yy : xx.plus(yy).times(-1);
    }
    return i + j == 1 ? xy : i + j == 2 ? xz : yz;
  }

  public Tensor map(UnaryOperator<Scalar> operator) {
    return of(c -> operator.apply(get(c)));
  }

  public Tensor plus(Tensor other) {
    return of(c -> get(c).plus(other.get(c)));
  }

  public Tensor minus(Tensor other) {
    return of(c -> get(c).minus(other.get(c)));
  }

  public Tensor times(double factor) {
    return map(f -> f.times(factor));
  }

  public double largest() {
    return COMPONENTS.stream().mapToDouble(c -> get(c).largest()).max().orElseThrow();
  }
}
