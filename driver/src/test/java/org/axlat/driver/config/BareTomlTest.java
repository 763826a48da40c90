package org.axlat.driver.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.axlat.driver.console.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** The parser is slow on long runs of comments and blank lines, so none may reach it. */
class BareTomlTest {
  private static final String TEMPLATE = "@[lattice]\n@size = [\n@8,\n@8,\n@8\n@]\n@dx = 1\n@";

  @ParameterizedTest
  @ValueSource(strings = {"# a comment\n", "\n", " \t \n", "#\n\n", "  # \"\"\" '''\n", " "})
  void aMegabyteOfPaddingNeverReachesTheParser(String padding) {
    int times = 120_000 / padding.length();
    String padded = TEMPLATE.replace("@", padding.repeat(times));
    assertEquals(TEMPLATE.replace("@", ""), BareToml.of(padded).text());

    long linesEach = padding.repeat(times).chars().filter(c -> c == '\n').count();
    assertEquals(
        "my, line " + (7 + 7 * linesEach), new Settings("my", padded).typed(Keys.DX).place());
  }

  @Test
  void anErrorNamesTheLinesOfTheFile() {
    String text = "#\n".repeat(8000) + "[lattice]\ndx = 1\n\n# again\ndx  =  2 # here\n";
    String message =
        assertThrows(BadInputException.class, () -> new Settings("my", text)).getMessage();
    assertTrue(message.startsWith("my, line 8005: `dx  =  2 # here`"), message);
    assertTrue(message.contains("previously defined at line 8002"), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"\"\"", "a = '''", "a = \"\\"})
  void aStringThatIsNeverClosedCannotSmugglePaddingIn(String opening) {
    String text = opening + "\n#\\".repeat(500);
    String message =
        assertThrows(BadInputException.class, () -> new Settings("my", text)).getMessage();
    assertTrue(message.contains("100 line breaks"), message);
  }

  @Test
  void randomTextKeepsItsMeaningAndItsErrors() {
    List<String> pieces =
        List.of(
            "\"", "\"", "'", "'", "\"\"\"", "'''", "#", "\\", "\n", "\n\n", "  ", "x", ",", "1");
    List<String> quotes = List.of("\"", "'", "\"\"\"", "'''");
    SplittableRandom random = new SplittableRandom(12);
    int valid = 0;
    for (int trial = 0; trial < Integer.getInteger("samples", 3000); trial++) {
      String quote = quotes.get(random.nextInt(quotes.size()));
      StringBuilder text = new StringBuilder("a = [ " + quote);
      for (int i = random.nextInt(7); i > 0; i--) {
        text.append(pieces.get(random.nextInt(pieces.size())));
      }
      text.append(quote).append(" # it's \"\n\n  ]\n");
      TomlParseResult whole = Toml.parse(text.toString());
      TomlParseResult bare = Toml.parse(BareToml.of(text.toString()).text());
      assertEquals(whole.hasErrors(), bare.hasErrors(), text::toString);
      if (!whole.hasErrors()) {
        assertEquals(whole.toJson(), bare.toJson(), text::toString);
        valid++;
      }
    }
    assertTrue(valid > 500, "only " + valid + " were valid");
  }
}
