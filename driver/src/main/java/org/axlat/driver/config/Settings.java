package org.axlat.driver.config;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Words;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlTable;

/**
 * The keys and values of a configuration, with --set applied. It holds only known keys, and
 * remembers each value that is read from it, defaults included: those are what run.toml states.
 */
final class Settings {
  private final String source;
  private final Map<String, Setting> given = new LinkedHashMap<>();
  private final Map<String, String> tablePlaces = new HashMap<>();
  private final Map<String, String> resolved = new HashMap<>();
  private final Set<String> assigned = new HashSet<>();

  Settings(String source, String text) {
    this.source = source;
    TomlDocument toml = new TomlDocument(source, text);
    for (Map.Entry<String, Object> entry : toml.root().entrySet()) {
      String name = entry.getKey();
      String place = toml.placeOf(toml.root(), name);
      if (entry.getValue() instanceof TomlTable table) {
        addTable(name, place);
        for (Map.Entry<String, Object> inner : table.entrySet()) {
          String key = inner.getKey();
          add(new Setting(toml.placeOf(table, key), name + "." + key, inner.getValue()));
        }
      } else if (Keys.TABLES.contains(name)) {
        throw new Setting(place, name, entry.getValue()).mustBe("a table headed [" + name + "]");
      } else {
        Key<?> nearest = Spelling.nearestKey(name);
        String placed = nearest.name() + " under [" + nearest.table() + "]";
        throw new Setting(place, name, entry.getValue())
            .refuse("but stands outside any table; did you mean " + placed + "?");
      }
    }
  }

  /** Applies "table.key=value". An empty value removes a key or table, and "table={}" adds one. */
  void set(String assignment) {
    String place = source + " (--set)";
    int equals = assignment.indexOf('=');
    String path = assignment.substring(0, Math.max(equals, 0)).strip();
    String text = assignment.substring(equals + 1).strip();
    if (path.isEmpty() || (!path.contains(".") && !text.isEmpty() && !text.equals("{}"))) {
      throw new BadInputException(
          "--set "
              + Words.excerpt(assignment)
              + " must have the form table.key=value, as in --set "
              + (path.isEmpty()
                  ? "time.steps=1000"
                  : Spelling.nearestKey(path).path() + "=" + Words.excerpt(text)));
    }
    if (!path.contains(".")) {
      addTable(path, place);
      given.keySet().removeIf(key -> Key.tableOf(key).equals(path));
      if (text.isEmpty()) {
        tablePlaces.remove(path);
      }
    } else if (text.isEmpty() && Keys.find(path).isPresent()) {
      given.remove(path);
    } else {
      addTable(Key.tableOf(path), place);
      removeWhatIsReplacedBy(path);
      Object value = TomlDocument.valueOf(text);
      boolean takesAnyText = Keys.find(path).filter(Keys.FREE_TEXT::contains).isPresent();
      boolean asTyped = takesAnyText && !(value instanceof String);
      add(new Setting(place, path, asTyped ? text : value));
      assigned.add(path);
    }
  }

  private void removeWhatIsReplacedBy(String path) {
    for (List<Key<?>> pair : Keys.ALTERNATIVES) {
      List<String> paths = pair.stream().map(Key::path).toList();
      if (paths.contains(path)) {
        paths.forEach(given::remove);
      }
    }
    // Or the file's end would cut short the one that was asked for.
    if (Keys.find(path).filter(Keys.ENDS::contains).isPresent()) {
      removeFromFile(Keys.ENDS);
    }
    removeFromFile(Keys.BUILT_IN_POTENTIALS.getOrDefault(path, List.of()));
  }

  private void removeFromFile(List<Key<?>> keys) {
    keys.stream().filter(key -> !wasAssigned(key)).map(Key::path).forEach(given::remove);
  }

  String source() {
    return source;
  }

  boolean hasTable(String table) {
    return tablePlaces.containsKey(table);
  }

  boolean has(Key<?> key) {
    return given.containsKey(key.path());
  }

  /** Returns whether --set gave it. */
  boolean wasAssigned(Key<?> key) {
    return assigned.contains(key.path());
  }

  /** Returns the keys of [constants], whose names are the user's. */
  List<Key<Double>> constants() {
    return given.keySet().stream()
        .filter(path -> Key.tableOf(path).equals(Keys.CONSTANTS))
        .map(Keys::constant)
        .toList();
  }

  /** Returns a key as it was typed, to be refused. */
  Setting typed(Key<?> key) {
    return Objects.requireNonNullElseGet(
        given.get(key.path()), () -> new Setting(source, key.path(), null));
  }

  /** Returns the value or its declared default, and refuses a key that has neither. */
  <T> T get(Key<T> key) {
    return get(key, key.fallback());
  }

  <T> T get(Key<T> key, @Nullable Object fallback) {
    T value = (has(key) ? typed(key) : new Setting(source, key.path(), fallback)).as(key.type());
    resolve(key, value);
    return value;
  }

  <T> Optional<T> find(Key<T> key) {
    return has(key) ? Optional.of(get(key)) : Optional.empty();
  }

  OptionalDouble findReal(Key<Double> key) {
    return has(key) ? OptionalDouble.of(get(key)) : OptionalDouble.empty();
  }

  /** Has run.toml state this value for a key. */
  <T> void resolve(Key<T> key, T value) {
    resolved.put(key.path(), Literals.of(value));
  }

  /** Keeps a key out of run.toml, though it was read. */
  void omit(Key<?> key) {
    resolved.remove(key.path());
  }

  /** The same, if it has its default. */
  <T> void omitDefault(Key<T> key) {
    T fallback = new Setting(source, key.path(), key.fallback()).as(key.type());
    resolved.remove(key.path(), Literals.of(fallback));
  }

  /** Returns the TOML of each value that was read, by its "table.key". */
  Map<String, String> resolved() {
    return resolved;
  }

  /** Refuses any of the others beside this key. */
  void exclude(Key<?> key, Key<?>... others) {
    for (Key<?> other : others) {
      if (has(key) && has(other)) {
        throw typed(key).refuse("but " + other.path() + " is given too; keep one of the two");
      }
    }
  }

  /** Returns a refusal of a whole table, which goes on with {@code why}. */
  BadInputException refuseTable(String table, String why) {
    return new BadInputException(
        tablePlaces.getOrDefault(table, source) + ": [" + Words.excerpt(table) + "] " + why);
  }

  private void addTable(String table, String place) {
    tablePlaces.putIfAbsent(table, place);
    if (!Keys.TABLES.contains(table)) {
      throw refuseTable(
          table,
          "is an unknown table; did you mean ["
              + Spelling.nearest(table, Keys.TABLES)
              + "]? The tables are "
              + String.join(", ", Keys.TABLES));
    }
  }

  private void add(Setting setting) {
    String path = setting.key();
    if (Keys.find(path).isEmpty()) {
      String table = Key.tableOf(path);
      throw setting.refuse(
          "but that key is unknown; did you mean "
              + Spelling.nearestKey(path).path()
              + "? ["
              + table
              + "] takes "
              + Keys.of(table).stream().map(Key::name).collect(Collectors.joining(", ")));
    }
    given.put(path, setting);
  }
}
