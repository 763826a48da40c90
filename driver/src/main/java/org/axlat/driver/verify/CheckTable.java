package org.axlat.driver.verify;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import org.axlat.verification.claims.Check;
import org.axlat.verification.claims.Claim;

/**
 * Findings for a person to read: a line for each claim with its worst residual, and under it the
 * cases that failed.
 *
 * @param everyCase whether to list the cases that passed too
 */
public record CheckTable(Findings findings, boolean everyCase) {
  private static final String ROW = "  %-4s  %-22s %5s  %8s  %9s  %s";
  private static final String CASE_ROW = "        %-28s  %8s  %9s  %s";
  private static final int MOST_FAILURES_LISTED = 5;

  /** NaN counts as the largest. */
  private static final Comparator<Check> BY_RESIDUAL = Comparator.comparingDouble(Check::residual);

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(Findings.machine());
    lines.add("Residuals are relative to the terms that cancel; eps = " + number(Claim.EPSILON));
    lines.add("");
    lines.add(ROW.formatted("", "check", "cases", "residual", "tolerance", "claim"));
    for (Findings.Section section : findings.sections()) {
      lines.add(section.title());
      section.checks().stream()
          .collect(groupingBy(Check::claim, LinkedHashMap::new, toList()))
          .forEach((claim, cases) -> addClaim(lines, claim, cases));
      lines.add("");
    }
    lines.addAll(findings.notes());
    lines.add(verdict());
    return lines;
  }

  private void addClaim(List<String> lines, Claim claim, List<Check> cases) {
    Check worst = Collections.max(cases, BY_RESIDUAL);
    boolean alone = cases.size() == 1 && !worst.detail().isEmpty();
    lines.add(
        ROW.formatted(
            worst.passed() ? "ok" : "FAIL",
            claim.name(),
            cases.size(),
            number(worst.residual()),
            tolerance(claim),
            claim.statement() + (alone ? "; " + worst.detail() : "")));
    if (everyCase) {
      cases.forEach(check -> lines.add(caseLine(check)));
    } else if (cases.size() > 1) {
      List<Check> failed =
          cases.stream().filter(check -> !check.passed()).sorted(BY_RESIDUAL.reversed()).toList();
      failed.stream().limit(MOST_FAILURES_LISTED).forEach(check -> lines.add(caseLine(check)));
      if (failed.size() > MOST_FAILURES_LISTED) {
        int more = failed.size() - MOST_FAILURES_LISTED;
        lines.add(CASE_ROW.formatted("", "", "", "and " + more + " more; --all lists them"));
      }
    }
  }

  private static String caseLine(Check check) {
    String where = check.caseName() + (check.detail().isEmpty() ? "" : ": " + check.detail());
    return CASE_ROW.formatted("", number(check.residual()), check.passed() ? "" : "FAIL", where);
  }

  private String verdict() {
    int total = findings.checks().size();
    return findings.failures() == 0
        ? "All " + total + " checks passed."
        : findings.failures() + " of " + total + " checks FAILED.";
  }

  private static String tolerance(Claim claim) {
    return claim.exact() && claim.tolerance() > 0
        ? Math.round(claim.tolerance() / Claim.EPSILON) + " eps"
        : number(claim.tolerance());
  }

  private static String number(double value) {
    return value == 0 ? "0" : String.format(Locale.ROOT, "%.1e", value);
  }
}
