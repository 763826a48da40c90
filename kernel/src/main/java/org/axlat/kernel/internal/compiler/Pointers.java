package org.axlat.kernel.internal.compiler;

import static java.lang.constant.ConstantDescs.CD_long;
import static org.axlat.kernel.internal.compiler.VectorCalls.SEGMENT;
import static org.axlat.kernel.internal.compiler.VectorCalls.SIMD;
import static org.axlat.kernel.internal.lattice.Layout.VECTOR_BYTES;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.lang.constant.MethodTypeDesc;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.axlat.kernel.internal.compiler.Statement.Address;
import org.axlat.kernel.internal.lattice.Slot;
import org.axlat.kernel.internal.lattice.Strides;
import org.jspecify.annotations.Nullable;

/**
 * The bytecode that finds a loop's memory. Where the strides of a slot are known, all its rows
 * share one pointer, and a loop's pointers then fit the registers.
 */
final class Pointers {
  private record Line(Area area, int y, int z) {}

  private final CodeBuilder code;
  private final List<Area> areas;
  private final Map<Slot, Strides> strides;
  private final Map<String, Integer> segments = new HashMap<>();
  private final Map<Area, Integer> rowStrides = new HashMap<>();
  private final Map<Area, Integer> pointers = new LinkedHashMap<>();

  /** The locals with the bytes from the loop's own row to another, where strides are not known. */
  private final Map<Line, Integer> distances = new HashMap<>();

  /** For each step of an address, the local with its bytes from the start of the row. */
  private final Map<Integer, Integer> progress = new LinkedHashMap<>();

  /** Points at the first row. */
  Pointers(CodeBuilder code, Listing listing, List<Area> areas, Map<Slot, Strides> strides) {
    this.code = code;
    this.areas = areas;
    this.strides = strides;
    for (Address address : listing.addresses()) {
      segments.computeIfAbsent(segmentField(address.area()), this::findSegment);
      pointers.computeIfAbsent(address.area(), this::point);
      if (known(address.area()) == null && (address.y() != 0 || address.z() != 0)) {
        distances.computeIfAbsent(line(address), this::findDistance);
      }
      progress.computeIfAbsent(address.step(), _ -> code.allocateLocal(TypeKind.LONG));
    }
  }

  private @Nullable Strides known(Area area) {
    return area.kind() == Area.Kind.SLOT && area.source() instanceof Slot slot
        ? strides.get(slot)
        : null;
  }

  private static Line line(Address address) {
    return new Line(address.area(), address.y(), address.z());
  }

  private int findSegment(String field) {
    code.aload(Bytecode.THE_FRAME)
        .getfield(Bytecode.FRAME, field, SEGMENT)
        .invokestatic(SIMD, "through", MethodTypeDesc.of(SEGMENT, SEGMENT));
    return keep(TypeKind.REFERENCE);
  }

  private int point(Area area) {
    if (known(area) == null) {
      pushEntry(area, 1);
      rowStrides.put(area, keep(TypeKind.LONG));
    }
    pushEntry(area, 0).iload(Bytecode.Y).i2l();
    pushRowStride(area).lmul().ladd().iload(Bytecode.Z).i2l();
    pushEntry(area, 2).lmul().ladd();
    return keep(TypeKind.LONG);
  }

  private int findDistance(Line line) {
    pushRowStride(line.area()).loadConstant((long) line.y()).lmul();
    if (line.z() != 0) {
      pushEntry(line.area(), 2).loadConstant((long) line.z()).lmul().ladd();
    }
    return keep(TypeKind.LONG);
  }

  /** Moves the top of the stack to a new local. */
  private int keep(TypeKind kind) {
    int local = code.allocateLocal(kind);
    code.storeLocal(kind, local);
    return local;
  }

  private CodeBuilder pushRowStride(Area area) {
    Strides known = known(area);
    return known == null
        ? code.lload(rowStrides.getOrDefault(area, -1))
        : code.loadConstant(known.row());
  }

  private CodeBuilder pushEntry(Area area, int entry) {
    return code.aload(Bytecode.THE_FRAME)
        .getfield(Bytecode.FRAME, "areas", CD_long.arrayType())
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

  /** Goes to the first vector of the row, so many bytes into it as a local says. */
  void startRow(int lane) {
    progress.values().forEach(local -> code.iload(lane).i2l().lstore(local));
  }

  void nextVector() {
    progress.forEach(
        (step, local) ->
            code.lload(local).loadConstant((long) step * VECTOR_BYTES).ladd().lstore(local));
  }

  void nextRow() {
    pointers.forEach((area, pointer) -> pushRowStride(area).lload(pointer).ladd().lstore(pointer));
  }

  /** Pushes a segment and an offset. */
  void push(Address address) {
    code.aload(segments.getOrDefault(segmentField(address.area()), -1));
    code.lload(pointers.getOrDefault(address.area(), -1));
    Integer distance = distances.get(line(address));
    if (distance != null) {
      code.lload(distance).ladd();
    }
    code.lload(progress.getOrDefault(address.step(), -1)).ladd();
    long bytes = (long) address.offset() * VECTOR_BYTES;
    Strides known = known(address.area());
    if (known != null) {
      bytes += address.y() * known.row() + address.z() * known.plane();
    }
    if (bytes != 0) {
      code.loadConstant(bytes).ladd();
    }
  }
}
