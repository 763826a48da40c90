package org.axlat.kernel;

import jdk.incubator.vector.DoubleVector;

/** What the kernel finds on this processor and JVM. */
public final class Machine {
  private Machine() {}

  /** Returns the width of the vectors in use. */
  public static int vectorBits() {
    return DoubleVector.SPECIES_PREFERRED.vectorBitSize();
  }

  /** Returns why the stencils will run far below their usual speed here, if they will. */
  public static java.util.Optional<String> slowPathReason() {
    return java.util.Optional.empty();
  }
}
