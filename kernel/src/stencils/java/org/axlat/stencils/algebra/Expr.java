package org.axlat.stencils.algebra;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.axlat.kernel.internal.stencil.Storage;

/**
 * A formula with one value per site. Equal formulas are one object, so whatever two equations share
 * is computed once. Scalar factors move outwards, so the halves of averages cost nothing.
 */
public final class Expr {
  /** What a node does with its operands. */
  public enum Op {
    LOAD,
    SCALAR,
    ADD,
    SUB,
    MUL,
    NEG,
    FMA,
    /** The first operand, negated where the last bit of the second is set. */
    NEGATE_IF_ODD,
    /** The operand one site down an axis. */
    DOWN,
    /** The same as DOWN, but remembered from when the sweep was at that site. */
    CARRY
  }

  private record Key(Op op, Object detail, List<Expr> operands) {}

  private static final Map<Key, Expr> KNOWN = new HashMap<>();

  public static final Expr ZERO = number(0);

  private final Key key;
  private final Map<Integer, Expr> shifts = new HashMap<>();

  private Expr(Key key) {
    this.key = key;
  }

  /** Returns exactly this node, without simplifying it. */
  public static Expr node(Op op, Expr... operands) {
    return node(op, op, List.of(operands));
  }

  static Expr node(Op op, Object detail, List<Expr> operands) {
    return KNOWN.computeIfAbsent(new Key(op, detail, operands), Expr::new);
  }

  public static Expr load(Storage storage) {
    return node(Op.LOAD, Place.here(storage), List.of());
  }

  public static Expr number(double value) {
    return of(Scalar.of(value));
  }

  /** Returns the scalar that a Java expression gives. */
  public static Expr symbol(String code) {
    return of(Scalar.power(code, 1));
  }

  /** Returns one over a symbol. */
  public static Expr inverse(String code) {
    return of(Scalar.power(code, -1));
  }

  private static Expr of(Scalar scalar) {
    return node(Op.SCALAR, scalar, List.of());
  }

  public static Expr sum(Collection<Expr> terms) {
    return terms.stream().reduce(ZERO, Expr::plus);
  }

  public Expr plus(Expr other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (op() == Op.SCALAR && other.op() == Op.SCALAR) {
      return of(scalar().plus(other.scalar()));
    }
    boolean negative = coefficient().factor() < 0;
    boolean otherNegative = other.coefficient().factor() < 0;
    if (negative && !otherNegative) {
      return other.plus(this);
    }
    if (op() == Op.SCALAR || other.op() == Op.SCALAR) {
      return node(Op.ADD, this, other);
    }
    if (coefficient().magnitude().equals(other.coefficient().magnitude())) {
      Op op = negative == otherNegative ? Op.ADD : Op.SUB;
      return node(op, unscaled(), other.unscaled()).times(coefficient());
    }
    return other.coefficient().equals(Scalar.of(-1))
        ? node(Op.SUB, this, other.unscaled())
        : node(Op.ADD, this, other);
  }

  public Expr minus(Expr other) {
    return plus(other.times(-1));
  }

  public Expr times(double number) {
    return times(number(number));
  }

  public Expr times(Expr other) {
    if (op() == Op.SCALAR || other.op() == Op.SCALAR) {
      return op() == Op.SCALAR ? other.times(scalar()) : times(other.scalar());
    }
    return node(Op.MUL, unscaled(), other.unscaled())
        .times(coefficient().times(other.coefficient()));
  }

  public Expr squared() {
    return times(this);
  }

  /** f₊ᵢ. */
  public Expr up(Axis axis) {
    return shifted(axis, 1);
  }

  /** f₋ᵢ. It stays a node of its own until {@link Rewrites} decides how to get it. */
  public Expr down(Axis axis) {
    return behind(Op.DOWN, axis);
  }

  Expr behind(Op op, Axis axis) {
    return op() == Op.SCALAR ? this : node(op, axis, List.of(unscaled())).times(coefficient());
  }

  /** Returns the same operations on the values some sites along an axis. */
  public Expr shifted(Axis axis, int by) {
    int shift = by * axis.pick(1, 16, 256);
    Expr known = shifts.get(shift);
    if (known == null) {
      known =
          op() == Op.LOAD
              ? node(Op.LOAD, place().shifted(axis, by), List.of())
              : withOperands(operand -> operand.shifted(axis, by));
      shifts.put(shift, known);
    }
    return known;
  }

  Expr withOperands(UnaryOperator<Expr> change) {
    return node(op(), key.detail(), operands().stream().map(change).toList());
  }

  public Expr times(Scalar factor) {
    Scalar product = coefficient().times(factor);
    if (product.factor() == 0) {
      return ZERO;
    }
    if (op() == Op.SCALAR) {
      return of(product);
    }
    return product.equals(Scalar.ONE) ? unscaled() : node(Op.MUL, of(product), unscaled());
  }

  /** Returns the scalar factor in front. */
  public Scalar coefficient() {
    return op() == Op.SCALAR ? scalar() : isScaled() ? operand(0).scalar() : Scalar.ONE;
  }

  /** Returns what the {@link #coefficient} multiplies. */
  public Expr unscaled() {
    return isScaled() ? operand(1) : this;
  }

  private boolean isScaled() {
    return op() == Op.MUL && operand(0).op() == Op.SCALAR;
  }

  private boolean isZero() {
    return op() == Op.SCALAR && scalar().factor() == 0;
  }

  public Op op() {
    return key.op();
  }

  public List<Expr> operands() {
    return key.operands();
  }

  public Expr operand(int index) {
    return operands().get(index);
  }

  public Place place() {
    return (Place) key.detail();
  }

  public Scalar scalar() {
    return (Scalar) key.detail();
  }

  public Axis axis() {
    return (Axis) key.detail();
  }
}
