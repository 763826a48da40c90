package org.axlat.driver.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.files.TableReader;
import org.axlat.driver.state.SiteFile;
import org.axlat.kernel.Ingredient;
import org.axlat.kernel.Theory;

/**
 * Which of a theory's fields come from a starting file. A sector comes whole or not at all.
 *
 * @param read the columns to read
 * @param lacking the fields that start uniform, or at zero
 */
record FileSectors(List<String> read, List<String> lacking) {
  /** Refuses a uniform value that would be ignored, and a lacking sector that has none. */
  static FileSectors of(TableReader table, Theory theory, Map<String, Double> uniform) {
    List<String> all = SiteFile.fieldsOf(theory);
    List<String> lacking = new ArrayList<>();
    for (Ingredient ingredient : theory.ingredients()) {
      Theory rest = Theory.of(theory.e2(), without(theory.ingredients(), List.of(ingredient)));
      List<String> fields = without(all, SiteFile.fieldsOf(rest));
      List<String> keys = without(theory.uniformValues(), rest.uniformValues());
      Optional<String> given = keys.stream().filter(uniform::containsKey).findFirst();
      Optional<String> held = fields.stream().filter(f -> table.indexOf(f) >= 0).findFirst();
      if (held.isPresent() && given.isPresent()) {
        throw new BadInputException(
            (table.path() + " has the column " + held.get())
                + (", so initial." + given.get() + " would be ignored; remove one of the two"));
      } else if (held.isEmpty() && given.isEmpty() && !keys.isEmpty()) {
        throw new BadInputException(
            (table.path() + " " + SiteFile.lacks(fields, all))
                + (". To start them uniform, give initial." + String.join(" or initial.", keys)));
      } else if (held.isEmpty()) {
        lacking.addAll(fields);
      }
    }
    return new FileSectors(without(all, lacking), List.copyOf(lacking));
  }

  private static <T> List<T> without(List<T> all, List<T> some) {
    return all.stream().filter(item -> !some.contains(item)).toList();
  }
}
