package org.axlat.driver.console;

import org.jspecify.annotations.Nullable;

/** Work that began and could not be finished: exit status 1. */
public class FailureException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public FailureException(String message) {
    super(message);
  }

  public FailureException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
