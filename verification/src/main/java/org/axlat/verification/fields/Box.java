package org.axlat.verification.fields;

import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.axlat.kernel.Lattice;

/** The shape of an array: periodic, x fastest and time slowest. A box of space has one slice. */
public record Box(int nx, int ny, int nz, int nt, double dx, double dt) {
  public static final int X = 0;
  public static final int Y = 1;
  public static final int Z = 2;
  public static final int TIME = 3;

  public static Box space(int nx, int ny, int nz, double dx) {
    return new Box(nx, ny, nz, 1, dx, Double.NaN);
  }

  public static Box of(Lattice lattice) {
    if (lattice.sites() >= Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the reference keeps fields in Java arrays, too short for " + lattice.sites() + " sites");
    }
    return space(lattice.nx(), lattice.ny(), lattice.nz(), lattice.dx());
  }

  public Box withTime(int slices, double step) {
    return new Box(nx, ny, nz, slices, dx, step);
  }

  public int size(int axis) {
    return switch (axis) {
      case X -> nx;
      case Y -> ny;
      case Z -> nz;
      default -> nt;
    };
  }

  public int stride(int axis) {
    return switch (axis) {
      case X -> 1;
      case Y -> nx;
      case Z -> nx * ny;
      default -> nx * ny * nz;
    };
  }

  public double spacing(int axis) {
    return axis == TIME ? dt : dx;
  }

  public int sites() {
    return nx * ny * nz * nt;
  }

  public int coordinate(int site, int axis) {
    return site / stride(axis) % size(axis);
  }

  public Scalar field(IntToDoubleFunction ofSite) {
    double[] values = new double[sites()];
    for (int site = 0; site < values.length; site++) {
      values[site] = ofSite.applyAsDouble(site);
    }
    return new Scalar(this, values);
  }

  public Scalar uniform(double value) {
    return field(_ -> value);
  }

  /** Independent values, uniform within ± amplitude. */
  public Scalar noise(RandomGenerator random, double amplitude) {
    return field(_ -> amplitude * (2 * random.nextDouble() - 1));
  }
}
