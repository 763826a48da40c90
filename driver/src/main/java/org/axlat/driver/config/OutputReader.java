package org.axlat.driver.config;

import java.util.List;
import java.util.stream.Stream;
import org.axlat.driver.console.Words;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Quantity;
import org.axlat.kernel.Theory;

/** Reads the [output] and [report] tables. */
record OutputReader(Settings settings, Lattice lattice, Theory theory) {
  Output read() {
    return new Output(
        settings.get(Keys.EVERY),
        settings.get(Keys.SPECTRA_EVERY),
        settings.get(Keys.SNAPSHOT_EVERY),
        snapshotFields(),
        probes(),
        settings.get(Keys.CHECKPOINT_EVERY),
        settings.get(Keys.CHECKPOINT_SECONDS),
        Afterwards.read(settings));
  }

  private List<String> snapshotFields() {
    if (settings.has(Keys.SNAPSHOT_FIELDS) && !settings.has(Keys.SNAPSHOT_EVERY)) {
      throw settings
          .typed(Keys.SNAPSHOT_FIELDS)
          .refuse("but would be ignored; give output.snapshot_every too, or remove it");
    }
    List<String> fields = settings.get(Keys.SNAPSHOT_FIELDS);
    fields.forEach(field -> requireField(Keys.SNAPSHOT_FIELDS, field));
    if (settings.get(Keys.SNAPSHOT_EVERY) == 0) {
      settings.omit(Keys.SNAPSHOT_FIELDS);
    }
    return fields;
  }

  private List<Probe> probes() {
    List<Probe> probes = settings.find(Keys.PROBES).orElse(List.of());
    for (Probe probe : probes) {
      requireField(Keys.PROBES, probe.field());
      if (probe.x() >= lattice.nx() || probe.y() >= lattice.ny() || probe.z() >= lattice.nz()) {
        throw settings
            .typed(Keys.PROBES)
            .refuse(
                "but "
                    + Literals.of(probe)
                    + " is outside the lattice, whose sites run from [0, 0, 0] to "
                    + List.of(lattice.nx() - 1, lattice.ny() - 1, lattice.nz() - 1));
      }
    }
    if (probes.isEmpty()) {
      settings.omit(Keys.PROBES);
    }
    return probes;
  }

  private void requireField(Key<?> key, String field) {
    List<String> offered =
        Stream.concat(theory.derivedFields().stream(), theory.fields().stream())
            .map(Quantity::name)
            .toList();
    if (!offered.contains(field)) {
      throw settings
          .typed(key)
          .refuse(
              "but this model has no field "
                  + Words.excerpt(Literals.of(field))
                  + "; choose from "
                  + String.join(", ", offered));
    }
  }
}
