package org.axlat.kernel.internal.compiler;

import java.util.List;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;

/** One line of a loop. Values are numbered, and each is assigned once. */
sealed interface Statement {
  /**
   * The vector at j × step + offset, in a row near the loop's own.
   *
   * @param step more than 1 where rows are interleaved, so that one register addresses them all
   */
  record Address(Area area, int y, int z, int step, int offset) {}

  /** The same in all lanes and rows. */
  record Broadcast(int target, Expr uniform) implements Statement {}

  record Load(int target, Address address) implements Statement {}

  /** Shifts have one operand and their number of bits. */
  record Compute(int target, Op op, List<Integer> operands, int bits) implements Statement {}

  record Store(int source, Address address) implements Statement {}

  /** Returns the values that it reads. */
  default List<Integer> inputs() {
    return switch (this) {
      case Compute compute -> compute.operands();
      case Store store -> List.of(store.source());
      case Load _, Broadcast _ -> List.of();
    };
  }
}
