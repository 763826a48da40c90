package org.axlat.kernel.internal.compiler;

import java.util.ArrayList;
import java.util.List;

/**
 * A loop over the vectors of some rows, as straight code.
 *
 * @param broadcasts what is done once
 * @param prologue what is done at the start of each row, at j = 0
 * @param body what is done for each vector j
 * @param epilogue what is done at the end of each row
 */
record Listing(
    List<Statement.Broadcast> broadcasts,
    List<Statement> prologue,
    List<Statement> body,
    List<Register> registers,
    List<Statement> epilogue) {
  /** A value that starts each row as first, and after each vector becomes next. */
  record Register(int value, int first, int next) {}

  /** Returns every address that it uses. */
  List<Statement.Address> addresses() {
    List<Statement.Address> addresses = new ArrayList<>();
    for (List<Statement> part : List.of(prologue, body, epilogue)) {
      for (Statement statement : part) {
        if (statement instanceof Statement.Load load) {
          addresses.add(load.address());
        } else if (statement instanceof Statement.Store store) {
          addresses.add(store.address());
        }
      }
    }
    return addresses;
  }
}
