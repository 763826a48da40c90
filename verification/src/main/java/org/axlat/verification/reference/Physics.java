package org.axlat.verification.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.axlat.kernel.Axion;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.AxionField.Scheme;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.GravitationalWaves;
import org.axlat.kernel.Higgs;
import org.axlat.kernel.Ingredient;
import org.axlat.kernel.Model;
import org.axlat.kernel.Theory;
import org.axlat.verification.fields.Tensor;
import org.jspecify.annotations.Nullable;

/** A theory as the reference knows it. What it lacks is null. */
public record Physics(
    double e2,
    @Nullable Curve higgs,
    @Nullable ChemicalPotential chemical,
    @Nullable AxionTerms axion,
    Universe universe,
    @Nullable GravitationalWaves waves) {

  public static Physics maxwell(double e2) {
    return new Physics(e2, null, null, null, Universe.Fixed.FLAT, null);
  }

  public static Physics of(Model model) {
    Higgs higgs = model.higgs();
    return new Physics(
        model.e2(),
        higgs == null ? null : Curve.quartic(higgs.m2(), higgs.lambda()),
        model.coupling() instanceof ChemicalPotential chemical ? chemical : null,
        model.coupling() instanceof Axion axion ? AxionTerms.of(axion) : null,
        Universe.Fixed.FLAT,
        null);
  }

  /** The same for the kernel. */
  public Theory theory() {
    List<Ingredient> parts = new ArrayList<>();
    if (higgs != null) {
      parts.add(new ChargedScalar(higgs.stated()));
    }
    if (chemical != null) {
      parts.add(chemical);
    }
    if (axion != null) {
      parts.add(
          new AxionField(
              axion.g(),
              axion.cs2(),
              axion.potential().stated(),
              axion.scheme(),
              axion.iterations()));
    }
    universe.ingredient().ifPresent(parts::add);
    if (waves != null) {
      parts.add(waves);
    }
    return Theory.of(e2, parts);
  }

  /** The names of the fields that a state holds. */
  public List<String> fields() {
    List<String> names = new ArrayList<>(List.of("A_x", "A_y", "A_z", "E_x", "E_y", "E_z"));
    if (higgs != null) {
      names.addAll(List.of("phi_re", "phi_im", "pi_re", "pi_im"));
    }
    if (axion != null) {
      names.addAll(List.of("axion", "axion_dot"));
    }
    if (waves != null) {
      Tensor.COMPONENTS.forEach(c -> names.addAll(List.of("h_" + c, "P_" + c)));
    }
    return names;
  }

  /** The axion's coupling, or 0 without one. */
  public double g() {
    return axion == null ? 0 : axion.g();
  }

  public boolean isImplicit() {
    return axion != null && axion.scheme() == Scheme.IMPLICIT;
  }

  public boolean isExplicit() {
    return axion != null && axion.scheme() == Scheme.EXPLICIT;
  }

  public boolean expands() {
    return !universe.equals(Universe.Fixed.FLAT);
  }

  /** Whether there is a μ that follows the anomaly. */
  public boolean hasMovingMu() {
    return chemical != null && !chemical.fixed();
  }

  public Physics withHiggs(@Nullable Curve potential) {
    return new Physics(e2, potential, chemical, axion, universe, waves);
  }

  public Physics withChemical(ChemicalPotential value) {
    return new Physics(e2, higgs, value, axion, universe, waves);
  }

  public Physics withAxion(AxionTerms value) {
    return new Physics(e2, higgs, chemical, value, universe, waves);
  }

  /** Leaves a theory without an axion field as it is. */
  public Physics changingAxion(UnaryOperator<AxionTerms> change) {
    return axion == null ? this : withAxion(change.apply(axion));
  }

  public Physics in(Universe value) {
    return new Physics(e2, higgs, chemical, axion, value, waves);
  }

  public Physics withWaves(@Nullable GravitationalWaves value) {
    return new Physics(e2, higgs, chemical, axion, universe, value);
  }
}
