package org.axlat.kernel.internal.compiler;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_double;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;
import static org.axlat.kernel.internal.lattice.Layout.VECTOR_BYTES;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.axlat.kernel.internal.algebra.Expr;
import org.axlat.kernel.internal.algebra.Op;
import org.axlat.kernel.internal.algebra.Scalar;
import org.axlat.kernel.internal.compiler.Statement.Address;
import org.axlat.kernel.internal.lattice.Simd;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.lattice.Strides;

/**
 * Makes a listing a hidden class with one flat method. C2 would give up inlining any helper in a
 * method this long, and then box every vector.
 */
final class Bytecode {
  private static final ClassDesc LOOP = ClassDesc.of(Loop.class.getName());
  static final ClassDesc FRAME = ClassDesc.of(Frame.class.getName());

  /**
   * The JVM only interprets a method of over 8000 bytes, and known strides can add a few. From
   * about 7000, C1 fails to add profiling, and a method that it has compiled without stays so.
   */
  private static final int MOST_BYTES = Jit.alwaysProfiles() ? 7900 : 5900;

  private static final int SURELY_SHORT = 120;

  /**
   * C2 knows no vector's class if it enters a method at a loop, and takes ten seconds to box them
   * all. A value left on the stack bars that. But it ends C1's work on the method too, so one that
   * C1 had compiled without profiling would never reach C2.
   */
  private static final boolean BARS_ENTRY_AT_A_LOOP = Jit.alwaysProfiles();

  // The local variables of the parameters.
  static final int THE_FRAME = 1;
  static final int Y = 2;
  static final int Z = 3;
  private static final int ROWS = 4;

  private final CodeBuilder code;
  private final Listing listing;
  private final List<Expr> uniforms;
  private final VectorCalls calls;
  private final Locals locals;
  private final Pointers pointers;
  private final Map<Integer, Expr> broadcast = new HashMap<>();

  private Bytecode(CodeBuilder code, Listing listing, List<Expr> uniforms, Pointers pointers) {
    this.code = code;
    this.listing = listing;
    this.uniforms = uniforms;
    this.pointers = pointers;
    calls = new VectorCalls(code);
    locals = new Locals(code, listing);
  }

