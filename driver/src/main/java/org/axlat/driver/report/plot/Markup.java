package org.axlat.driver.report.plot;

/** Builds HTML and SVG. Text and attribute values are always escaped. */
public final class Markup {
  private final StringBuilder out = new StringBuilder();
  private boolean inTag;

  /** Opens an element; attributes may follow. */
  public Markup open(String tag) {
    finishTag().append('<').append(tag);
    inTag = true;
    return this;
  }

  public Markup open(String tag, String cssClass) {
    return open(tag).set("class", cssClass);
  }

  public Markup set(String attribute, String value) {
    out.append(' ').append(attribute).append("=\"");
    escape(value);
    out.append('"');
    return this;
  }

  Markup set(String attribute, double pixels) {
    return set(attribute, appendPixels(new StringBuilder(), pixels).toString());
  }

  public Markup close(String tag) {
    finishTag().append("</").append(tag).append(">");
    return this;
  }

  public Markup text(String text) {
    finishTag();
    escape(text);
    return this;
  }

  /** Adds a whole element that holds a {@link #formula}. */
  public Markup element(String tag, String formula) {
    return open(tag).formula(formula).close(tag);
  }

  /** Adds HTML text in which _{…} is a subscript and ^{…} a superscript. */
  public Markup formula(String formula) {
    return scripted(formula, false);
  }

  /** Adds a formula inside an SVG text element. */
  Markup svgFormula(String formula) {
    return scripted(formula, true);
  }

  /** Adds markup of our own as it is. */
  public Markup verbatim(String markup) {
    finishTag().append(markup);
    return this;
  }

  @Override
  public String toString() {
    return inTag ? out + ">" : out.toString();
  }

  /** A tenth of a pixel is finer than anyone sees, and keeps pages small. */
  static StringBuilder appendPixels(StringBuilder to, double pixels) {
    long tenths = Math.round(Math.abs(pixels) * 10);
    to.append(pixels < 0 ? "-" : "").append(tenths / 10);
    return tenths % 10 == 0 ? to : to.append('.').append(tenths % 10);
  }

  private Markup scripted(String formula, boolean svg) {
    int done = 0;
    // Firefox ignores baseline-shift, so SVG scripts move by dy, and the text after moves back.
    double shifted = 0;
    while (done < formula.length()) {
      int brace = formula.indexOf('{', done + 1);
      int end = formula.indexOf('}', brace + 1);
      boolean found = brace > 0 && end > 0 && "_^".indexOf(formula.charAt(brace - 1)) >= 0;
      String plain = formula.substring(done, found ? brace - 1 : formula.length());
      if (shifted != 0 && !plain.isEmpty()) {
        open("tspan").set("dy", -shifted).text(plain).close("tspan");
        shifted = 0;
      } else {
        text(plain);
      }
      if (!found) {
        break;
      }
      boolean below = formula.charAt(brace - 1) == '_';
      String tag = svg ? "tspan" : below ? "sub" : "sup";
      open(tag);
      if (svg) {
        double shift = below ? 3 : -5;
        set("class", "script").set("dy", shift - shifted);
        shifted = shift;
      }
      text(formula.substring(brace + 1, end)).close(tag);
      done = end + 1;
    }
    return this;
  }

  private StringBuilder finishTag() {
    if (inTag) {
      out.append('>');
      inTag = false;
    }
    return out;
  }

  private void escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.append(c);
      }
    }
  }
}
