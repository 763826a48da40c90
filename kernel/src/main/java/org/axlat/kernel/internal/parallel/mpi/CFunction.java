package org.axlat.kernel.internal.parallel.mpi;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.Collections;

/** A C function of ints and 64-bit addresses, all passed as longs. A call allocates nothing. */
final class CFunction {
  static final ValueLayout INT = ValueLayout.JAVA_INT;
  static final ValueLayout POINTER = ValueLayout.JAVA_LONG;

  private static final int MOST_ARGUMENTS = 7;

  private final String name;
  private final MethodHandle handle;

  @SuppressWarnings("restricted")
  CFunction(String name, MemorySegment address, ValueLayout result, MemoryLayout... arguments) {
    this.name = name;
    MethodHandle exact =
        Linker.nativeLinker().downcallHandle(address, FunctionDescriptor.of(result, arguments));
    MethodType ofLongs =
        MethodType.methodType(long.class, Collections.nCopies(arguments.length, long.class));
    handle =
        MethodHandles.dropArguments(
            MethodHandles.explicitCastArguments(exact, ofLongs),
            arguments.length,
            Collections.nCopies(MOST_ARGUMENTS - arguments.length, long.class));
  }

  static CFunction ofLibc(String name, ValueLayout result, MemoryLayout... arguments) {
    return new CFunction(
        name, Linker.nativeLinker().defaultLookup().findOrThrow(name), result, arguments);
  }

  /** Returns the C string at an address. */
  @SuppressWarnings("restricted")
  static String text(long address) {
    return address == 0 ? "" : MemorySegment.ofAddress(address).reinterpret(1 << 20).getString(0);
  }

  String name() {
    return name;
  }

  /** Arguments beyond the function's own are dropped. */
  long call(long a, long b, long c, long d, long e, long f, long g) {
    try {
      return (long) handle.invokeExact(a, b, c, d, e, f, g);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** For rare calls, which may allocate. */
  long callWith(long... arguments) {
    long[] all = Arrays.copyOf(arguments, MOST_ARGUMENTS);
    return call(all[0], all[1], all[2], all[3], all[4], all[5], all[6]);
  }
}
