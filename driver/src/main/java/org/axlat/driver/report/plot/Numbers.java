package org.axlat.driver.report.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as formulas for {@link Markup}, with powers of ten where they would be long. */
public final class Numbers {
  private Numbers() {}

  /** Returns the number to so many significant digits. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    BigDecimal decimal = new BigDecimal(value).round(new MathContext(digits));
    return of(decimal, !readsWellPlain(Math.abs(value)));
  }

  /** Returns value ± error, both cut at the error's second digit. */
  public static String withError(double value, double error) {
    if (!Double.isFinite(value) || !Double.isFinite(error) || error <= 0) {
      return rounded(value, 4) + " ± " + rounded(error, 2);
    }
    double size = Math.max(Math.abs(value), error);
    int exponent = readsWellPlain(size) ? 0 : (int) Math.floor(StrictMath.log10(size));
    int decimals = 1 - (int) Math.floor(StrictMath.log10(error)) + exponent;
    String pair = fixed(value, exponent, decimals) + " ± " + fixed(error, exponent, decimals);
    return exponent == 0 ? pair : "(" + pair + ")×" + powerOfTen(exponent);
  }

  private static String fixed(double value, int exponent, int decimals) {
    BigDecimal mantissa = new BigDecimal(value).scaleByPowerOfTen(-exponent);
    return withMinus(mantissa.setScale(decimals, RoundingMode.HALF_EVEN).toPlainString());
  }

  static boolean readsWellPlain(double size) {
    return size >= 1e-3 && size < 1e6;
  }

  static String of(BigDecimal value, boolean scientific) {
    BigDecimal bare = value.stripTrailingZeros();
    if (!scientific || bare.signum() == 0) {
      return withMinus(bare.toPlainString());
    }
    int exponent = bare.precision() - bare.scale() - 1;
    String mantissa = bare.scaleByPowerOfTen(-exponent).toPlainString();
    return (mantissa.equals("1") ? "" : withMinus(mantissa) + "×") + powerOfTen(exponent);
  }

  static String powerOfTen(int exponent) {
    return withMinus("10^{" + exponent + "}");
  }

  private static String withMinus(String number) {
    return number.replace('-', '−');
  }
}
