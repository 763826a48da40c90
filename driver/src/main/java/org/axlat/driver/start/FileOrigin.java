package org.axlat.driver.start;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.axlat.driver.cluster.Crew;
import org.axlat.driver.cluster.SharedSimulation;
import org.axlat.driver.config.Config;
import org.axlat.driver.config.Expansion;
import org.axlat.driver.config.Start;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.axlat.driver.files.TableReader;
import org.axlat.driver.state.SavedState;
import org.axlat.driver.state.SiteFile;
import org.axlat.driver.state.StateMetadata;
import org.axlat.kernel.AxionField.Scheme;
import org.axlat.kernel.ChemicalPotential;
import org.axlat.kernel.Epoch;
import org.axlat.kernel.FixedExpansion;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Observable;
import org.axlat.kernel.Provenance;
import org.jspecify.annotations.Nullable;

/** Where a starting file's fields come from, and how that differs from the run that takes them. */
final class FileOrigin {
  /** Lengths and scale factors that agree this well were meant to be the same. */
  private static final double SAME = 1e-9;

  private final Path path;
  private final Config run;
  private final @Nullable Config made;
  private final Lattice lattice;
  private final Provenance provenance;

  /** Refuses fields whose meaning this run cannot keep. */
  FileOrigin(TableReader table, Config run, Start.FromFile start) {
    this.run = run;
    path = table.path();
    StateMetadata metadata = new StateMetadata(table);
    made = metadata.hasConfig() ? metadata.config() : null;
    if (made != null && start.synchronous()) {
      throw new BadInputException(
          path
              + " was saved by axlat, so its fields are half a step apart and not at one time;"
              + " remove initial.synchronous");
    }
    lattice = made == null ? run.lattice() : latticeFor(made.lattice());
    Config source = made == null ? run : made;
    Scheme scheme =
        metadata.scheme().or(() -> StateMetadata.schemeOf(source.theory())).orElse(ownScheme());
    boolean expanded = metadata.hasEpoch() || (made != null && Expansion.isIn(made.theory()));
    Optional<Epoch> epoch = expanded ? continued(metadata.epoch()) : Optional.empty();
    // The same cosmic time has another length in the program time of another α.
    double stretch =
        StrictMath.pow(
            epoch.map(Epoch::scaleFactor).orElse(1.0),
            Expansion.alpha(source.theory()) - Expansion.alpha(run.theory()));
    double dt = start.synchronous() ? 0 : source.stepping().dt() * stretch;
    provenance = new Provenance(dt, scheme, epoch);
  }

  private Scheme ownScheme() {
    return StateMetadata.schemeOf(run.theory()).orElse(Scheme.EXPLICIT);
  }

  private Lattice latticeFor(Lattice saved) {
    Lattice own = run.lattice();
    boolean coarser =
        saved.sites() < own.sites()
            && IntStream.range(0, 3).allMatch(axis -> spansTheSame(saved, own, axis));
    return coarser
        ? new Lattice(saved.nx(), saved.ny(), saved.nz(), saved.dx(), own.fluxQuanta())
        : own;
  }

  private static boolean spansTheSame(Lattice one, Lattice other, int axis) {
    return (one.size(axis) == 1 && other.size(axis) == 1)
        || isSame(one.size(axis) * one.dx(), other.size(axis) * other.dx());
  }

  private static boolean isSame(double one, double other) {
    return Math.abs(one - other) <= SAME * Math.abs(other);
  }

  /** The stored momenta carry powers of s, so they mean something else at any other s. */
  private Optional<Epoch> continued(Epoch epoch) {
    String saved = path + " was saved at the scale factor " + Words.rounded(epoch.scaleFactor(), 9);
    if (!Expansion.isIn(run.theory())) {
      if (epoch.scaleFactor() == 1) {
        return Optional.empty();
      }
      throw new BadInputException(
          saved + ", but this run is in flat space; give it the [expansion] of the file's run");
    }
    double expected =
        run.theory()
            .find(FixedExpansion.class)
            .map(background -> background.scaleFactor(epoch.time()))
            .orElse(epoch.scaleFactor());
    if (!isSame(expected, epoch.scaleFactor())) {
      throw new BadInputException(
          (saved + " at time " + Words.rounded(epoch.time(), 9))
              + (", but this run's background has " + Words.rounded(expected, 9) + " then;")
              + " give it the [expansion] of the file's run");
    }
    return Optional.of(epoch);
  }

  /** Returns the lattice to read the file onto: the run's, or a coarser one of the same box. */
  Lattice lattice() {
    return lattice;
  }

  Provenance provenance() {
    return provenance;
  }

  /** Returns whether the values are already what the run stores at time 0. */
  boolean fitsAsItIs() {
    return provenance.equals(asStored());
  }

  /** Returns the provenance of such values. */
  Provenance asStored() {
    return new Provenance(run.stepping().dt(), ownScheme(), Optional.empty());
  }

  /** Returns the fields of the run that wrote the file, if that is known. */
  List<String> fields() {
    return made == null ? List.of() : SiteFile.fieldsOf(made.theory());
  }

  /** Returns what is done to the fields on the way in, a line each. */
  List<String> conversions() {
    List<String> lines = new ArrayList<>();
    if (made != null && made.stepping().dt() != run.stepping().dt()) {
      lines.add(
          ("Moved the starting fields from half steps of dt = " + made.stepping().dt())
              + (" to those of " + run.stepping().dt()));
    }
    if (StateMetadata.schemeOf(run.theory()).filter(s -> s != provenance.scheme()).isPresent()) {
      lines.add("Converted E from the " + StateMetadata.nameOf(provenance.scheme()) + " scheme");
    }
    provenance
        .epoch()
        .ifPresent(
            epoch ->
                lines.add(
                    ("Going on from time " + Words.rounded(epoch.time(), 6))
                        + (", with scale factor " + Words.rounded(epoch.scaleFactor(), 6))
                        + (" and H = " + Words.rounded(epoch.hubble(), 6))));
    return lines;
  }

  /**
   * Returns the settings that give the same values another meaning, such as "lattice.dx is 1.0, but
   * the file's is 0.5". It may load the file, so call it while there is room for that.
   */
  List<String> differences(Crew crew, int threads) {
    if (made == null) {
      return List.of();
    }
    List<String> found = new ArrayList<>();
    Lattice saved = made.lattice();
    compare(found, "lattice.dx", lattice.dx(), saved.dx());
    compare(found, "lattice.flux_quanta", lattice.fluxQuanta(), saved.fluxQuanta());
    compare(found, "gauge.e2", run.theory().e2(), made.theory().e2());
    double mu = startingMu(run);
    if (made.theory().find(ChemicalPotential.class).filter(c -> !c.fixed()).isEmpty()) {
      compare(found, "chemical_potential.mu", mu, startingMu(made));
      return found;
    }
    try (SavedState state = SavedState.open(path);
        SharedSimulation simulation = state.load(crew, threads)) {
      compare(found, "chemical_potential.mu", mu, simulation.observe().get(Observable.MU.column()));
    } catch (BadInputException _) {
      found.add(
          ("chemical_potential.mu is " + mu + ", but the file's had moved on from ")
              + (startingMu(made) + " to the value in its run's series"));
    }
    return found;
  }

  private static double startingMu(Config config) {
    return config.theory().find(ChemicalPotential.class).map(ChemicalPotential::mu).orElse(0.0);
  }

  private static void compare(List<String> found, String key, Number own, Number saved) {
    if (!isSame(own.doubleValue(), saved.doubleValue())) {
      found.add(key + " is " + own + ", but the file's is " + saved);
    }
  }
}
