package org.axlat.kernel.internal.sectors.gauge;

import static org.axlat.kernel.internal.algebra.Operators.PER_DX;
import static org.axlat.kernel.internal.algebra.Operators.forwardCurl;
import static org.axlat.kernel.internal.algebra.Operators.sum;
import static org.axlat.kernel.internal.algebra.Operators.twoPoint;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.A;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.E;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.E2;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.chargeDensity;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.eightPoint;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.fourPoint;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.gaussResidual;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.magnetic;
import static org.axlat.kernel.internal.sectors.gauge.GaugeField.potentialAt;

import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Vec;
import org.axlat.kernel.internal.compiler.Total;
import org.axlat.kernel.internal.engine.Column;
import org.axlat.kernel.internal.engine.DerivedField;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Observable;
import org.axlat.kernel.internal.engine.Outputs;
import org.axlat.kernel.internal.engine.Spectral;
import org.axlat.kernel.internal.lattice.Axis;

/** The gauge field's columns in the series, the snapshots and the spectra. */
final class GaugeOutputs {
  private static final Total RESIDUAL = Total.maximum("residual of Gauss's law");
  private static final Total TERM = Total.maximum("term of Gauss's law");

  private GaugeOutputs() {}

  static void declare(Equations equations) {
    Expr residual = RESIDUAL.symbol().expr();
    Expr relative = Expr.node(Op.DIV, residual, TERM.symbol().expr());
    equations.outputs.observe(
        new Observable(
            new Column(
                "gauss", "largest residual of Gauss's law over its largest term, at step n - 1/2"),
            Observable.Kind.CHARGE,
            Expr.node(Op.IF_LESS, Expr.ZERO, residual, relative, residual)));
    equations.outputs.observe(
        new Observable(
            new Column("n_cs", "Chern-Simons number gained since step 0, at step n"),
            Observable.Kind.CHARGE,
            ChernSimons.GAINED));
  }

  static void complete(Equations equations) {
    Outputs outputs = equations.outputs;
    outputs.gather(RESIDUAL.of(gaussResidual(equations)));
    Axis.ALL.forEach(i -> outputs.gather(TERM.of(E.along(i).times(PER_DX))));
    equations.charges().forEach(charge -> outputs.gather(TERM.of(charge)));

    derive(outputs, "B", "magnetic field along # on its plaquette, at step n", magnetic());
    derive(outputs, "B4", "four-point average of B_# on the site, at step n", fourPoint(A));
    derive(outputs, "B8", "eight-point average of B_# on the link up #, at step n", eightPoint());
    derive(outputs, "E2", "two-point average of E_# on the site, at step n - 1/2", twoPoint(E));
    deriveTopology(equations);
    outputs.derive(
        "gauss_residual",
        "left minus right side of Gauss's law on the site, at step n - 1/2",
        () -> gaussResidual(equations));

    Expr toEnergy = equations.scale(-4).over(E2).times(0.5);
    outputs.spectrum(
        new Spectral.Helical(
            new Column("magnetic", "share of energy_magnetic, at step n"),
            new Column("magnetic_plus", "share of energy_magnetic with curl A = +k A, at step n"),
            new Column("magnetic_minus", "share of energy_magnetic with curl A = -k A, at step n"),
            toEnergy,
            forwardCurl(A),
            new Column(
                "helicity", "share of the mean A.B, twice the Chern-Simons density, at step n"),
            Expr.ONE));
    outputs.spectrum(
        new Spectral.Power(
            new Column("electric", "share of energy_electric, at step n"),
            toEnergy,
            Axis.ALL.stream().map(i -> equations.atStep(E.along(i))).toList()));
  }

  private static void derive(Outputs outputs, String name, String description, Vec field) {
    for (Axis i : Axis.ALL) {
      outputs.derive(
          name + "_" + i.letter(), description.replace("#", i.letter()), () -> field.along(i));
    }
  }

  /** Unless the drift is one straight line, the step before must be retraced. */
  private static void deriveTopology(Equations equations) {
    Outputs outputs = equations.outputs;
    boolean retraced = !equations.driftsStraight();
    equations.retraceWith(new ChargeLedger());
    outputs.derive(
        new DerivedField(
            new Column("Q", "topological charge density E.B on the site, at step n - 1/2"),
            () ->
                retraced
                    ? Expr.load(ChargeLedger.CHARGE)
                    : sum(i -> chargeDensity(i, potentialAt(-0.5))),
            retraced));
    outputs.derive(
        "K_0", "Chern-Simons density on the site, at step n", () -> ChernSimons.density(A));
    outputs.derive(
        new DerivedField(
            new Column("K_0_before", "Chern-Simons density on the site, at step n - 1"),
            () -> ChernSimons.density(retraced ? A : potentialAt(-1)),
            retraced));
    for (Axis i : Axis.ALL) {
      outputs.derive(
          new DerivedField(
              new Column(
                  "K_" + i.letter(),
                  "Chern-Simons current on the link down " + i.letter() + ", at step n - 1/2"),
              () -> retraced ? Expr.load(ChargeLedger.current(i)) : ChernSimons.current(i),
              retraced));
    }
  }
}
