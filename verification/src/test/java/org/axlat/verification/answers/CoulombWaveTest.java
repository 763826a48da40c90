package org.axlat.verification.answers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoulombWaveTest {
  @ParameterizedTest
  @ValueSource(doubles = {-2, -0.3, 0.5, 2})
  void solvesItsEquation(double eta) {
    double h = 1e-4;
    for (double x : new double[] {0.25, 1, 5}) {
      CoulombWave wave = CoulombWave.at(eta, x);
      CoulombWave above = CoulombWave.at(eta, x + h);
      CoulombWave below = CoulombWave.at(eta, x - h);
      double tolerance = 1e-5 * Math.hypot(wave.value(), wave.slope());
      assertEquals(wave.slope(), (above.value() - below.value()) / (2 * h), tolerance);
      assertEquals(
          (2 * eta / x - 1) * wave.value(), (above.slope() - below.slope()) / (2 * h), tolerance);
    }
  }

  /** Well past the turning point, p G² + G′²/p is the amplitude squared, with p² = 1 − 2η/x. */
  @ParameterizedTest
  @ValueSource(doubles = {-2, -0.3, 0.5, 1})
  void hasAmplitudeOneFarOut(double eta) {
    double x = 12;
    double p = Math.sqrt(1 - 2 * eta / x);
    CoulombWave wave = CoulombWave.at(eta, x);
    assertEquals(1, p * wave.value() * wave.value() + wave.slope() * wave.slope() / p, 0.01);
  }
}
