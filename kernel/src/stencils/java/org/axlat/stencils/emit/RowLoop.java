package org.axlat.stencils.emit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.stencil.RowSlot;
import org.axlat.kernel.internal.stencil.Slot;
import org.axlat.kernel.internal.stencil.Total;
import org.axlat.stencils.algebra.Axis;
import org.axlat.stencils.algebra.Expr;
import org.axlat.stencils.algebra.Expr.Op;
import org.axlat.stencils.algebra.Place;
import org.axlat.stencils.algebra.Rewrites;

/**
 * The source of one method that walks along a row. It is flat and calls the Vector API directly: C2
 * gives up inlining helpers in a method this long, and then boxes every vector.
 */
final class RowLoop {
  private static final int VECTOR_BYTES = 64;

  private final Map<Axis, List<Expr>> buffered;
  private final List<String> before = new ArrayList<>();
  private final List<String> body = new ArrayList<>();
  private final List<String> after = new ArrayList<>();
  private final Map<String, String> invariants = new HashMap<>();
  private final Map<Expr, String> namesBefore = new HashMap<>();
  private final Map<Expr, String> namesInBody = new HashMap<>();
  private final Map<Expr, String> inRegisters = new LinkedHashMap<>();
  private int variables;

  /** Takes the carries along y and z, in the order in which their buffers hold them. */
  RowLoop(Map<Axis, List<Expr>> buffered) {
    this.buffered = buffered;
  }

  /** Evaluates a formula now. Whatever it loads is then safe from later stores. */
  void evaluate(Expr value) {
    value(value, true);
  }

  void store(Place target, Expr value) {
    body.add(value(value, true) + ".intoMemorySegment(" + address(target, true) + ", ORDER);");
  }

  void storeCarry(Expr carry, Expr value) {
    body.add(value(value, true) + ".intoMemorySegment(" + carryAddress(carry) + ", ORDER);");
  }

  void gather(Total total, List<Expr> terms) {
    String name = "total" + total.index();
    String result = total.isMaximum() ? maximum(name, terms) : sum(name, terms.getFirst());
    after.add(
        "%s.intoMemorySegment(scratch, at.totals + lane + %s, ORDER);"
            .formatted(result, total.index() * VECTOR_BYTES));
  }

  private String sum(String name, Expr term) {
    before.add("DoubleVector " + name + " = zero;");
    String weight = value(Expr.load(RowSlot.WEIGHT), true);
    body.add(
        "%s = %s.lanewise(FMA, %s, %s);"
            .formatted(name, value(term.unscaled(), true), weight, name));
    return name + ".mul(" + term.coefficient().code() + ")";
  }

  /** Sizes order as their bits do, with NaN on top, and integers compare in one instruction. */
  private String maximum(String name, List<Expr> terms) {
    before.add("LongVector " + name + " = LongVector.zero(BITS);");
    for (Expr term : terms) {
      body.add(
          "%s = %s.lanewise(MAX, %s.lanewise(ABS).reinterpretAsLongs());"
              .formatted(name, name, value(term, true)));
    }
    return name;
  }

  String source(String method) {
    List<String> handOver = new ArrayList<>();
    // Evaluating one carry may bring up another.
    for (int i = 0; i < inRegisters.size(); i++) {
      Expr carry = List.copyOf(inRegisters.keySet()).get(i);
      String next = declare(body, "DoubleVector", value(carry.operand(0), true));
      handOver.add(inRegisters.get(carry) + " = " + next + ";");
    }
    body.addAll(handOver);
    return """
          @Override
          protected void %sLanes(Cursor at, long lane) {
            MemorySegment fields = Simd.RAW ? Simd.EVERYTHING : at.fields;
            MemorySegment scratch = Simd.RAW ? Simd.EVERYTHING : at.scratch;
            Parameters p = at.parameters;
            DoubleVector zero = DoubleVector.zero(REALS);
            VectorSpecies<Double> reals = zero.species();
        %s    for (int j = 0, vectors = at.vectors; j < vectors; j++) {
              int x = j * %s;
        %s    }
        %s  }
        """
        .formatted(method, lines(before, 4), VECTOR_BYTES, lines(body, 6), lines(after, 4));
  }

