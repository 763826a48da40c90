package org.axlat.kernel.internal.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.axlat.kernel.internal.formula.Term.Literal;
import org.axlat.kernel.internal.formula.Term.Product;
import org.axlat.kernel.internal.formula.Term.Sum;

/**
 * Reads one formula.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom [("^" | "**") signed]
 * atom    = number | name | [function] "(" sum ")"
 * </pre>
 */
final class Parser {
  static final int MOST_CHARACTERS = 1000;
  static final int DEEPEST_NESTING = 24;

  private static final String PI = "pi";
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final int LONGEST_QUOTE = 40;

  private final String text;
  private final String variable;
  private final Set<String> constants;
  private final Set<String> used = new LinkedHashSet<>();
  private int position;
  private int depth;

  Parser(String text, String variable, Set<String> constants) {
    this.text = text;
    this.variable = variable;
    this.constants = new TreeSet<>(constants);
    this.constants.forEach(this::requireFreeName);
  }

  private void requireFreeName(String name) {
    String fault;
    if (!NAME.matcher(name).matches()) {
      fault = "a name has only the letters A to Z and a to z, digits and _, and no digit first";
    } else if (name.equals(variable)) {
      fault = "that is the variable of a formula";
    } else if (name.equals(PI) || functionNames().contains(name)) {
      fault = "that name is built in";
    } else {
      return;
    }
    throw new IllegalArgumentException("a constant cannot be named " + quoted(name) + ": " + fault);
  }

  Term parse() {
    if (text.length() > MOST_CHARACTERS) {
      throw mistake(MOST_CHARACTERS, "a formula has at most " + MOST_CHARACTERS + " characters");
    }
    Term whole = sum();
    if (!atEnd()) {
      throw next() == ')' ? mistake(position, "this ) has no ( before it") : missingOperator();
    }
    return whole;
  }

  /** Returns the constants that the text names, in its order. */
  Set<String> constantsUsed() {
    return used;
  }

  private Term sum() {
    int start = skipSpace();
    List<Term> parts = new ArrayList<>(List.of(product()));
    while (true) {
      if (take("+")) {
        parts.add(product());
      } else if (take("-")) {
        parts.add(Terms.scaled(-1, product()));
      } else {
        return finite(Terms.sum(parts), start);
      }
    }
  }

  private Term product() {
    int start = skipSpace();
    Term product = signed();
    while (true) {
      if (take("*")) {
        product = finite(Terms.product(product, signed()), start);
      } else if (take("/")) {
        product = finite(Terms.quotient(product, signed()), start);
      } else {
        return product;
      }
    }
  }

  private Term signed() {
    int start = skipSpace();
    if (depth++ > DEEPEST_NESTING) {
      throw mistake(start, "brackets, signs and powers nest at most " + DEEPEST_NESTING + " deep");
    }
    Term term;
    if (take("-")) {
      term = Terms.scaled(-1, signed());
    } else if (take("+")) {
      term = signed();
    } else {
      term = atom();
      if (take("^") || take("**")) {
        term = Terms.power(term, signed());
      }
    }
    depth--;
    return finite(term, start);
  }

  private Term atom() {
    int start = skipSpace();
    if (take("(")) {
      return bracket(start);
    }
    Matcher number = NUMBER.matcher(text).region(start, text.length());
    if (number.lookingAt()) {
      position = number.end();
      double value = Double.parseDouble(number.group());
      if (value == 0 && number.group(1).chars().anyMatch(c -> c >= '1' && c <= '9')) {
        throw mistake(start, quoted(number.group()) + " is too small to be told from 0");
      }
      return finite(new Literal(value), start);
    }
    Matcher name = NAME.matcher(text).region(start, text.length());
    if (name.lookingAt()) {
      position = name.end();
      return named(name.group(), start);
    }
    String wanted = "a number, a name or (";
    if (atEnd()) {
      throw mistake(
          start, text.isBlank() ? "the formula is empty" : "the formula ends without " + wanted);
    }
    throw "*/^)".indexOf(next()) >= 0
        ? mistake(start, wanted + " must come before this " + next())
        : strayCharacter();
  }

