package org.axlat.verification.answers;

import static org.axlat.verification.reference.Equations.FOUR_PI2;

import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Field;
import org.axlat.verification.fields.Box;
import org.axlat.verification.fields.PlaneWave;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.fields.Vec;
import org.axlat.verification.reference.AxionTerms;
import org.axlat.verification.reference.Curve;
import org.axlat.verification.reference.Physics;
import org.axlat.verification.reference.State;

/**
 * An exact solution of the full continuum equations, sampled on a lattice.
 *
 * @param fields all fields at one time
 * @param charge E·B, unless it vanishes
 */
record Solution(
    String name, DoubleFunction<State> fields, Optional<DoubleFunction<Scalar>> charge) {

  /** The state whose A is at time t, and whose E, π and a are half a step behind. */
  State staggered(double t, double dt) {
    State now = fields.apply(t);
    State behind = fields.apply(t - dt / 2);
    return now.withElectric(behind.electric())
        .withHiggs(now.phi(), behind.pi())
        .with(Field.AXION, behind.axion());
  }

  /**
   * A circularly polarised travelling wave, in any flat theory whose axion is massless. |A|² is
   * constant and E·B zero, so φ = v with 2λv² = −m² − |A|², μ and ȧ all stay as they are, and ω² =
   * k² + 2e²v² + m₅k.
   */
  static Solution travellingWave(Physics physics, PlaneWave wave, double amplitude) {
    Box box = Box.of(wave.lattice());
    double v2 = 0;
    if (physics.higgs() != null) {
      Curve quartic = physics.higgs();
      double m2 = quartic.slope().applyAsDouble(0);
      v2 = -(m2 + amplitude * amplitude) / (quartic.slope().applyAsDouble(1) - m2);
    }
    double vev = Math.sqrt(v2);
    double axionDot = physics.axion() == null ? 0 : 0.4;
    double mu = physics.chemical() != null ? physics.chemical().mu() : 0;
    double m5 = physics.e2() * (mu / FOUR_PI2 + physics.g() * axionDot);
    double[] momentum = wave.continuumMomentum();
    double k = PlaneWave.length(momentum);
    double omega = Math.sqrt(k * k + 2 * physics.e2() * v2 + m5 * k);
    return new Solution(
        "travelling wave",
        t ->
            State.empty(box, physics)
                .withGauge(wave.helix(momentum, 1, -omega * t).times(amplitude))
                .withElectric(
                    wave.helix(momentum, 1, -omega * t - Math.PI / 2).times(omega * amplitude))
                .with(Field.PHI_RE, box.uniform(vev))
                .with(Field.AXION, box.uniform(axionDot * t))
                .with(Field.AXION_DOT, box.uniform(axionDot)),
        Optional.empty());
  }

  /** A helical standing wave of Maxwell's equations, with ω = |momentum| and B = ωA. */
  static Solution standingWave(Physics physics, PlaneWave wave, double[] momentum) {
    Box box = Box.of(wave.lattice());
    double omega = PlaneWave.length(momentum);
    Vec shape = wave.helix(momentum, 1, 0);
    return new Solution(
        "standing wave",
        t ->
            State.empty(box, physics)
                .withGauge(shape.times(StrictMath.cos(omega * t)))
                .withElectric(shape.times(-omega * StrictMath.sin(omega * t))),
        Optional.of(t -> box.uniform(-omega * omega * StrictMath.sin(2 * omega * t) / 2)));
  }

  /**
   * Photon and axion mixed by B_ext, with k across it: A_z = α cos θ and a = sin θ, θ = k·x − ωt.
   * The terms of second order, ȧB and ∇a × E, cancel each other, which leaves (k² − ω²)(c_s²(k² +
   * m²) − ω²) = e²g²c_s²B²ω².
   */
  static Solution mixedWave(Physics physics, PlaneWave wave) {
    AxionTerms axion = Objects.requireNonNull(physics.axion());
    Box box = Box.of(wave.lattice());
    double b = wave.lattice().externalField();
    double gb = axion.g() * b;
    double k2 = wave.k(Box.X) * wave.k(Box.X) + wave.k(Box.Y) * wave.k(Box.Y);
    double free2 = axion.cs2() * (k2 + axion.potential().slope().applyAsDouble(1));
    double mean = (k2 + free2 + physics.e2() * axion.cs2() * gb * gb) / 2;
    double omega = Math.sqrt(mean + Math.sqrt(mean * mean - k2 * free2));
    double alpha = physics.e2() * gb * omega / (k2 - omega * omega);
    DoubleFunction<Scalar> cos = t -> wave.onSites(phase -> StrictMath.cos(phase - omega * t));
    DoubleFunction<Scalar> sin = t -> wave.onSites(phase -> StrictMath.sin(phase - omega * t));
    return new Solution(
        "axion-photon wave",
        t ->
            State.empty(box, physics)
                .with(Field.A_Z, cos.apply(t).times(alpha))
                .with(Field.E_Z, sin.apply(t).times(alpha * omega))
                .with(Field.AXION, sin.apply(t))
                .with(Field.AXION_DOT, cos.apply(t).times(-omega)),
        Optional.of(t -> sin.apply(t).times(alpha * omega * b)));
  }

  /** A uniform E_z in B_ext that trades energy with μ, at ω² = 3e²B²/(4π⁴T²). */
  static Solution anomalyOscillation(Physics physics, PlaneWave uniform) {
    ChemicalPotential chemical = Objects.requireNonNull(physics.chemical());
    Box box = Box.of(uniform.lattice());
    double b = uniform.lattice().externalField();
    double omega = Math.sqrt(12 * physics.e2()) * Math.abs(b) / (FOUR_PI2 * chemical.temperature());
    double height = physics.e2() * b * chemical.mu() / (FOUR_PI2 * omega * omega);
    DoubleFunction<Scalar> electric = t -> box.uniform(-height * omega * StrictMath.sin(omega * t));
    return new Solution(
        "anomaly oscillation",
        t ->
            State.empty(box, physics)
                .with(Field.A_Z, box.uniform(height * StrictMath.cos(omega * t)))
                .with(Field.E_Z, electric.apply(t))
                .withMu(chemical.mu() * StrictMath.cos(omega * t)),
        Optional.of(t -> electric.apply(t).times(b)));
  }
}
