package org.axlat.driver.config;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.axlat.kernel.FixedExpansion;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Stepping;
import org.axlat.kernel.Theory;

/**
 * Every setting of a run, resolved and checked.
 *
 * @param source the file it came from, for messages
 * @param settings the same as TOML values, by "table.key"
 */
public record Config(
    String source,
    Lattice lattice,
    Stepping stepping,
    End end,
    Theory theory,
    Start start,
    Output output,
    Map<String, String> settings) {
  /** The {@link #steps} of a run that only a scale factor ends. */
  public static final long ENDLESS = Type.LARGEST_COUNT;

  public Config {
    settings = Map.copyOf(settings);
  }

  /** Returns the step at which the run ends, unless a scale factor ends it sooner. */
  public long steps() {
    return end.steps();
  }

  /** The run ends at the first step whose scale factor is at least this. */
  public OptionalDouble untilScaleFactor() {
    return end.scaleFactor();
  }

  /** The same, or infinity. */
  public double lastScaleFactor() {
    return end.scaleFactor().orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the same run with another seed, if its start is random. */
  public Config withSeed(long seed) {
    return new Config(
        source,
        lattice,
        stepping,
        end,
        theory,
        start.withSeed(seed),
        output,
        replacing(Keys.SEED, seed));
  }

  /** Returns the same run with step 0 at this time, or refuses an end that it cannot reach. */
  public Config startingAt(double time) {
    End moved = end.startingAt(source, time, stepping.dt());
    theory
        .find(FixedExpansion.class)
        .ifPresent(background -> moved.requireReached(source, time, stepping, background));
    return new Config(
        source,
        lattice,
        stepping,
        moved,
        theory,
        start,
        output,
        replacing(Keys.STEPS, moved.steps()));
  }

  private Map<String, String> replacing(Key<Long> key, long value) {
    Map<String, String> changed = new HashMap<>(settings);
    changed.replace(key.path(), Literals.of(value));
    return changed;
  }
}
