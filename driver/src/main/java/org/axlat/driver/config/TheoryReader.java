package org.axlat.driver.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.axlat.kernel.Axion;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.AxionField.Scheme;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.FixedExpansion;
import org.axlat.kernel.Friedmann;
import org.axlat.kernel.GravitationalWaves;
import org.axlat.kernel.Ingredient;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Potential;
import org.axlat.kernel.Theory;

/** Reads the tables of the sectors, one ingredient from each. */
final class TheoryReader {
  private final Settings settings;
  private final Lattice lattice;
  private final Formulas formulas;

  TheoryReader(Settings settings, Lattice lattice) {
    this.settings = settings;
    this.lattice = lattice;
    formulas = new Formulas(settings);
  }

  Theory read() {
    double e2 = settings.get(Keys.E2);
    List<Ingredient> ingredients = new ArrayList<>();
    for (String table : Keys.TABLES) {
      if (settings.hasTable(table)) {
        switch (table) {
          case "higgs" -> ingredients.add(new ChargedScalar(higgsPotential(e2)));
          case "chemical_potential" -> ingredients.add(chemicalPotential());
          case "axion" -> ingredients.add(axion());
          case "expansion" -> ingredients.add(expansion());
          case "gravitational_waves" -> ingredients.add(waves());
          default -> {}
        }
      }
    }
    formulas.refuseIdleAssignments();
    return Theory.of(e2, ingredients);
  }

  private Potential higgsPotential(double e2) {
    settings.exclude(Keys.HIGGS_POTENTIAL, Keys.M2, Keys.THERMAL_M2, Keys.LAMBDA);
    if (settings.has(Keys.HIGGS_POTENTIAL)) {
      return formulas.ofHiggs();
    }
    double m2 = settings.has(Keys.THERMAL_M2) ? bareMass2(e2) : settings.get(Keys.M2);
    return Potential.quartic(m2, settings.get(Keys.LAMBDA));
  }

  private double bareMass2(double e2) {
    Setting thermalM2 = settings.typed(Keys.THERMAL_M2);
    if (lattice.nx() == 1 || lattice.ny() == 1 || lattice.nz() == 1) {
      throw thermalM2.refuse(
          "but its one-loop term is that of three dimensions, and an axis has size 1; give higgs.m2");
    }
    double temperature =
        settings
            .find(Keys.TEMPERATURE)
            .or(() -> settings.find(Keys.PLASMA_TEMPERATURE))
            .orElseThrow(
                () ->
                    thermalM2.refuse(
                        "but that needs a temperature: a thermal start's, or chemical_potential.temperature; or give higgs.m2"));
    return ChargedScalar.bareMass2(
        settings.get(Keys.THERMAL_M2), settings.get(Keys.LAMBDA), e2, temperature, lattice.dx());
  }

  private ChemicalPotential chemicalPotential() {
    if (settings.hasTable("axion")) {
      throw settings.refuseTable(
          "axion", "and [chemical_potential] are both given, but a run has one or neither");
    }
    return new ChemicalPotential(
        settings.get(Keys.MU), settings.get(Keys.PLASMA_TEMPERATURE), settings.get(Keys.FIXED));
  }

  private AxionField axion() {
    if (!settings.has(Keys.SCALE) && !settings.has(Keys.COUPLING)) {
      throw settings.typed(Keys.SCALE).refuse("and so is axion.coupling; give one of the two");
    }
    double coupling =
        settings.find(Keys.COUPLING).orElseGet(() -> new Axion(settings.get(Keys.SCALE), 0).g());
    Scheme scheme = scheme();
    if (scheme == Scheme.EXPLICIT && settings.has(Keys.ITERATIONS)) {
      throw settings
          .typed(Keys.ITERATIONS)
          .refuse(
              "but the explicit scheme"
                  + beyondTheImplicitScheme()
                      .map(cause -> ", which " + cause + " needs,")
                      .orElse("")
                  + " has no iterates; remove it");
    }
    OptionalInt iterations =
        settings.find(Keys.ITERATIONS).map(OptionalInt::of).orElseGet(OptionalInt::empty);
    return new AxionField(coupling, settings.get(Keys.CS2), axionPotential(), scheme, iterations);
  }

  private Potential axionPotential() {
    settings.exclude(Keys.AXION_POTENTIAL, Keys.MASS, Keys.DECAY_CONSTANT);
    if (settings.has(Keys.AXION_POTENTIAL)) {
      return formulas.ofAxion();
    }
    double mass = settings.get(Keys.MASS);
    return settings
        .find(Keys.DECAY_CONSTANT)
        .map(f -> Potential.cosine(mass, f))
        .orElseGet(() -> Potential.quadratic(mass));
  }

  private Scheme scheme() {
    Optional<String> cause = beyondTheImplicitScheme();
    String name = settings.get(Keys.SCHEME, cause.isPresent() ? "explicit" : "implicit");
    Scheme scheme = Scheme.valueOf(name.toUpperCase(Locale.ROOT));
    if (scheme == Scheme.IMPLICIT && cause.isPresent()) {
      throw settings
          .typed(Keys.SCHEME)
          .refuse(
              "but "
                  + cause.get()
                  + " needs \"explicit\": the paper's scheme is of order 2, in flat space, without waves");
    }
    return scheme;
  }

  private Optional<String> beyondTheImplicitScheme() {
    for (String table : List.of("expansion", "gravitational_waves")) {
      if (settings.hasTable(table)) {
        return Optional.of("[" + table + "]");
      }
    }
    return settings.get(Keys.ORDER) == 4 ? Optional.of("time.order = 4") : Optional.empty();
  }

  private Ingredient expansion() {
    settings.exclude(Keys.W, Keys.PLANCK_MASS);
    if (settings.has(Keys.W)) {
      if (!settings.has(Keys.HUBBLE)) {
        throw settings.typed(Keys.HUBBLE).refuse("but a fixed background needs its rate at time 0");
      }
      return new FixedExpansion(
          settings.get(Keys.W), settings.get(Keys.HUBBLE), settings.get(Keys.ALPHA));
    } else if (!settings.has(Keys.PLANCK_MASS)) {
      throw settings.refuseTable(
          "expansion",
          "needs planck_mass, for the fields to drive it, or w and hubble, for a fixed background");
    } else if (settings.hasTable("chemical_potential")) {
      throw settings
          .typed(Keys.PLANCK_MASS)
          .refuse(
              "but the energy of the plasma behind [chemical_potential] is not on the lattice, so the fields cannot drive the expansion; give w and hubble in its place");
    }
    return new Friedmann(
        settings.get(Keys.PLANCK_MASS), settings.findReal(Keys.HUBBLE), settings.get(Keys.ALPHA));
  }

  private GravitationalWaves waves() {
    return new GravitationalWaves(
        settings.get(Keys.WAVES_PLANCK_MASS, settings.find(Keys.PLANCK_MASS).orElse(null)));
  }
}
