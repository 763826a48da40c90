package org.axlat.driver.config;

import java.util.List;
import java.util.Optional;

/**
 * The [output] and [report] tables. Intervals are in steps, and 0 means never.
 *
 * @param every between rows of the series
 * @param snapshotFields the columns of each snapshot
 * @param checkpointSeconds the longest wall time between checkpoints
 */
public record Output(
    long every,
    long spectraEvery,
    long snapshotEvery,
    List<String> snapshotFields,
    List<Probe> probes,
    long checkpointEvery,
    double checkpointSeconds,
    Optional<Afterwards> afterwards) {
  public Output {
    snapshotFields = List.copyOf(snapshotFields);
    probes = List.copyOf(probes);
  }
}
