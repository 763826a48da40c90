package org.axlat.kernel.internal.compiler;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives values local variables, and uses each again once its value is dead. C2 copies all locals at
 * every call that it inlines, so their number multiplies its work.
 */
final class Locals {
  private final CodeBuilder code;
  private final Map<Integer, Integer> slots = new HashMap<>();
  private final Map<Integer, Integer> usesLeft = new HashMap<>();
  private final Set<Integer> bits = new HashSet<>();
  private final Deque<Integer> free = new ArrayDeque<>();

  Locals(CodeBuilder code, Listing listing) {
    this.code = code;
    for (List<Statement> part : List.of(listing.prologue(), listing.body(), listing.epilogue())) {
      for (Statement statement : part) {
        for (int input : statement.inputs()) {
          usesLeft.merge(input, 1, Integer::sum);
        }
        if (statement instanceof Statement.Compute compute && compute.op().worksOnBits()) {
          bits.add(compute.target());
        }
      }
    }
    for (Listing.Register register : listing.registers()) {
      usesLeft.merge(register.first(), 1, Integer::sum);
      usesLeft.merge(register.next(), 1, Integer::sum);
    }
    for (Listing.Register register : listing.registers()) {
      usesLeft.remove(register.value());
    }
    for (Statement.Broadcast broadcast : listing.broadcasts()) {
      usesLeft.remove(broadcast.target());
    }
  }

  /** Returns whether a value is a vector of longs. */
  boolean holdsBits(int value) {
    return bits.contains(value);
  }

  /** Takes a value off the stack. */
  void assign(int value) {
    if (!slots.containsKey(value)) {
      slots.put(value, free.isEmpty() ? code.allocateLocal(TypeKind.REFERENCE) : free.pop());
    }
    code.astore(slots.getOrDefault(value, -1));
  }

  /** Pushes a value, as one of its uses. */
  void use(int value) {
    int slot = slots.getOrDefault(value, -1);
    code.aload(slot);
    if (usesLeft.containsKey(value) && usesLeft.merge(value, -1, Integer::sum) == 0) {
      free.push(slot);
    }
  }
}
