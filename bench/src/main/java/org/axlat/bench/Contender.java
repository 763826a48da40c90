package org.axlat.bench;

import java.io.IOException;

/**
 * One side of a comparison.
 *
 * @param name what the table calls it
 * @param rate takes one fresh sample, in site-updates per second
 */
record Contender(String name, Rate rate) {
  interface Rate {
    double sample() throws IOException, InterruptedException;
  }
}
