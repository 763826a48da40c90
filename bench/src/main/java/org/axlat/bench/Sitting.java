package org.axlat.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Samples contenders in turn, so that a change in the machine's pace hits all alike. */
record Sitting(int rounds, PrintWriter out) {
  /**
   * What ours is held against.
   *
   * @param aim the ratio that we aim for, in words; empty for none
   */
  record Against(Contender contender, String aim) {}

  void printHeading() {
    print("Ours", "Rate", "Against", "Rate", "Ratio", "Range", "Aim");
  }

  /** Prints a line for each rival: the median rates, their ratio, and its range over the rounds. */
  void compare(Contender ours, List<Against> rivals) throws IOException, InterruptedException {
    double[] own = new double[rounds];
    double[][] theirs = new double[rivals.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      own[round] = ours.rate().sample();
      for (int rival = 0; rival < rivals.size(); rival++) {
        theirs[rival][round] = rivals.get(rival).contender().rate().sample();
      }
    }
    if (rivals.isEmpty()) {
      print(ours.name(), millions(own), "", "", "", "", "");
    }
    for (int rival = 0; rival < rivals.size(); rival++) {
      printRatio(ours, own, rivals.get(rival), theirs[rival]);
    }
  }

  private void printRatio(Contender ours, double[] own, Against rival, double[] theirs) {
    double[] ratios =
        IntStream.range(0, rounds).mapToDouble(n -> own[n] / theirs[n]).sorted().toArray();
    print(
        ours.name(),
        millions(own),
        rival.contender().name(),
        millions(theirs),
        String.format(Locale.ROOT, "%.2f", median(own) / median(theirs)),
        String.format(Locale.ROOT, "%.2f-%.2f", ratios[0], ratios[rounds - 1]),
        rival.aim());
  }

  private void print(String... cells) {
    out.println(
        String.format(Locale.ROOT, "%-35s %7s  %-25s %7s %6s  %-11s  %s", (Object[]) cells)
            .stripTrailing());
    out.flush();
  }

  private static String millions(double[] rates) {
    return String.format(Locale.ROOT, "%.1f", median(rates) / 1e6);
  }

  private static double median(double[] samples) {
    double[] sorted = Arrays.stream(samples).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
