package org.axlat.driver.console;

import org.jspecify.annotations.Nullable;

/** Bad usage or input: exit status 2. The message names the cause and the mend. */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