  private static String lines(List<String> statements, int indent) {
    return String.join("\n", statements).indent(indent);
  }

  private String value(Expr node, boolean inBody) {
    if (node.op() == Op.SCALAR) {
      return invariant("DoubleVector", "zero.broadcast(" + node.scalar().code() + ")");
    }
    Map<Expr, String> names = inBody ? namesInBody : namesBefore;
    String name = names.get(node);
    if (name == null) {
      name =
          node.op() == Op.CARRY && node.axis() == Axis.X
              ? register(node)
              : declare(inBody ? body : before, "DoubleVector", operation(node, inBody));
      names.put(node, name);
    }
    return name;
  }

  private String register(Expr carry) {
    String name = declare(before, "DoubleVector", value(Rewrites.withoutCarries(carry), false));
    inRegisters.put(carry, name);
    return name;
  }

  private String operation(Expr node, boolean inBody) {
    if (node.op() == Op.LOAD || node.op() == Op.CARRY) {
      String address = node.op() == Op.LOAD ? address(node.place(), inBody) : carryAddress(node);
      return "(DoubleVector) reals.fromMemorySegment(" + address + ", ORDER)";
    }
    List<String> v = node.operands().stream().map(operand -> value(operand, inBody)).toList();
    return v.get(0)
        + switch (node.op()) {
          case ADD, SUB, MUL, NEG, FMA -> lanewise(node.op(), v.subList(1, v.size()));
          case NEGATE_IF_ODD ->
              ".reinterpretAsLongs().lanewise(XOR, "
                  + signBit(v.get(1), inBody)
                  + ").reinterpretAsDoubles()";
          default -> throw new IllegalArgumentException(node.op() + " was not lowered");
        };
  }

  private static String lanewise(Op op, List<String> others) {
    return ".lanewise(" + op + others.stream().map(name -> ", " + name).collect(joining()) + ")";
  }

  private String signBit(String parity, boolean inBody) {
    String code = parity + ".reinterpretAsLongs().lanewise(LSHL, 63)";
    return invariants.computeIfAbsent(
        code, unused -> declare(inBody ? body : before, "LongVector", code));
  }

  private String address(Place place, boolean inBody) {
    if (place.storage() instanceof Slot slot) {
      String row =
          "at.slots[%s] + at.row + lane + %s * at.rowStride + %s * at.planeStride"
              .formatted(slot.index(), place.y(), place.z());
      return "fields, " + invariant("long", row) + along(inBody, 1, place.x(), 0);
    }
    if (place.y() != 0 || place.z() != 0) {
      throw new IllegalArgumentException(place + " is outside its row");
    }
    int index = ((RowSlot) place.storage()).index();
    return "scratch, "
        + invariant("long", "at.rowSlots + lane")
        + along(inBody, RowSlot.COUNT, place.x(), index);
  }

  private String carryAddress(Expr carry) {
    List<Expr> carries = buffered.getOrDefault(carry.axis(), List.of());
    String buffer = carry.axis() == Axis.Y ? "at.carriesY + lane" : "at.carriesZ + lane";
    return "scratch, "
        + invariant("long", buffer)
        + along(true, carries.size(), 0, carries.indexOf(carry));
  }

  /** Scratch rows are interleaved, so that one register addresses them all. */
  private static String along(boolean inBody, int interleaved, int shift, int index) {
    String position = !inBody ? "" : interleaved == 1 ? " + x" : " + x * " + interleaved;
    return position + " + " + (shift * interleaved + index) * VECTOR_BYTES;
  }

  private String invariant(String type, String code) {
    return invariants.computeIfAbsent(code, unused -> declare(before, type, code));
  }

  private String declare(List<String> statements, String type, String code) {
    String name = "v" + variables++;
    statements.add(type + " " + name + " = " + code + ";");
    return name;
  }
}
