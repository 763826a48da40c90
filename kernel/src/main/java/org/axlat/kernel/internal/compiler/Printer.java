package org.axlat.kernel.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.compiler.Statement.Address;

/** Writes a listing as source that people can read. */
final class Printer {
  private final StringBuilder text = new StringBuilder();

  private Printer() {}

  static String source(String name, Listing listing) {
    Printer printer = new Printer();
    printer.line(0, "loop " + name + " {");
    listing.broadcasts().forEach(statement -> printer.line(1, statement(statement, "0")));
    printer.line(1, "for each row (y, z) {");
    listing.prologue().forEach(statement -> printer.line(2, statement(statement, "0")));
    listing.registers().forEach(r -> printer.line(2, "v" + r.value() + " = v" + r.first()));
    printer.line(2, "for each vector j {");
    listing.body().forEach(statement -> printer.line(3, statement(statement, "j")));
    listing.registers().forEach(r -> printer.line(3, "next v" + r.value() + " = v" + r.next()));
    printer.line(2, "}");
    listing.epilogue().forEach(statement -> printer.line(2, statement(statement, "0")));
    printer.line(1, "}");
    printer.line(0, "}");
    return printer.text.toString();
  }

  private void line(int depth, String line) {
    text.repeat("  ", depth).append(line).append('\n');
  }

  private static String statement(Statement statement, String j) {
    return switch (statement) {
      case Statement.Broadcast(int target, Expr uniform) ->
          "v" + target + " = " + uniform(uniform, 4);
      case Statement.Load(int target, Address address) ->
          "v" + target + " = " + address(address, j);
      case Statement.Store(int source, Address address) -> address(address, j) + " = v" + source;
      case Statement.Compute(int target, Op op, List<Integer> operands, int bits) -> {
        List<String> names = new ArrayList<>(operands.stream().map(v -> "v" + v).toList());
        if (op == Op.SHIFT_LEFT || op == Op.SHIFT_RIGHT) {
          names.add(Integer.toString(bits));
        }
        yield "v" + target + " = " + operation(op, names);
      }
    };
  }

  /** A function of the constants can be hundreds of operations deep. */
  private static String uniform(Expr formula, int depth) {
    if (formula.op() == Op.SCALAR || depth == 0) {
      return formula.op() == Op.SCALAR ? formula.scalar().toString() : "...";
    }
    List<String> operands = new ArrayList<>();
    for (Expr operand : formula.operands()) {
      operands.add("(" + uniform(operand, depth - 1) + ")");
    }
    return operation(formula.op(), operands);
  }

  private static String operation(Op op, List<String> operands) {
    return switch (op) {
      case ADD -> String.join(" + ", operands);
      case SUB -> String.join(" - ", operands);
      case MUL -> String.join(" * ", operands);
      case DIV -> String.join(" / ", operands);
      case NEG -> "-" + operands.getFirst();
      default -> op.name().toLowerCase(Locale.ROOT) + "(" + String.join(", ", operands) + ")";
    };
  }

  private static String address(Address address, String j) {
    String name = address.area().label();
    if (address.area().source() == null) {
      return name + "_" + address.offset() + (address.step() == 0 ? "" : "[" + j + "]");
    }
    return name
        + ("[" + moved(j, address.offset()) + ", " + moved("y", address.y()))
        + (", " + moved("z", address.z()) + "]");
  }

  private static String moved(String index, int by) {
    return by == 0 ? index : (index.equals("0") ? "" : index) + (by > 0 ? "+" : "") + by;
  }
}
