package org.axlat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.axlat.kernel.Cluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Timing all models takes too long for these tests; .ci/run does it. */
class BenchCommandTest {
  @ParameterizedTest
  @CsvSource({
    "--size=0, must be from 1",
    "--size=20000, for the model axion",
    "--size=1000000, at most 2^48",
    "--threads=0, must be from 1"
  })
  void refuses(String option, String reason) {
    Axlat result = Axlat.call("bench", option);
    assertEquals(2, result.status());
    assertTrue(result.err().contains(reason), result.err());
    assertEquals("", result.out());
  }

  @Test
  void jsonHasThePromisedNames() {
    assertEquals(
        "{\"model\": \"higgs\", \"size\": 64, \"threads\": 2,"
            + " \"site_updates_per_second\": 250000000}",
        new Timing("higgs", 64, 1, 2, 2.5e8, new Cluster.Traffic(0, 0, 0)).json());
  }
}
