package org.axlat.verification;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.axlat.kernel.Measurement;
import org.axlat.kernel.SiteValue;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.Run;

/** The real kernel with one thing wrong. */
final class Faults {
  private Faults() {}

  /** Alters the listed fields as they are read. */
  static Kernel reading(UnaryOperator<Scalar> fault, SiteValue... affected) {
    return decorated(
        (run, value) ->
            List.of(affected).contains(value) ? fault.apply(run.get(value)) : run.get(value),
        UnaryOperator.identity());
  }

  static Kernel measuring(UnaryOperator<Measurement> fault) {
    return decorated(Run::get, fault);
  }

  /** Evolves with other parameters than it was given. */
  static Kernel withSetting(UnaryOperator<Case> fault) {
    return (setting, state) ->
        new Decorated(
            setting,
            Kernel.SIMD.start(fault.apply(setting), state),
            Run::get,
            UnaryOperator.identity());
  }

  /** Alters the state that it starts from. */
  static Kernel starting(BiFunction<Case, State, State> fault) {
    return (setting, state) -> Kernel.SIMD.start(setting, fault.apply(setting, state));
  }

  private static Kernel decorated(
      BiFunction<Run, SiteValue, Scalar> reader, UnaryOperator<Measurement> measurer) {
    return (setting, state) ->
        new Decorated(setting, Kernel.SIMD.start(setting, state), reader, measurer);
  }

  private record Decorated(
      Case setting,
      Run real,
      BiFunction<Run, SiteValue, Scalar> reader,
      UnaryOperator<Measurement> measurer)
      implements Run {
    @Override
    public void read(SiteValue value, long firstSite, double[] values, int count) {
      System.arraycopy(reader.apply(real, value).toArray(), (int) firstSite, values, 0, count);
    }

    @Override
    public void advance(int steps) {
      real.advance(steps);
    }

    @Override
    public Measurement measure() {
      return measurer.apply(real.measure());
    }

    @Override
    public void close() {
      real.close();
    }
  }
}
