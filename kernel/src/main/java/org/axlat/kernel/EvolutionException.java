package org.axlat.kernel;

/** A step that could not be completed. The simulation's fields are then no valid state. */
public final class EvolutionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that names the step, the cause and the mend. */
  public EvolutionException(String message) {
    super(message);
  }
}
