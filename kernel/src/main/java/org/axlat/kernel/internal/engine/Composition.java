package org.axlat.kernel.internal.engine;

/** Symmetric sequences of kicks and drifts, for fields at one time. A kick is first and last. */
public enum Composition {
  LEAPFROG(2, new double[] {0.5, 0.5}, new double[] {1}),

  /** Three leapfrogs of w₁, 1 − 2w₁ and w₁, with w₁ = 1/(2 − 2^⅓). */
  TRIPLE_JUMP(
      1.57,
      new double[] {
        0.6756035959798289, -0.1756035959798289, -0.1756035959798289, 0.6756035959798289
      },
      new double[] {1.3512071919596578, -1.7024143839193155, 1.3512071919596578}),

  /**
   * The fourth-order scheme of Omelyan, Mryglod and Folk. Its five forces buy the far smaller error
   * that the thermal sampler's accept test needs.
   */
  OMELYAN(
      Math.PI,
      mirrored(
          0.08398315262876693, 0.682236533571909, 0.5 - 0.08398315262876693 - 0.682236533571909),
      new double[] {
        0.2539785108410595,
        -0.03230286765269967,
        1 - 2 * (0.2539785108410595 - 0.03230286765269967),
        -0.03230286765269967,
        0.2539785108410595
      });

  /** The ω dt from which an oscillator is unstable. */
  public final double largestPhase;

  @SuppressWarnings("ImmutableEnumChecker") // Never handed out.
  private final double[] kicks;

  @SuppressWarnings("ImmutableEnumChecker")
  private final double[] drifts;

  Composition(double largestPhase, double[] kicks, double[] drifts) {
    this.largestPhase = largestPhase;
    this.kicks = kicks;
    this.drifts = drifts;
  }

  private static double[] mirrored(double outer, double middle, double inner) {
    return new double[] {outer, middle, inner, inner, middle, outer};
  }

  public static Composition ofOrder(int order) {
    return order == 4 ? TRIPLE_JUMP : LEAPFROG;
  }

  /**
   * Returns (q̇/q)² of the solutions of q̈ = −ω²q that a step only multiplies by a number. It tends
   * to −ω² for short steps.
   */
  public double eigenrate2(double omega2, double dt) {
    return afterStep(1, 0, omega2, dt)[1] / afterStep(0, 1, omega2, dt)[0];
  }

  private double[] afterStep(double firstValue, double firstRate, double omega2, double dt) {
    double value = firstValue;
    double rate = firstRate;
    for (int i = 0; i < kicks.length; i++) {
      rate -= kicks[i] * dt * omega2 * value;
      value += i < drifts.length ? drifts[i] * dt * rate : 0;
    }
    return new double[] {value, rate};
  }

  int drifts() {
    return drifts.length;
  }

  double drift(int number) {
    return drifts[number];
  }

  double kick(int number) {
    return kicks[number];
  }

  /** The same for a stored state, whose momenta are half a kick behind. */
  double storedKick(int number) {
    return kicks[number] + (number == 0 ? 0.5 : number == drifts.length ? -0.5 : 0);
  }

  /** Returns the share of the step that has passed at a kick. */
  double elapsed(int number) {
    double elapsed = 0;
    for (int i = 0; i < number; i++) {
      elapsed += drifts[i];
    }
    return number == drifts.length ? 1 : elapsed;
  }
}