  private Term bracket(int opening) {
    Term inside = sum();
    if (!take(")")) {
      throw atEnd()
          ? mistake(opening, "this ( is never closed: a ) is missing")
          : missingOperator();
    }
    return inside;
  }

  private Term named(String name, int start) {
    if (name.equals(variable)) {
      return new Term.Variable();
    } else if (name.equals(PI)) {
      return new Literal(Math.PI);
    } else if (constants.contains(name)) {
      used.add(name);
      return new Term.Constant(name);
    }
    int function = functionNames().indexOf(name);
    int opening = skipSpace();
    boolean called = take("(");
    if (function >= 0 && called) {
      return finite(Terms.call(Primitive.named().get(function), bracket(opening)), start);
    } else if (function >= 0) {
      throw mistake(start, name + " needs brackets, as in " + name + "(" + variable + ")");
    } else if (called) {
      String functions = String.join(", ", functionNames());
      throw mistake(start, quoted(name) + " is an unknown function; there are " + functions);
    }
    throw mistake(
        start,
        quoted(name)
            + " is an unknown name; the variable is "
            + variable
            + (constants.isEmpty()
                ? ", and no constants are given"
                : ", and the constants are " + quoted(String.join(", ", constants))));
  }

  private static List<String> functionNames() {
    return Primitive.named().stream().map(Primitive::spelling).toList();
  }

  /** Refuses the text from {@code start} on if its literals work out to infinity or NaN. */
  private Term finite(Term term, int start) {
    if (!isFinite(term)) {
      throw mistake(start, quoted(text.substring(start, position).strip()) + " is not finite");
    }
    return term;
  }

  private static boolean isFinite(Term term) {
    return switch (term) {
      case Literal literal -> Double.isFinite(literal.value());
      case Product product ->
          Double.isFinite(product.coefficient())
              && product.powers().values().stream().allMatch(Double::isFinite);
      case Sum sum -> sum.parts().stream().allMatch(Parser::isFinite);
      default -> true;
    };
  }

  private FormulaException missingOperator() {
    char next = next();
    boolean startsAtom =
        next < 0x80 && (Character.isLetterOrDigit(next) || "(_.".indexOf(next) >= 0);
    return startsAtom
        ? mistake(
            position, "an operator is missing before this " + next + "; a product needs its *")
        : strayCharacter();
  }

  private FormulaException strayCharacter() {
    int character = text.codePointAt(position);
    if (character <= ' ' || character > '~') {
      return mistake(
          position,
          String.format(Locale.ROOT, "the character U+%04X has no meaning here", character)
              + "; retype it in plain ASCII, with - * ^ and pi");
    }
    String mend =
        switch (character) {
          case ',' -> "numbers take a decimal point, and functions one argument";
          case '[', ']', '{', '}' -> "brackets are round";
          case '|' -> "write abs(...), or phi2 for the square of the Higgs field";
          default -> "the operators are + - * / ^";
        };
    return mistake(position, next() + " has no meaning here; " + mend);
  }

  private boolean take(String symbol) {
    boolean found = text.startsWith(symbol, skipSpace());
    if (found) {
      position += symbol.length();
    }
    return found;
  }

  private int skipSpace() {
    while (position < text.length() && " \t\r\n".indexOf(next()) >= 0) {
      position++;
    }
    return position;
  }

  private boolean atEnd() {
    return skipSpace() == text.length();
  }

  private char next() {
    return text.charAt(position);
  }

  private static String quoted(String text) {
    String plain = text.replaceAll("\\s+", " ").replaceAll("[^ -~]", "?");
    boolean cut = plain.length() > LONGEST_QUOTE;
    return "`" + (cut ? plain.substring(0, LONGEST_QUOTE) + "..." : plain) + "`";
  }

  private static FormulaException mistake(int index, String cause) {
    return new FormulaException(index + 1, cause);
  }
}
