package org.axlat.kernel.internal.algebra;

/**
 * A number that is the same at all sites, and gets its value when a loop runs.
 *
 * @param invertible whether it is never zero, so that the compiler may divide by it
 */
public record Symbol(String name, boolean invertible) implements Comparable<Symbol> {
  public Symbol(String name) {
    this(name, false);
  }

  public Expr expr() {
    return power(1);
  }

  public Expr power(int exponent) {
    return Expr.of(Scalar.power(this, exponent));
  }

  @Override
  public int compareTo(Symbol other) {
    int byName = name.compareTo(other.name);
    return byName != 0 ? byName : Boolean.compare(invertible, other.invertible);
  }
}
