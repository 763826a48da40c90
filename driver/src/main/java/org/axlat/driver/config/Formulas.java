package org.axlat.driver.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.axlat.kernel.AxionField;
import org.axlat.kernel.ChargedScalar;
import org.axlat.kernel.Ingredient;
import org.axlat.kernel.Potential;
import org.axlat.kernel.Theory;

/** Reads [constants] and the formulas, and puts the kernel's refusals at their keys. */
final class Formulas {
  private final Settings settings;
  private final Map<String, Double> constants = new TreeMap<>();
  private final List<String> texts = new ArrayList<>();

  Formulas(Settings settings) {
    this.settings = settings;
    for (Key<Double> key : settings.constants()) {
      double value = settings.get(key);
      // A name must be free in every formula, so that adding a field later breaks nothing.
      Potential empty = new Potential("0", Map.of(key.name(), value));
      check(key, "but ", "a constant", empty, ChargedScalar::new);
      check(key, "but ", "a constant", empty, potential -> new AxionField(0, potential));
      constants.put(key.name(), value);
    }
  }

  Potential ofHiggs() {
    return read(Keys.HIGGS_POTENTIAL, ChargedScalar::new);
  }

  Potential ofAxion() {
    return read(Keys.AXION_POTENTIAL, potential -> new AxionField(0, potential));
  }

  /** A scan over a misspelt constant would give the same run again and again. */
  void refuseIdleAssignments() {
    for (Key<Double> key : settings.constants()) {
      Pattern use = Pattern.compile("(?<![\\w.])" + Pattern.quote(key.name()) + "(?!\\w)");
      if (settings.wasAssigned(key) && texts.stream().noneMatch(use.asPredicate())) {
        throw settings
            .typed(key)
            .refuse("but no formula uses " + key.name() + ", so it would change nothing");
      }
    }
  }

  private Potential read(Key<String> key, Function<Potential, Ingredient> field) {
    Potential potential = new Potential(settings.get(key), constants);
    check(key, "but at ", "column ", potential, field);
    texts.add(potential.formula());
    return potential;
  }

  /** The kernel's message is quoted from {@code from} on; before that it names the key. */
  private void check(
      Key<?> key,
      String lead,
      String from,
      Potential potential,
      Function<Potential, Ingredient> field) {
    try {
      Theory.of(1, field.apply(potential));
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage());
      throw settings
          .typed(key)
          .refuse(lead + message.substring(Math.max(message.indexOf(from), 0)));
    }
  }
}
