package org.axlat.kernel.internal.lattice;

import java.util.List;

/** The axes, with (i, j, k) cyclic. */
public enum Axis {
  X,
  Y,
  Z;

  public static final List<Axis> ALL = List.of(X, Y, Z);

  public int index() {
    return pick(0, 1, 2);
  }

  public Axis j() {
    return pick(Y, Z, X);
  }

  public Axis k() {
    return pick(Z, X, Y);
  }

  public <T> T pick(T forX, T forY, T forZ) {
    return this == X ? forX : this == Y ? forY : forZ;
  }

  /** Returns x, y or z. */
  public String letter() {
    return pick("x", "y", "z");
  }
}
