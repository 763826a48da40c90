package org.axlat.bench;

/** This machine lacks something that a row needs; the other rows go on. */
final class Unavailable extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unavailable(String reason) {
    super(reason);
  }
}
