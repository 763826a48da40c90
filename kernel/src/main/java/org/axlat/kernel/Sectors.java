package org.axlat.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.axlat.kernel.internal.engine.Sector;
import org.axlat.kernel.internal.sectors.axion.AxionSector;
import org.axlat.kernel.internal.sectors.chiral.ChiralSector;
import org.axlat.kernel.internal.sectors.gauge.GaugeSector;
import org.axlat.kernel.internal.sectors.gravity.BackgroundSector;
import org.axlat.kernel.internal.sectors.gravity.FriedmannSector;
import org.axlat.kernel.internal.sectors.higgs.HiggsSector;
import org.axlat.kernel.internal.sectors.waves.WaveSector;

/** The list of sectors: which one each ingredient stands for. */
final class Sectors {
  /** In the order of the columns. */
  static final List<Kind<?>> KINDS =
      List.of(
          new Kind<>(ChargedScalar.class, higgs -> new HiggsSector(higgs.well())),
          new Kind<>(
              ChemicalPotential.class,
              mu -> new ChiralSector(mu.mu(), mu.temperature(), mu.fixed())),
          new Kind<>(
              AxionField.class,
              axion ->
                  new AxionSector(
                      axion.coupling(),
                      axion.cs2(),
                      axion.well(),
                      axion.isImplicit(),
                      axion.iterations())),
          new Kind<>(FixedExpansion.class, fixed -> new BackgroundSector(fixed.history())),
          new Kind<>(
              Friedmann.class,
              driven -> new FriedmannSector(driven.planckMass(), driven.hubble(), driven.alpha())),
          new Kind<>(GravitationalWaves.class, waves -> new WaveSector(waves.planckMass())));

  record Kind<T extends Ingredient>(Class<T> type, Function<T, Sector> sector) {
    Sector of(Ingredient ingredient) {
      return sector.apply(type.cast(ingredient));
    }
  }

  private Sectors() {}

  /** Returns the place of an ingredient's kind in the list. */
  static int placeOf(Ingredient ingredient) {
    for (int place = 0; place < KINDS.size(); place++) {
      if (KINDS.get(place).type().isInstance(ingredient)) {
        return place;
      }
    }
    throw new IllegalArgumentException(ingredient + " is not one of the kernel's own ingredients");
  }

  static List<Sector> of(double e2, List<Ingredient> ingredients) {
    List<Sector> sectors = new ArrayList<>(List.of(new GaugeSector(e2)));
    ingredients.forEach(ingredient -> sectors.add(KINDS.get(placeOf(ingredient)).of(ingredient)));
    return List.copyOf(sectors);
  }
}
