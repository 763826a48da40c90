package org.axlat.kernel.internal.starts;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Operators;
import org.axlat.kernel.internal.fourier.Modes;
import org.axlat.kernel.internal.lattice.Axis;
import org.axlat.kernel.internal.lattice.Row;
import org.axlat.kernel.internal.lattice.Slot;

/**
 * Adds Gaussian fluctuations to fields. An amplitude is a function of k_L²: the deviation of a mode
 * q, normalised so that the integral of the field's square over the box is Σ q². The uniform mode
 * and those above the cutoff get nothing.
 */
final class GaussianFields {
  /** Keeps a mode that lies exactly on the cutoff, whichever way its |k| was rounded. */
  private static final double CUTOFF_SLACK = 1 + 1e-12;

  private final Workbench bench;
  private final Modes modes;
  private final Noise noise;
  private final double largestRadius;
  private final boolean byMode;

  /**
   * By mode, a draw depends on its name and wave vector alone, and lies at its true place in the
   * box. Otherwise it depends on the lattice and on the draws before it.
   */
  GaussianFields(Workbench bench, Noise noise, double cutoff, boolean byMode) {
    this.bench = bench;
    this.noise = noise;
    this.byMode = byMode;
    modes = bench.modes;
    largestRadius = CUTOFF_SLACK * cutoff / modes.smallestK();
  }

  /** Fills one slot, or both transverse polarisations of three. */
  void add(List<Slot> slots, DoubleUnaryOperator amplitude) {
    if (slots.size() == 1) {
      addScalar(slots.getFirst(), slots.getFirst(), amplitude);
    } else {
      addTransverse(slots, amplitude);
    }
  }

  /** By mode, it takes the random numbers of the slot {@code like}. */
  void addScalar(Slot slot, Slot like, DoubleUnaryOperator amplitude) {
    draw(like, amplitude);
    bench.hartley.toSites(bench.spare);
    bench.add(Map.of(slot, Expr.load(bench.spare)));
  }

  /**
   * The field is Δ⁻ × N for an isotropic N on the plaquettes, so that Δ⁻ · field vanishes to
   * rounding; the curl multiplies the amplitude by k_L.
   */
  private void addTransverse(List<Slot> vector, DoubleUnaryOperator amplitude) {
    Expr drawn = Expr.load(bench.spare);
    for (Axis i : Axis.ALL) {
      draw(vector.get(i.index()), k2 -> amplitude.applyAsDouble(k2) / Math.sqrt(k2));
      bench.hartley.toSites(bench.spare, axis -> byMode && axis != i ? 0.5 : 0);
      bench.add(
          Map.of(
              vector.get(i.j().index()), Operators.backward(i.k(), drawn),
              vector.get(i.k().index()), Operators.backward(i.j(), drawn).times(-1)));
    }
  }

  private void draw(Slot like, DoubleUnaryOperator amplitude) {
    Noise.White white = noise.white();
    Noise.ByMode named = noise.byMode(like.name());
    double dx = bench.grid.box().dx();
    double deviation = 1 / Math.sqrt(dx * dx * dx);
    bench.grid.forEachRow(
        row -> {
          double[] values = row.buffer();
          if (!byMode) {
            white.fill(modes.plainNumber(row), deviation, values);
          }
          for (int x = 0; x < values.length; x++) {
            double k2 = modes.latticeK2(row, x);
            if (k2 > 0 && modes.radius(row, x) <= largestRadius) {
              values[x] =
                  (byMode ? deviation * normal(named, row, x) : values[x])
                      * amplitude.applyAsDouble(k2);
            } else {
              values[x] = 0;
            }
          }
          row.write(bench.spare, values);
        });
  }

  private double normal(Noise.ByMode named, Row row, int x) {
    return named.at(
        modes.wavelengths(Axis.X, row, x),
        modes.wavelengths(Axis.Y, row, x),
        modes.wavelengths(Axis.Z, row, x));
  }
}
