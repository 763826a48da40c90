package org.axlat.kernel.internal.lattice;

/** A fixed function of the position along one axis. */
public record Profile(String name, Axis axis, Values values) implements Source {
  /** Gives the value at a position from 0 to the size of the axis. */
  public interface Values {
    double at(Box box, int position);
  }
}
