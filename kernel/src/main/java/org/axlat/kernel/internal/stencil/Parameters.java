package org.axlat.kernel.internal.stencil;

/** The scalars that stencils read. They may change between sweeps, never during one. */
public final class Parameters {
  public double kick;
  public double drift;
  public double dt;
  public double dx;
  public double dxInverse;
  public double externalField;
  public double e2;
  public double m2;
  public double lambda;
  public double mu;
  public double g;
  public double cs2;
  public double axionMass2;
  public double decayConstant;
  public double decayConstantInverse;
  public double axionPivot;

  /** The weight of each iterate in a wavefront. */
  public final double[] omegas = new double[Cursor.MOST_LEVELS];
}
