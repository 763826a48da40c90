package org.axlat.kernel.internal.algebra;

import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Source;
import org.jspecify.annotations.Nullable;

/**
 * A formula with one value per site. Equal formulas are one object, so whatever two equations share
 * is computed once. Scalar factors move outwards, so the halves of averages cost nothing.
 */
public final class Expr {
  private static final Map<Expr, WeakReference<Expr>> KNOWN = new WeakHashMap<>();

  public static final Expr ZERO = number(0);
  public static final Expr ONE = number(1);

  private final Op op;
  private final Object detail;
  private final List<Expr> operands;
  private final int hash;
  private final boolean uniform;

  private Expr(Op op, Object detail, List<Expr> operands) {
    this.op = op;
    this.detail = detail;
    this.operands = operands;
    hash =
        Integer.rotateLeft(31 * op.hashCode() + detail.hashCode(), 7) * 0x9e3779b1
            ^ mixed(operands);
    boolean same = op != Op.LOAD;
    for (Expr operand : operands) {
      same &= operand.uniform;
    }
    uniform = same;
  }

  private static int mixed(List<Expr> operands) {
    int mixed = 0;
    for (Expr operand : operands) {
      mixed = Integer.rotateLeft(mixed + operand.hash, 13) * 0x85ebca6b;
    }
    return mixed;
  }

  /** Returns exactly this node, without simplifying it. */
  public static Expr node(Op op, Expr... operands) {
    return interned(op, op, List.of(operands));
  }

  private static Expr interned(Op op, Object detail, List<Expr> operands) {
    Expr fresh = new Expr(op, detail, operands);
    synchronized (KNOWN) {
      WeakReference<Expr> reference = KNOWN.get(fresh);
      Expr known = reference == null ? null : reference.get();
      if (known != null) {
        return known;
      }
      KNOWN.put(fresh, new WeakReference<>(fresh));
      return fresh;
    }
  }

  public static Expr load(Source source) {
    return load(new Place(source, 0, 0, 0));
  }

  public static Expr load(Place place) {
    return interned(Op.LOAD, place, List.of());
  }

  public static Expr number(double value) {
    return of(Scalar.of(value));
  }

  public static Expr of(Scalar scalar) {
    return interned(Op.SCALAR, scalar, List.of());
  }

  public static Expr sum(Collection<Expr> terms) {
    Expr sum = ZERO;
    for (Expr term : terms) {
      sum = sum.plus(term);
    }
    return sum;
  }

  public Expr plus(Expr other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    Scalar mine = coefficient();
    Scalar theirs = other.coefficient();
    if (op == Op.SCALAR && other.op == Op.SCALAR && mine.powers().equals(theirs.powers())) {
      return of(new Scalar(mine.factor() + theirs.factor(), mine.powers()));
    }
    boolean negative = mine.factor() < 0;
    boolean otherNegative = theirs.factor() < 0;
    if (negative && !otherNegative) {
      return other.plus(this);
    }
    if (op == Op.SCALAR || other.op == Op.SCALAR) {
      return node(Op.ADD, this, other);
    }
    if (mine.magnitude().equals(theirs.magnitude())) {
      return node(negative == otherNegative ? Op.ADD : Op.SUB, unscaled(), other.unscaled())
          .times(mine);
    }
    return theirs.equals(Scalar.of(-1))
        ? node(Op.SUB, this, other.unscaled())
        : node(Op.ADD, this, other);
  }

  public Expr minus(Expr other) {
    return plus(other.times(-1));
  }

  public Expr times(double number) {
    return times(Scalar.of(number));
  }

  public Expr times(Expr other) {
    if (op == Op.SCALAR || other.op == Op.SCALAR) {
      return op == Op.SCALAR ? other.times(scalar()) : times(other.scalar());
    }
    return node(Op.MUL, unscaled(), other.unscaled())
        .times(coefficient().times(other.coefficient()));
  }

  public Expr times(Scalar factor) {
    Scalar product = coefficient().times(factor);
    if (product.factor() == 0) {
      return ZERO;
    }
    if (op == Op.SCALAR) {
      return of(product);
    }
    return product.equals(Scalar.ONE) ? unscaled() : node(Op.MUL, of(product), unscaled());
  }

  /** Division by a scalar is a multiplication by its inverse. */
  public Expr over(Expr other) {
    return other.op == Op.SCALAR ? times(other.scalar().inverse()) : node(Op.DIV, this, other);
  }

  public Expr squared() {
    return times(this);
  }

  /** See {@link Op#KEEP}. */
  public Expr kept() {
    return node(Op.KEEP, this);
  }

  /** f₊ᵢ. */
  public Expr up(Axis axis) {
    return shifted(axis, 1);
  }

  /** f₋ᵢ. It stays a node of its own until the compiler decides how to get it. */
  public Expr down(Axis axis) {
    return uniform ? this : unscaled().behind(Op.DOWN, axis).times(coefficient());
  }

  /** Returns exactly a DOWN or CARRY node of this. */
  public Expr behind(Op how, Axis axis) {
    return interned(how, axis, List.of(this));
  }

  /** Returns the same operations on the values some sites along an axis. */
  public Expr shifted(Axis axis, int by) {
    return Graph.shift(axis, by).apply(this);
  }

  /** Returns the same node on other operands. */
  public Expr withOperands(List<Expr> others) {
    return others.equals(operands) ? this : interned(op, detail, List.copyOf(others));
  }

  /** Returns the scalar factor in front. */
  public Scalar coefficient() {
    return op == Op.SCALAR ? scalar() : isScaled() ? operand(0).scalar() : Scalar.ONE;
  }

  /** Returns what the {@link #coefficient} multiplies. */
  public Expr unscaled() {
    return isScaled() ? operand(1) : this;
  }

  private boolean isScaled() {
    return op == Op.MUL && operand(0).op == Op.SCALAR && operand(1).op != Op.SCALAR;
  }

  public boolean isZero() {
    return op == Op.SCALAR && scalar().factor() == 0;
  }

  /** Returns whether it is the same at all sites. */
  public boolean isUniform() {
    return uniform;
  }

  public Op op() {
    return op;
  }

  public List<Expr> operands() {
    return operands;
  }

  public Expr operand(int index) {
    return operands.get(index);
  }

  public Place place() {
    return (Place) detail;
  }

  public Scalar scalar() {
    return (Scalar) detail;
  }

  public Axis axis() {
    return (Axis) detail;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Expr expr
            && hash == expr.hash
            && op == expr.op
            && detail.equals(expr.detail)
            && operands.equals(expr.operands));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
