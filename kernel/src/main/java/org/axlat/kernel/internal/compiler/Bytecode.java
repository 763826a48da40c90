package org.axlat.kernel.internal.compiler;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_double;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;
import static org.axlat.kernel.internal.compiler.VectorCalls.SEGMENT;
import static org.axlat.kernel.internal.compiler.VectorCalls.SIMD;
import static org.axlat.kernel.internal.lattice.Layout.VECTOR_BYTES;

import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Scalar;
import org.axlat.kernel.internal.compiler.Statement.Address;

/**
 * Makes a listing a hidden class with one flat method. C2 would give up inlining any helper in a
 * method this long, and then box every vector.
 */
final class Bytecode {
  private static final ClassDesc LOOP = ClassDesc.of(Loop.class.getName());
  private static final ClassDesc FRAME = ClassDesc.of(Frame.class.getName());
  private static final ClassDesc SELF = ClassDesc.of(Loop.class.getPackageName(), "CompiledLoop");

  // The local variables of the parameters.
  private static final int THE_FRAME = 1;
  private static final int Y = 2;
  private static final int Z = 3;
  private static final int ROWS = 4;
  private static final int LANE = 5;

  private record Line(Area area, int y, int z) {}

  private final CodeBuilder code;
  private final Listing listing;
  private final List<Area> areas;
  private final List<Expr> uniforms;
  private final VectorCalls calls;
  private final Locals locals;
  private final Map<String, Integer> segments = new HashMap<>();
  private final Map<Area, Integer> rowStrides = new HashMap<>();
  private final Map<Line, Integer> pointers = new LinkedHashMap<>();
  private final int j;

  private Bytecode(CodeBuilder code, Listing listing, List<Area> areas, List<Expr> uniforms) {
    this.code = code;
    this.listing = listing;
    this.areas = areas;
    this.uniforms = uniforms;
    calls = new VectorCalls(code);
    locals = new Locals(code, listing);
    j = code.allocateLocal(TypeKind.INT);
  }

