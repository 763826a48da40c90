package org.axlat.kernel.internal.engine;

/** A step that could not be completed, with the cause and the mend. */
public final class StepFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StepFailure(String message) {
    super(message);
  }
}
