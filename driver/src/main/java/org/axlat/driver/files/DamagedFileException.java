package org.axlat.driver.files;

import org.axlat.driver.console.BadInputException;
import org.jspecify.annotations.Nullable;

/** A file whose bytes are not what they should be. */
public final class DamagedFileException extends BadInputException {
  private static final long serialVersionUID = 1L;

  public DamagedFileException(String message) {
    super(message);
  }

  public DamagedFileException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
