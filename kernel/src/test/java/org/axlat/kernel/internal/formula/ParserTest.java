package org.axlat.kernel.internal.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  private static final Map<String, Double> CONSTANTS = Map.of("f", 2.0, "m_2", 5.0);

  private static Formula parse(String text) {
    return Formula.parse(text, "a", CONSTANTS.keySet());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2*a - 4/f   | 5
          -a^2            | -9
          -2^2            | -4
          (-a)^2          | 9
          2^a^f           | 512
          2**a**2         | 512
          f^-1*a          | 1.5
          a*-f            | -6
          a - -+f         | 5
          24/a/f          | 4
          a - f - m_2     | -4
          a - (f - m_2)   | 6
          .5 + 1. + 2.5E1 | 26.5
          1e+2*25e-2      | 25
          cos (pi)        | -1
          (-a)^(147/49)   | -27
          sqrt((f - a)^2) | 1
          """)
  void precedenceAndNumbers(String text, double atThree) {
    assertEquals(atThree, parse(text).at(3, CONSTANTS), 1e-15 * Math.abs(atThree));
  }

  @Test
  void mayRunOverSeveralLines() {
    assertEquals(5, parse("\ta\r\n + f\n").at(3, CONSTANTS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ''             ;  1 ; the formula is empty
          a + F          ;  5 ; `F` is an unknown name
          phi2^2         ;  1 ; the variable is a, and the constants are `f, m_2`
          2*ln(a)        ;  3 ; `ln` is an unknown function
          sin a          ;  1 ; sin needs brackets, as in sin(a)
          2*(a + (f - 1) ;  3 ; never closed
          tanh(a/f       ;  5 ; never closed
          a + f)         ;  6 ; has no ( before it
          a +            ;  4 ; ends without a number
          a * * f        ;  5 ; must come before this *
          a^^2           ;  3 ; must come before this ^
          sin()          ;  5 ; must come before this )
          2a             ;  2 ; a product needs its *
          f(a)           ;  2 ; a product needs its *
          1.5d0          ;  4 ; an operator is missing
          0,5*a          ;  2 ; decimal point
          sin[a]         ;  1 ; needs brackets
          [a + 1]^2      ;  1 ; brackets are round
          |a|            ;  1 ; write abs
          a²             ;  2 ; U+00B2
          1 − a          ;  3 ; U+2212
          a + 1e999      ;  5 ; `1e999` is not finite
          a + 1e-999     ;  5 ; too small
          f + a/0        ;  5 ; `a/0` is not finite
          a*log(-1)      ;  3 ; `log(-1)` is not finite
          a*(-8)^(1/3)   ;  3 ; is not finite
          a = 1          ;  3 ; the operators are
          """)
  void aMistakeGetsItsColumnAndCause(String text, int column, String cause) {
    FormulaException mistake = assertThrows(FormulaException.class, () -> parse(text));
    assertEquals(column, mistake.column());
    assertTrue(mistake.getMessage().startsWith("column " + column + ": "), mistake.getMessage());
    assertTrue(mistake.getMessage().contains(cause), mistake.getMessage());
  }

  @Test
  void lengthAndNestingHaveLimits() {
    assertEquals(1500, parse("a+".repeat(499) + "a ").at(3, CONSTANTS));
    assertEquals(3, parse("(".repeat(24) + "a" + ")".repeat(24)).at(3, CONSTANTS));
    Map.of(
            "a+".repeat(500) + "a", "at most 1000 characters",
            "(".repeat(25) + "a" + ")".repeat(25), "at most 24 deep",
            "-".repeat(900) + "a", "at most 24 deep",
            "a^".repeat(400) + "a", "at most 24 deep")
        .forEach(
            (text, limit) -> {
              String message = assertThrows(FormulaException.class, () -> parse(text)).getMessage();
              assertTrue(message.contains(limit), message);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "pi", "exp", "2f", "f-1", "λ", ""})
  void aConstantCannotTakeAnyName(String name) {
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> Formula.parse("1", "a", Set.of(name)));
    assertTrue(refusal.getMessage().startsWith("a constant cannot be named"));
  }

  @Test
  void knowsTheConstantsThatItNames() {
    assertEquals(List.of("m_2", "f"), List.copyOf(parse("m_2*a + 0*f").constantsUsed()));
    assertEquals(Set.of("f"), parse("f*a").derivative().constantsUsed());
    assertThrows(IllegalArgumentException.class, () -> parse("f*a").at(1, Map.of()));
  }

  @Test
  void anyTextIsReadOrRefusedWithAColumn() {
    List<String> pieces =
        List.of(
            ("a a a f 0 1 2 .5 1e308 1e-308 pi ( ( ) ) ) + - * * / ^ ^ ** sin( cos( exp( log( sqrt("
                    + " abs( tanh( sinh( cosh( e . , _ \" \\ \u0000 \u001b \n é 😀 <")
                .split(" ", -1));
    SplittableRandom random = new SplittableRandom(5);
    int read = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      StringBuilder text = new StringBuilder();
      for (int i = random.nextInt(12); i >= 0; i--) {
        text.append(pieces.get(random.nextInt(trial % 4 == 0 ? pieces.size() : 33)));
      }
      try {
        Formula formula = parse(text.toString());
        formula.derivative().derivative().at(0.5, CONSTANTS);
        assertEquals(formula.at(0.5, CONSTANTS), parse("(" + text + ")").at(0.5, CONSTANTS));
        read++;
      } catch (FormulaException mistake) {
        assertTrue(mistake.column() >= 1 && mistake.column() <= text.length() + 1, text::toString);
        assertTrue(mistake.getMessage().matches("[ -~]{10,200}"), mistake::getMessage);
      }
    }
    assertTrue(read > 400, "only " + read + " were formulas");
  }
}
