package org.axlat.driver.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;
import org.junit.jupiter.api.Test;

class CheckTableTest {
  private static final Claim CLAIM = new Claim("law", "it holds", 16 * Claim.EPSILON, true);

  @Test
  void showsTheWorstCaseAndListsTheFailuresWithNaNFirst() {
    assertEquals(
        List.of(
            "FAIL law 3 NaN 16 eps it holds",
            "NaN FAIL box NaN: here",
            "2.0e-03 FAIL box 0.002: here",
            "",
            "2 of 3 checks FAILED."),
        body(false, 2e-3, Double.NaN, 1e-16));
  }

  @Test
  void listsFewFailuresUnlessAskedForAll() {
    double[] residuals = {0, 1, 2, 3, 4, 5, 6, 7};
    assertTrue(body(false, residuals).contains("and 2 more; --all lists them"));
    assertEquals(8, body(true, residuals).stream().filter(line -> line.contains("box")).count());
  }

  /** The lines below the section's title, with single spaces. */
  private static List<String> body(boolean everyCase, double... residuals) {
    List<Check> checks =
        DoubleStream.of(residuals).mapToObj(r -> new Check(CLAIM, "box " + r, r, "here")).toList();
    Findings findings =
        new Findings(List.of(new Findings.Section("Title", checks)), List.of(), Map.of());
    List<String> lines = new CheckTable(findings, everyCase).lines();
    return lines.stream()
        .skip(lines.indexOf("Title") + 1)
        .map(line -> line.strip().replaceAll(" +", " "))
        .toList();
  }
}
