package org.axlat.kernel.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Symbol;
import org.axlat.kernel.internal.compiler.Gather;

/** What the sectors of a model give to the series, the snapshots and the spectra. */
public final class Outputs {
  final List<Gather> gathers = new ArrayList<>();
  final Map<Symbol, Expr> pivots = new LinkedHashMap<>();
  private final List<Observable> observables = new ArrayList<>();
  private final Map<String, DerivedField> derived = new LinkedHashMap<>();
  private final List<Spectral> spectra = new ArrayList<>();
  private Expr energy = Expr.ZERO;

  Outputs() {}

  /** Has each row gather a term of the stored fields, and returns its total's symbol. */
  public Expr gather(Gather gather) {
    gathers.add(gather);
    return gather.total().symbol().expr();
  }

  /** Returns a symbol that has a formula's value at the first site, in rows and spectra. */
  public Expr atOrigin(String name, Expr formula) {
    Symbol symbol = new Symbol(name + " at the origin");
    pivots.put(symbol, formula);
    return symbol.expr();
  }

  public void observe(Observable observable) {
    observables.add(observable);
  }

  public void observe(String name, String description, Expr value) {
    observe(new Observable(new Column(name, description), Observable.Kind.OTHER, value));
  }

  void observeEnergy(Expr total) {
    energy = total;
    Column column =
        new Column("energy", "mean energy density, the sum of the energy_* parts, at step n");
    observe(new Observable(column, Observable.Kind.ENERGY, total));
  }

  public void derive(String name, String description, Supplier<Expr> formula) {
    derive(new DerivedField(new Column(name, description), formula, false));
  }

  public void derive(DerivedField field) {
    derived.put(field.column().name(), field);
  }

  public void spectrum(Spectral spectrum) {
    spectra.add(spectrum);
  }

  /** Returns the physical energy density of a row, once all sectors have declared theirs. */
  public Expr energy() {
    return energy;
  }

  /** Returns them in the order of the columns. */
  public List<Observable> observables() {
    return observables.stream().sorted(Comparator.comparing(Observable::kind)).toList();
  }

  public Map<String, DerivedField> derived() {
    return derived;
  }

  public List<Spectral> spectra() {
    return spectra;
  }
}
