package org.axlat.kernel;

import java.util.concurrent.atomic.AtomicBoolean;

/** Lets one call at a time into a simulation. Its loops have no bounds checks to fall back on. */
final class Gate implements AutoCloseable {
  private final AtomicBoolean taken = new AtomicBoolean();
  private boolean shut;

  /** Begins a call, which {@link #close} ends. */
  Gate enter() {
    take();
    if (shut) {
      close();
      throw new IllegalStateException("the simulation is closed");
    }
    return this;
  }

  /** Begins the last call, and returns whether there was none before. */
  boolean shut() {
    take();
    boolean first = !shut;
    shut = true;
    return first;
  }

  private void take() {
    if (!taken.compareAndSet(false, true)) {
      throw new IllegalStateException(
          "the simulation is in the middle of another call, from another thread or around this"
              + " callback");
    }
  }

  @Override
  public void close() {
    taken.set(false);
  }
}
