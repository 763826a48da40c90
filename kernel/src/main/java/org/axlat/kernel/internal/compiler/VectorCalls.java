package org.axlat.kernel.internal.compiler;

import static java.lang.constant.ConstantDescs.CD_Double;
import static java.lang.constant.ConstantDescs.CD_double;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_void;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.function.IntConsumer;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.lattice.Simd;

/**
 * The bytecode of single calls of the Vector API. Each is the form that the JDK forces inline all
 * the way down, on receivers whose exact class C2 knows.
 */
final class VectorCalls {
  static final ClassDesc REALS = ClassDesc.of("jdk.incubator.vector.DoubleVector");
  static final ClassDesc BITS = ClassDesc.of("jdk.incubator.vector.LongVector");
  static final ClassDesc SEGMENT = ClassDesc.of("java.lang.foreign.MemorySegment");
  static final ClassDesc SIMD = ClassDesc.of(Simd.class.getName());

  private static final ClassDesc VECTOR = ClassDesc.of("jdk.incubator.vector.Vector");
  private static final ClassDesc MASK = ClassDesc.of("jdk.incubator.vector.VectorMask");
  private static final ClassDesc SPECIES = ClassDesc.of("jdk.incubator.vector.VectorSpecies");
  private static final ClassDesc OPERATORS = ClassDesc.of("jdk.incubator.vector.VectorOperators");
  private static final ClassDesc ORDER = ClassDesc.of("java.nio.ByteOrder");
  private static final ClassDesc UNARY = OPERATORS.nested("Unary");
  private static final ClassDesc BINARY = OPERATORS.nested("Binary");
  private static final ClassDesc TERNARY = OPERATORS.nested("Ternary");
  private static final ClassDesc ASSOCIATIVE = OPERATORS.nested("Associative");
  private static final ClassDesc COMPARISON = OPERATORS.nested("Comparison");

  private final CodeBuilder code;
  private final int zero;
  private final int species;

  VectorCalls(CodeBuilder code) {
    this.code = code;
    zero = code.allocateLocal(TypeKind.REFERENCE);
    species = code.allocateLocal(TypeKind.REFERENCE);
    code.getstatic(SIMD, "REALS", SPECIES)
        .invokestatic(REALS, "zero", MethodTypeDesc.of(REALS, SPECIES))
        .dup()
        .astore(zero)
        .invokevirtual(REALS, "species", MethodTypeDesc.of(SPECIES))
        .astore(species);
  }

  void broadcast(Runnable number) {
    code.aload(zero);
    number.run();
    code.invokevirtual(REALS, "broadcast", MethodTypeDesc.of(REALS, CD_double));
  }

  /** Makes a vector of longs with the bits of a number. */
  void broadcastBits(Runnable number) {
    code.getstatic(SIMD, "BITS", SPECIES)
        .invokestatic(BITS, "zero", MethodTypeDesc.of(BITS, SPECIES));
    number.run();
    code.invokestatic(CD_Double, "doubleToRawLongBits", MethodTypeDesc.of(CD_long, CD_double))
        .invokevirtual(BITS, "broadcast", MethodTypeDesc.of(BITS, CD_long));
  }

  /** The address pushes a segment and an offset. */
  void load(Runnable address) {
    code.aload(species);
    address.run();
    code.getstatic(SIMD, "ORDER", ORDER)
        .invokeinterface(
            SPECIES, "fromMemorySegment", MethodTypeDesc.of(VECTOR, SEGMENT, CD_long, ORDER))
        .checkcast(REALS);
  }

  void store(Runnable value, Runnable address) {
    value.run();
    address.run();
    code.getstatic(SIMD, "ORDER", ORDER)
        .invokevirtual(
            REALS, "intoMemorySegment", MethodTypeDesc.of(CD_void, SEGMENT, CD_long, ORDER));
  }

  void reinterpret(Runnable value, boolean asBits) {
    value.run();
    if (asBits) {
      code.invokevirtual(REALS, "reinterpretAsLongs", MethodTypeDesc.of(BITS));
    } else {
      code.invokevirtual(BITS, "reinterpretAsDoubles", MethodTypeDesc.of(REALS));
    }
  }

  /** The operand pushes the one of that number. */
  void compute(Op op, int bits, IntConsumer operand) {
    if (op == Op.IF_LESS) {
      operand.accept(3);
      operand.accept(2);
      operand.accept(0);
      code.getstatic(OPERATORS, "LT", COMPARISON);
      operand.accept(1);
      code.invokevirtual(REALS, "compare", MethodTypeDesc.of(MASK, COMPARISON, VECTOR))
          .invokevirtual(REALS, "blend", MethodTypeDesc.of(REALS, VECTOR, MASK));
      return;
    }
    operand.accept(0);
    ClassDesc type = op.worksOnBits() ? BITS : REALS;
    switch (op) {
      case NEG, ABS, SQRT ->
          code.getstatic(OPERATORS, op.name(), UNARY)
              .invokevirtual(type, "lanewise", MethodTypeDesc.of(type, UNARY));
      case SHIFT_LEFT, SHIFT_RIGHT ->
          code.getstatic(OPERATORS, op == Op.SHIFT_LEFT ? "LSHL" : "LSHR", BINARY)
              .loadConstant((long) bits)
              .invokevirtual(type, "lanewise", MethodTypeDesc.of(type, BINARY, CD_long));
      case FMA -> {
        code.getstatic(OPERATORS, "FMA", TERNARY);
        operand.accept(1);
        operand.accept(2);
        code.invokevirtual(type, "lanewise", MethodTypeDesc.of(type, TERNARY, VECTOR, VECTOR));
      }
      default -> {
        boolean associative = op != Op.SUB && op != Op.SUB_BITS && op != Op.DIV;
        code.getstatic(
            OPERATORS, op.name().replace("_BITS", ""), associative ? ASSOCIATIVE : BINARY);
        operand.accept(1);
        code.invokevirtual(type, "lanewise", MethodTypeDesc.of(type, BINARY, VECTOR));
      }
    }
  }
}