  /** The areas and uniforms give the order of a {@link Frame}'s tables. */
  static Loop compile(Listing listing, List<Area> areas, List<Expr> uniforms) {
    // Two kinds of vector meet only in dead locals, so their common class does not matter.
    ClassHierarchyResolver flat =
        type ->
            ClassHierarchyResolver.ClassHierarchyInfo.ofClass(
                type.equals(CD_Object) ? null : CD_Object);
    byte[] bytes =
        ClassFile.of(ClassFile.ClassHierarchyResolverOption.of(flat))
            .build(
                SELF,
                type ->
                    type.withFlags(ClassFile.ACC_FINAL)
                        .withSuperclass(LOOP)
                        .withMethodBody(
                            INIT_NAME,
                            MTD_void,
                            0,
                            code ->
                                code.aload(0).invokespecial(LOOP, INIT_NAME, MTD_void).return_())
                        .withMethodBody(
                            "lanes",
                            MethodTypeDesc.of(CD_void, FRAME, CD_int, CD_int, CD_int, CD_long),
                            ClassFile.ACC_PROTECTED,
                            code -> new Bytecode(code, listing, areas, uniforms).method()));
    try {
      Class<?> hidden = MethodHandles.lookup().defineHiddenClass(bytes, true).lookupClass();
      return hidden.asSubclass(Loop.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load a compiled loop", e);
    }
  }

  private void method() {
    for (Address address : listing.addresses()) {
      point(new Line(address.area(), address.y(), address.z()));
    }
    for (Statement.Broadcast broadcast : listing.broadcasts()) {
      emit(broadcast, false);
    }
    int vectors = code.allocateLocal(TypeKind.INT);
    code.aload(THE_FRAME).getfield(FRAME, "vectors", CD_int).istore(vectors);

    Label nextRow = code.newBoundLabel();
    listing.prologue().forEach(statement -> emit(statement, false));
    setRegisters(Listing.Register::first);
    code.iconst_0().istore(j);

    Label nextVector = code.newBoundLabel();
    listing.body().forEach(statement -> emit(statement, true));
    setRegisters(Listing.Register::next);
    code.iinc(j, 1).iload(j).iload(vectors).if_icmplt(nextVector);

    listing.epilogue().forEach(statement -> emit(statement, false));
    pointers.forEach((line, at) -> code.lload(at).lload(rowStride(line.area())).ladd().lstore(at));
    code.iinc(ROWS, -1).iload(ROWS).ifgt(nextRow).return_();
  }

  /** One register may be the next value of another, so all are read before any is set. */
  private void setRegisters(ToIntFunction<Listing.Register> source) {
    for (Listing.Register register : listing.registers()) {
      push(source.applyAsInt(register), locals.holdsBits(register.value()));
    }
    for (Listing.Register register : listing.registers().reversed()) {
      locals.assign(register.value());
    }
  }

  private void point(Line line) {
    if (pointers.containsKey(line)) {
      return;
    }
    String field = segmentField(line.area());
    if (!segments.containsKey(field)) {
      segments.put(field, code.allocateLocal(TypeKind.REFERENCE));
      code.aload(THE_FRAME)
          .getfield(FRAME, field, SEGMENT)
          .invokestatic(SIMD, "through", MethodTypeDesc.of(SEGMENT, SEGMENT))
          .astore(segments.getOrDefault(field, -1));
    }
    if (!rowStrides.containsKey(line.area())) {
      rowStrides.put(line.area(), code.allocateLocal(TypeKind.LONG));
      pushEntry(line.area(), 1).lstore(rowStride(line.area()));
    }
    int pointer = code.allocateLocal(TypeKind.LONG);
    pointers.put(line, pointer);
    pushEntry(line.area(), 0).lload(LANE).ladd();
    code.iload(Y).loadConstant(line.y()).iadd().i2l().lload(rowStride(line.area())).lmul().ladd();
    code.iload(Z).loadConstant(line.z()).iadd().i2l();
    pushEntry(line.area(), 2).lmul().ladd().lstore(pointer);
  }

  private int rowStride(Area area) {
    return rowStrides.getOrDefault(area, -1);
  }

  private CodeBuilder pushEntry(Area area, int entry) {
    return code.aload(THE_FRAME)
        .getfield(FRAME, "areas", CD_long.arrayType())
        .loadConstant(3 * areas.indexOf(area) + entry)
        .laload();
  }

  private static String segmentField(Area area) {
    return switch (area.kind()) {
      case SLOT -> "fields";
      case OUTPUT -> "outputs";
      default -> "scratch";
    };
  }

  private void emit(Statement statement, boolean inBody) {
    switch (statement) {
      case Statement.Broadcast(int target, Expr uniform) -> {
        calls.broadcast(() -> push(uniform));
        locals.assign(target);
      }
      case Statement.Load(int target, Address address) -> {
        calls.load(() -> push(address, inBody));
        locals.assign(target);
      }
      case Statement.Compute(int target, Op op, List<Integer> operands, int bits) -> {
        calls.compute(op, bits, number -> push(operands.get(number), op.worksOnBits()));
        locals.assign(target);
      }
      case Statement.Store(int source, Address address) ->
          calls.store(() -> push(source, false), () -> push(address, inBody));
    }
  }

  /** C2 makes a literal again where it is needed, and so never spills it. */
  private void push(Expr uniform) {
    if (uniform.op() == Op.SCALAR && uniform.scalar().equals(Scalar.of(uniform.scalar().factor()))) {
      code.loadConstant(uniform.scalar().factor());
    } else {
      code.aload(THE_FRAME)
          .getfield(FRAME, "uniforms", CD_double.arrayType())
          .loadConstant(uniforms.indexOf(uniform))
          .daload();
    }
  }

  private void push(int value, boolean asBits) {
    if (locals.holdsBits(value) == asBits) {
      locals.use(value);
    } else {
      calls.reinterpret(() -> locals.use(value), asBits);
    }
  }

  private void push(Address address, boolean inBody) {
    code.aload(segments.getOrDefault(segmentField(address.area()), -1));
    code.lload(pointers.getOrDefault(new Line(address.area(), address.y(), address.z()), -1));
    if (inBody && address.step() != 0) {
      code.iload(j).loadConstant(address.step() * VECTOR_BYTES).imul().i2l().ladd();
    }
    if (address.offset() != 0) {
      code.loadConstant((long) address.offset() * VECTOR_BYTES).ladd();
    }
  }
}
