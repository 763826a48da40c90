package org.axlat.kernel.internal.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.lattice.Slot;
import org.jspecify.annotations.Nullable;

/** What the sectors of a model tell the starting states. */
public final class Beginnings {
  private final List<Oscillator> oscillators = new ArrayList<>();
  private final Map<Slot, Expr> turns = new LinkedHashMap<>();
  private final List<Sector> thermalSectors = new ArrayList<>();
  private final List<Slot> meanFields = new ArrayList<>();
  private Expr photonMass2 = Expr.ZERO;
  private Expr chiralMass = Expr.ZERO;
  private @Nullable Condensate condensate;

  Beginnings() {}

  /** Call it from {@link Sector#complete}. The order of the calls is that of a seed's draws. */
  public void oscillator(Oscillator oscillator) {
    oscillators.add(oscillator);
  }

  /**
   * Declares charged matter.
   *
   * @param turn how each momentum moves with δE = Δ⁺χ in the kinetic metric, per χ
   * @param mass2 the charge that this adds, per χ, which is also the mass² that the photon gains
   */
  public void charged(Map<Slot, Expr> turn, Expr mass2) {
    turns.putAll(turn);
    photonMass2 = photonMass2.plus(mass2);
  }

  /** Adds to m₅, the coefficient of −B⁽⁸⁾ in the force on E where the other fields are uniform. */
  public void addChiralMass(Expr m5) {
    chiralMass = chiralMass.plus(m5);
  }

  /** Has a thermal start sample a sector's fields, with those of the others that ask for it. */
  public void thermalise(Sector sector) {
    thermalSectors.add(sector);
  }

  public void use(Condensate condensate) {
    this.condensate = condensate;
  }

  /** Has the half kick that ends a start give E the force of a slot's uniform value alone. */
  public void kickWithMeanOf(Slot slot) {
    meanFields.add(slot);
  }

  public List<Oscillator> oscillators() {
    return oscillators;
  }

  public Map<Slot, Expr> turns() {
    return turns;
  }

  public Expr photonMass2() {
    return photonMass2;
  }

  public Expr chiralMass() {
    return chiralMass;
  }

  public List<Sector> thermalSectors() {
    return thermalSectors;
  }

  public Optional<Condensate> condensate() {
    return Optional.ofNullable(condensate);
  }

  public List<Slot> meanFields() {
    return meanFields;
  }
}
