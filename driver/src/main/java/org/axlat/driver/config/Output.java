package org.axlat.driver.config;

import java.util.List;

/**
 * The [output] table. Intervals are in steps, and 0 means never.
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
    double checkpointSeconds) {
  public Output {
    snapshotFields = List.copyOf(snapshotFields);
    probes = List.copyOf(probes);
  }
}
