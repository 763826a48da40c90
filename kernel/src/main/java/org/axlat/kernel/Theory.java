package org.axlat.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.axlat.kernel.Quantity.Role;
import org.axlat.kernel.internal.engine.Column;
import org.axlat.kernel.internal.engine.Composition;
import org.axlat.kernel.internal.engine.Engine;
import org.axlat.kernel.internal.engine.Equations;
import org.axlat.kernel.internal.engine.Limits;
import org.axlat.kernel.internal.engine.Program;
import org.axlat.kernel.internal.engine.Sector;
import org.axlat.kernel.internal.lattice.Box;
import org.axlat.kernel.internal.lattice.Layout;
import org.axlat.kernel.internal.shells.SpectraMeter;
import org.jspecify.annotations.Nullable;

/** What to evolve: the gauge field and some {@link Ingredient}s. It names all that a run gives. */
public final class Theory {
  private static final Box ANY_BOX = new Box(2, 2, 2, 1, 0);

  private final double e2;
  private final List<Ingredient> ingredients;
  private final List<Sector> sectors;
  private @Nullable Equations declared;

  private Theory(double e2, List<Ingredient> ingredients) {
    Require.positive("e2", e2);
    this.e2 = e2;
    this.ingredients = ingredients.stream().sorted(Comparator.comparing(Sectors::placeOf)).toList();
    requireCompatible();
    sectors = Sectors.of(e2, this.ingredients);
  }

  /** Takes the gauge coupling e², and refuses ingredients that do not go together. */
  public static Theory of(double e2, Ingredient... ingredients) {
    return new Theory(e2, List.of(ingredients));
  }

  /** The same from a list. */
  public static Theory of(double e2, List<Ingredient> ingredients) {
    return new Theory(e2, ingredients);
  }

  /** Returns the same as a model. */
  public static Theory of(Model model) {
    List<Ingredient> ingredients = new ArrayList<>();
    Higgs higgs = model.higgs();
    if (higgs != null) {
      ingredients.add(ChargedScalar.of(higgs));
    }
    switch (model.coupling()) {
      case Coupling.None _ -> {}
      case ChemicalPotential chemical -> ingredients.add(chemical);
      case Axion axion -> ingredients.add(AxionField.of(axion));
    }
    return new Theory(model.e2(), ingredients);
  }

  private void requireCompatible() {
    refuse(
        ingredients.stream().map(Object::getClass).distinct().count() < ingredients.size(),
        "a theory can have only one ingredient of each kind");
    refuse(
        has(FixedExpansion.class) && has(Friedmann.class),
        "the expansion is either fixed or self-consistent, not both");
    refuse(
        has(ChemicalPotential.class) && has(AxionField.class),
        "a chemical potential is the homogeneous axion, so it cannot stand beside an axion field");
    refuse(
        has(ChemicalPotential.class) && has(Friedmann.class),
        "a chemical potential needs a fixed background: the plasma that carries it is not on the"
            + " lattice, so its energy cannot drive the expansion");
    refuse(
        isImplicit()
            && (has(FixedExpansion.class) || has(Friedmann.class) || has(GravitationalWaves.class)),
        "the implicit scheme works only in flat space and without gravitational waves; use the"
            + " explicit one");
  }

  private static void refuse(boolean wrong, String reason) {
    if (wrong) {
      throw new IllegalArgumentException(reason);
    }
  }

  private boolean has(Class<? extends Ingredient> kind) {
    return find(kind).isPresent();
  }

  boolean isImplicit() {
    return find(AxionField.class).filter(AxionField::isImplicit).isPresent();
  }

  /** Returns the gauge coupling e². */
  public double e2() {
    return e2;
  }

  /** Returns the ingredients, in the order of their columns. */
  public List<Ingredient> ingredients() {
    return ingredients;
  }

  /** Returns its ingredient of one kind, if it has that. */
  public <T extends Ingredient> Optional<T> find(Class<T> kind) {
    return ingredients.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  private synchronized Equations declared() {
    if (declared == null) {
      declared = new Equations(sectors, ANY_BOX, 1, Composition.LEAPFROG);
    }
    return declared;
  }

  private static Quantity quantity(Column column, Role role) {
    return new Quantity(column.name(), column.description(), role);
  }

  /** Returns the fields that make up a state. */
  public List<Quantity> fields() {
    return declared().fields().values().stream().map(field -> quantity(field, Role.FIELD)).toList();
  }

  /** Returns what else {@link Simulation#read(String, long, double[], int)} can give. */
  public List<Quantity> derivedFields() {
    return declared().outputs.derived().values().stream()
        .map(field -> quantity(field.column(), Role.DERIVED))
        .toList();
  }

  /** Returns the numbers of a {@link Reading}. Energies are mean physical densities. */
  public List<Quantity> observables() {
    return declared().outputs.observables().stream()
        .map(
            observable ->
                quantity(
                    observable.column(),
                    switch (observable.kind()) {
                      case ENERGY -> Role.ENERGY;
                      case ENERGY_PART -> Role.ENERGY_PART;
                      case RESIDUAL -> Role.RESIDUAL;
                      case CHARGE, OTHER -> Role.OTHER;
                    }))
        .toList();
  }

  /** Returns the columns of a {@link ShellTable}, after {@code k} and {@code modes}. */
  public List<Quantity> spectra() {
    return SpectraMeter.columns(declared()).stream().map(c -> quantity(c, Role.OTHER)).toList();
  }

  /** Returns the names under which a start takes uniform values. */
  public List<String> uniformValues() {
    return List.copyOf(declared().uniformValues().keySet());
  }

  /** Returns the names of the sets of fields that a {@link BunchDavies} start can fill. */
  public List<String> fluctuating() {
    return List.copyOf(declared().fluctuating());
  }

  /**
   * Returns the dt at which the stiffest free mode turns unstable at s = 1. Large fields stiffen
   * the modes further, so a step close to it may still fail; see {@link Simulation#stepLimits}.
   */
  public double stabilityLimit(Lattice lattice, int order) {
    return Limits.ofFreeModes(
        new Equations(sectors, lattice.box(), 1, composition(new Stepping(1, order))));
  }

  private Composition composition(Stepping stepping) {
    refuse(
        isImplicit() && stepping.order() != 2,
        "the implicit scheme is of order 2 only; use the explicit one");
    return Composition.ofOrder(stepping.order());
  }

  Program program(Layout layout, Stepping stepping) {
    return Engine.program(sectors, layout, stepping.dt(), composition(stepping));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Theory theory
        && e2 == theory.e2
        && ingredients.equals(theory.ingredients);
  }

  @Override
  public int hashCode() {
    return Objects.hash(e2, ingredients);
  }

  @Override
  public String toString() {
    return "Theory[e2=" + e2 + ", ingredients=" + ingredients + "]";
  }
}
