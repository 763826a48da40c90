package org.axlat.verification;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.axlat.kernel.Provenance;
import org.axlat.kernel.Reading;
import org.axlat.kernel.ShellTable;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.reference.AxionTerms;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.Run;

/** The real kernel with one thing wrong. */
final class FaultyKernels {
  private FaultyKernels() {}

  /** Alters the listed fields as they are read. */
  static Kernel reading(UnaryOperator<Scalar> fault, String... affected) {
    return wrapping(
        run ->
            new ForwardingRun(run) {
              @Override
              public void read(String name, long firstSite, double[] values, int count) {
                if (List.of(affected).contains(name)) {
                  double[] all = fault.apply(real.get(name)).toArray();
                  System.arraycopy(all, (int) firstSite, values, 0, count);
                } else {
                  real.read(name, firstSite, values, count);
                }
              }
            });
  }

  static Kernel scalingColumn(String column, double factor) {
    return wrapping(
        run ->
            new ForwardingRun(run) {
              @Override
              public Reading observe() {
                return scaled(real.observe());
              }

              @Override
              public Reading observeAndStep() {
                return scaled(real.observeAndStep());
              }

              private Reading scaled(Reading row) {
                Map<String, Double> values = new LinkedHashMap<>(row.values());
                values.computeIfPresent(column, (_, value) -> value * factor);
                return new Reading(row.step(), row.time(), values);
              }
            });
  }

  /** Fills each spectrum that is a key with the one that is its value. */
  static Kernel confusingSpectra(Map<String, String> sources) {
    return wrapping(
        run ->
            new ForwardingRun(run) {
              @Override
              public ShellTable shells() {
                ShellTable table = real.shells();
                Map<String, List<Double>> columns = new LinkedHashMap<>(table.columns());
                columns.replaceAll(
                    (name, _) -> table.columns().get(sources.getOrDefault(name, name)));
                return new ShellTable(table.step(), table.time(), columns);
              }
            });
  }

  static Kernel adopting(BiFunction<Case, Provenance, Provenance> fault) {
    return wrapping(
        run ->
            new ForwardingRun(run) {
              @Override
              public void adopt(Provenance provenance) {
                real.adopt(fault.apply(setting(), provenance));
              }
            });
  }

  static Kernel stayingInsteadOfSteppingBack() {
    return wrapping(
        run ->
            new ForwardingRun(run) {
              @Override
              public void stepBack() {}
            });
  }

  static Kernel observingAfterTheStep() {
    return wrapping(
        run ->
            new ForwardingRun(run) {
              @Override
              public Reading observeAndStep() {
                real.advance(1);
                return real.observe();
              }
            });
  }

  /** Evolves with other parameters than it was given. */
  static Kernel withSetting(UnaryOperator<Case> fault) {
    return (setting, state) ->
        new ForwardingRun(setting, Kernel.SIMD.start(fault.apply(setting), state));
  }

  static Kernel withPhysics(UnaryOperator<Physics> fault) {
    return withSetting(setting -> setting.withPhysics(fault.apply(setting.physics())));
  }

  static Kernel withAxion(UnaryOperator<AxionTerms> fault) {
    return withSetting(setting -> setting.changingAxion(fault));
  }

  /** Alters the state that it starts from. */
  static Kernel starting(BiFunction<Case, State, State> fault) {
    return (setting, state) -> Kernel.SIMD.start(setting, fault.apply(setting, state));
  }

  private static Kernel wrapping(UnaryOperator<Run> fault) {
    return (setting, state) -> fault.apply(Kernel.SIMD.start(setting, state));
  }
}
