package org.axlat.kernel.internal.engine;

/** The one place for a piece of physics. It holds its parameters, and nothing of a run. */
public interface Sector {
  /** States its fields and terms. */
  void declare(Equations equations);

  /** States what builds on the declarations of all sectors. */
  default void complete(Equations equations) {}

  /** Returns whether it makes the scale factor change, and so gives each term a weight. */
  default boolean expands() {
    return false;
  }

  /** Returns whether no other sector feels it. */
  default boolean isPassive() {
    return false;
  }
}
