package org.axlat.kernel.internal;

import org.axlat.kernel.Field;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Model;
import org.axlat.kernel.SiteValue;
import org.axlat.kernel.internal.parallel.Team;

/**
 * The fields of a simulation as starting states and spectra see them: rows along x, in plain order.
 * Only the methods that say so may be called from inside a task of the team.
 */
public interface State {
  Lattice lattice();

  Model model();

  double dt();

  Team team();

  /** Sets every field to zero. */
  void clear();

  /** Copies a row into values[0, nx). Any member may call it. */
  void readRow(Field field, int y, int z, double[] values);

  /** Sets a row from values[0, nx). Members may write different rows at once. */
  void writeRow(Field field, int y, int z, double[] values);

  /** Makes what was written visible to the stencils. {@link RowReader}s need it after any write. */
  void refresh();

  /** Returns a member's own reader of derived fields. Any member may call it. */
  RowReader reader(int member);

  /**
   * Adds kickDt × force to E and π, then driftDt × E and π to A and φ, on the fast step and as if
   * there were no chemical potential and no axion. Either may be zero or negative.
   */
  void stepUncoupled(double kickDt, double driftDt);

  /** Returns the total energies of A, E, φ and π as they are stored, taken to be at one time. */
  Energies uncoupledEnergies();

  /** Integrals over the volume. */
  record Energies(double kinetic, double potential) {}

  /** Computes rows of derived fields into values[0, nx), for one thread. */
  interface RowReader {
    void read(SiteValue value, int y, int z, double[] values);

    /** E along an axis, brought to step n as in energy_electric. */
    void readElectricAtStep(int axis, int y, int z, double[] values);
  }
}
