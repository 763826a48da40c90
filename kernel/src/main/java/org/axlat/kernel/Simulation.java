package org.axlat.kernel;

import java.util.function.IntConsumer;

/** SIGNATURES ONLY until the kernel lands. Not thread-safe. */
@SuppressWarnings("DoNotCallSuggester")
public final class Simulation implements AutoCloseable {
  /** All fields zero, step 0. IllegalArgumentException if dt is not in (0, stabilityLimit). */
  public Simulation(Lattice lattice, Model model, double dt, int threads) {}

  /**
   * Off-heap bytes that such a simulation needs at its peak, any start included, without spectra.
   */
  public static long bytesNeeded(Lattice lattice, Model model, int threads) {
    throw new UnsupportedOperationException();
  }

  /** Further off-heap bytes while spectra() runs. */
  public static long bytesNeededForSpectra(Lattice lattice) {
    throw new UnsupportedOperationException();
  }

  /**
   * Starts compiling the model's stencils on a background thread; call as early as the model is
   * known.
   */
  public static void prepare(Model model) {}

  public Lattice lattice() {
    throw new UnsupportedOperationException();
  }

  public Model model() {
    throw new UnsupportedOperationException();
  }

  public double dt() {
    throw new UnsupportedOperationException();
  }

  /** The threads in use: fewer than asked for if the lattice has too few rows. */
  public int threads() {
    throw new UnsupportedOperationException();
  }

  public long step() {
    throw new UnsupportedOperationException();
  }

  public void start(Vacuum vacuum) {
    throw new UnsupportedOperationException();
  }

  public void start(Wave wave) {
    throw new UnsupportedOperationException();
  }

  /** progress gets the number of trajectories done; an exception from it ends the sampling. */
  public ThermalReport start(Thermal thermal, IntConsumer progress) {
    throw new UnsupportedOperationException();
  }

  /**
   * Sets count sites from firstSite on (any range) to values[0..count). The state becomes step 0 of
   * a new run, unless resume follows.
   */
  public void write(Field field, long firstSite, double[] values, int count) {
    throw new UnsupportedOperationException();
  }

  /** Gives count sites from firstSite on (any range) of a field or derived field. */
  public void read(SiteValue value, long firstSite, double[] values, int count) {
    throw new UnsupportedOperationException();
  }

  /** Moves the momenta onto Gauss's law; the state becomes step 0. */
  public void projectOntoGaussLaw() {
    throw new UnsupportedOperationException();
  }

  public Bookmark bookmark() {
    throw new UnsupportedOperationException();
  }

  public void resume(Bookmark bookmark) {
    throw new UnsupportedOperationException();
  }

  /**
   * Takes steps. EvolutionException if the implicit solve fails. Other non-finite fields show in
   * measure().isFinite(). Link angles beyond 1e12 give NaN.
   */
  public void advance(long steps) {
    throw new UnsupportedOperationException();
  }

  /** Costs about one step; does not change the state. */
  public Measurement measure() {
    throw new UnsupportedOperationException();
  }

  public Spectra spectra() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void close() {}
}
