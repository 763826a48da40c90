package org.axlat.driver.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** docs/settings.md says what the code declares. A failure shows the table to paste into it. */
class ManualTest {
  private final String manual;

  ManualTest() throws IOException {
    manual = Files.readString(Path.of("../docs/settings.md"));
  }

  static String rowsOf(String table) {
    StringBuilder rows = new StringBuilder();
    for (Key<?> key : Keys.of(table)) {
      List<String> cells = new ArrayList<>();
      cells.add("`" + key.name() + "`");
      cells.add(key.type().expected());
      cells.add(key.whenAbsent());
      if (table.equals("initial")) {
        cells.add(key.kinds().isEmpty() ? "all" : String.join(", ", key.kinds()));
      }
      cells.add(key.help());
      cells.forEach(cell -> rows.append("| ").append(cell.replace("|", "\\|")).append(' '));
      rows.append("|\n");
    }
    return rows.toString();
  }

  @Test
  void eachTableFollowsFromTheDeclarations() {
    for (String table : Keys.TABLES) {
      String section = manual.split("## `\\[" + table + "]`", 2)[1].split("\n## ", 2)[0];
      String rows =
          section
              .lines()
              .filter(line -> line.startsWith("| `"))
              .map(line -> line + "\n")
              .collect(Collectors.joining());
      assertEquals(rowsOf(table), rows);
    }
  }

  @Test
  void itsExampleIsValid() {
    String example = manual.split("```toml\n", 2)[1].split("```", 2)[0];
    assertEquals(1000, ConfigReader.parse("manual", example).steps());
  }

  @Test
  void itStatesTheLimitsOfTheText() {
    for (String limit :
        List.of(
            TomlDocument.MOST_LINES + " lines",
            TomlDocument.MOST_CHARACTERS + " characters",
            TomlDocument.MOST_BREAKS_IN_STRINGS + " line breaks",
            TomlDocument.DEEPEST_NESTING + " deep")) {
      assertTrue(manual.contains(limit), limit);
    }
  }
}