  /**
   * The areas and uniforms give the order of a {@link Frame}'s tables. The strides that are given
   * become part of the code. The name is for profilers.
   */
  static Loop compile(
      String name,
      Listing listing,
      List<Area> areas,
      List<Expr> uniforms,
      Map<Slot, Strides> strides,
      boolean oneRow) {
    byte[] bytes = classFile(name, listing, areas, uniforms, strides, oneRow);
    try {
      Class<?> hidden = MethodHandles.lookup().defineHiddenClass(bytes, true).lookupClass();
      return hidden.asSubclass(Loop.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load a compiled loop", e);
    }
  }

  /** Returns whether the JVM will compile it, whatever strides are known. */
  static boolean isCompilable(Listing listing, List<Area> areas, List<Expr> uniforms) {
    int statements = listing.prologue().size() + listing.body().size() + listing.epilogue().size();
    if (statements < SURELY_SHORT) {
      return true;
    }
    ClassModel model =
        ClassFile.of().parse(classFile("", listing, areas, uniforms, Map.of(), false));
    return model.methods().getLast().findAttribute(Attributes.code()).orElseThrow().codeLength()
        <= MOST_BYTES;
  }

  private static byte[] classFile(
      String name,
      Listing listing,
      List<Area> areas,
      List<Expr> uniforms,
      Map<Slot, Strides> strides,
      boolean oneRow) {
    // Two kinds of vector meet only in dead locals, so their common class does not matter.
    ClassHierarchyResolver flat =
        type ->
            ClassHierarchyResolver.ClassHierarchyInfo.ofClass(
                type.equals(CD_Object) ? null : CD_Object);
    return ClassFile.of(ClassFile.ClassHierarchyResolverOption.of(flat))
        .build(
            ClassDesc.of(
                Loop.class.getPackageName(), "CompiledLoop_" + name.replaceAll("\\W+", "_")),
            type ->
                type.withFlags(ClassFile.ACC_FINAL)
                    .withSuperclass(LOOP)
                    .withMethodBody(
                        INIT_NAME,
                        MTD_void,
                        0,
                        code -> code.aload(0).invokespecial(LOOP, INIT_NAME, MTD_void).return_())
                    .withMethodBody(
                        "run",
                        MethodTypeDesc.of(CD_void, FRAME, CD_int, CD_int, CD_int),
                        ClassFile.ACC_PUBLIC,
                        code ->
                            new Bytecode(
                                    code,
                                    listing,
                                    uniforms,
                                    new Pointers(code, listing, areas, strides))
                                .method(oneRow)));
  }

  /** Narrow vectors take each row in several passes, the later of which find it in cache. */
  private void method(boolean oneRow) {
    listing.broadcasts().forEach(this::emit);
    int vectors = code.allocateLocal(TypeKind.INT);
    int lane = code.allocateLocal(TypeKind.INT);
    int j = code.allocateLocal(TypeKind.INT);
    code.aload(THE_FRAME).getfield(FRAME, "vectors", CD_int).istore(vectors);
    code.iconst_0().istore(lane);
    if (BARS_ENTRY_AT_A_LOOP) {
      code.iconst_0();
    }
    Label nextPass = code.newBoundLabel();
    pointers.startRow(lane);
    listing.prologue().forEach(this::emit);
    setRegisters(Listing.Register::first);
    code.iconst_0().istore(j);
    Label nextVector = code.newBoundLabel();
    listing.body().forEach(this::emit);
    setRegisters(Listing.Register::next);
    pointers.nextVector();
    code.iinc(j, 1).iload(j).iload(vectors).if_icmplt(nextVector);
    listing.epilogue().forEach(this::emit);
    if (Simd.PASS_BYTES < VECTOR_BYTES) {
      code.iinc(lane, Simd.PASS_BYTES).iload(lane).loadConstant(VECTOR_BYTES).if_icmplt(nextPass);
      code.iconst_0().istore(lane);
    }
    // For a branch that is never taken, C2 may keep a copy of a constant vector on the heap.
    if (!oneRow) {
      pointers.nextRow();
      code.iinc(ROWS, -1).iload(ROWS).ifgt(nextPass);
    }
    code.return_();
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

  private void emit(Statement statement) {
    switch (statement) {
      case Statement.Broadcast(int target, Expr uniform) -> {
        broadcast.put(target, uniform);
        calls.broadcast(() -> push(uniform));
        locals.assign(target);
      }
      case Statement.Load(int target, Address address) -> {
        calls.load(() -> pointers.push(address));
        locals.assign(target);
      }
      case Statement.Compute(int target, Op op, List<Integer> operands, int bits) -> {
        calls.compute(op, bits, number -> push(operands.get(number), op.worksOnBits()));
        locals.assign(target);
      }
      case Statement.Store(int source, Address address) ->
          calls.store(() -> push(source, false), () -> pointers.push(address));
    }
  }

  /** C2 makes a literal again where it is needed, and so never spills it. */
  private void push(Expr uniform) {
    if (uniform.op() == Op.SCALAR
        && uniform.scalar().equals(Scalar.of(uniform.scalar().factor()))) {
      code.loadConstant(uniform.scalar().factor());
    } else {
      code.aload(THE_FRAME)
          .getfield(FRAME, "uniforms", CD_double.arrayType())
          .loadConstant(uniforms.indexOf(uniform))
          .daload();
    }
  }

  private void push(int value, boolean asBits) {
    Expr uniform = broadcast.get(value);
    if (locals.holdsBits(value) == asBits) {
      locals.use(value);
    } else if (uniform != null) {
      // C2 would box a vector that is made outside the loop and reinterpreted inside.
      calls.broadcastBits(() -> push(uniform));
    } else {
      calls.reinterpret(() -> locals.use(value), asBits);
    }
  }
}
