package org.axlat.kernel.internal.lattice;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.axlat.kernel.internal.parallel.Ranks;
import org.axlat.kernel.internal.parallel.Team;

/**
 * Brings ghosts up to date. Its exchange is the only way in which a block learns of its neighbours.
 *
 * <p>An exchange is {@link #select} for each sheet, {@link #send}, {@link #copyNear} by each
 * member, {@link #arrive}, {@link #copyFar} by each member, and {@link #finish}. Work that reads
 * none of those ghosts may come between.
 */
public final class Ghosts {
  private final Layout layout;
  private final Patch[] patches;
  private final Team team;
  private final Ranks ranks;
  private final List<Integer> peers;
  private final Map<Halo, Routes> routesByHalo = new HashMap<>();
  private final List<Sheet> due = new ArrayList<>();
  private final List<Routes> dueRoutes = new ArrayList<>();
  private final MemorySegment[] outboxes;
  private final MemorySegment[] inboxes;
  private final IntConsumer packTask = this::pack;
  private final IntConsumer copyTask = this::copy;
  private final IntConsumer wrapTask = this::wrapDue;

  Ghosts(Layout layout, Team team, Ranks ranks, Halo deepest) {
    this.layout = layout;
    patches = new Patch[team.size()];
    Arrays.setAll(patches, layout.blocks()::part);
    this.team = team;
    this.ranks = ranks;
    peers = Routes.peers(layout, deepest);
    outboxes = new MemorySegment[peers.size()];
    inboxes = new MemorySegment[peers.size()];
    Arrays.fill(outboxes, MemorySegment.NULL);
    Arrays.fill(inboxes, MemorySegment.NULL);
  }

  /** Brings the ghost vectors at the ends of rows up to date. */
  public void wrap(Sheet[] sheets) {
    for (Sheet sheet : sheets) {
      if (sheet.staleAlongRows) {
        sheet.staleAlongRows = false;
        due.add(sheet);
      }
    }
    if (!due.isEmpty()) {
      team.run(wrapTask);
      due.clear();
    }
  }

  private void wrapDue(int member) {
    Patch patch = patches[member];
    for (int i = 0; i < due.size(); i++) {
      Sheet sheet = due.get(i);
      Halo halo = sheet.halo;
      for (int z = -halo.z(); z < patch.depth() + halo.z(); z++) {
        sheet.wrap(member, -halo.y(), z, patch.height() + 2 * halo.y());
      }
    }
  }

  /** A whole exchange. */
  public void refresh(Sheet[] sheets) {
    if (select(sheets)) {
      send();
      arrive();
      team.run(copyTask);
      finish();
    }
  }

  /** Adds those that are stale to the exchange, and returns whether it has any. */
  public boolean select(Sheet[] sheets) {
    for (Sheet sheet : sheets) {
      if (sheet.staleAcrossRows) {
        sheet.staleAcrossRows = false;
        Routes routes = routesByHalo.get(sheet.halo);
        if (routes == null) {
          routes = new Routes(layout, sheet.halo, peers);
          routesByHalo.put(sheet.halo, routes);
        }
        due.add(sheet);
        dueRoutes.add(routes);
      }
    }
    return !due.isEmpty();
  }

  /** Sets the rows that other ranks need on their way. */
  public void send() {
    if (peers.isEmpty() || due.isEmpty()) {
      return;
    }
    for (int peer = 0; peer < peers.size(); peer++) {
      outboxes[peer] = holding(outboxes[peer], start(due.size(), peer, true));
      long bytes = start(due.size(), peer, false);
      inboxes[peer] = holding(inboxes[peer], bytes);
      if (bytes > 0) {
        ranks.receive(peers.get(peer), inboxes[peer], bytes);
      }
    }
    team.run(packTask);
    for (int peer = 0; peer < peers.size(); peer++) {
      long bytes = start(due.size(), peer, true);
      if (bytes > 0) {
        ranks.send(peers.get(peer), outboxes[peer], bytes);
      }
    }
  }

  private static MemorySegment holding(MemorySegment buffer, long bytes) {
    return buffer.byteSize() >= bytes
        ? buffer
        : Arena.ofAuto().allocate(bytes, Layout.VECTOR_BYTES);
  }

  /** Returns where the rows of a due sheet begin in the message to or from a peer. */
  private long start(int index, int peer, boolean outgoing) {
    long bytes = 0;
    for (int i = 0; i < index; i++) {
      Routes routes = dueRoutes.get(i);
      bytes += (outgoing ? routes.rowsOut : routes.rowsIn)[peer] * due.get(i).rowStride;
    }
    return bytes;
  }

  private void pack(int member) {
    for (int i = 0; i < due.size(); i++) {
      Sheet sheet = due.get(i);
      for (Routes.Far row : dueRoutes.get(i).outgoing[member]) {
        MemorySegment.copy(
            sheet.memory(member),
            sheet.wholeRow(member, row.y(), row.z()),
            outboxes[row.peer()],
            start(i, row.peer(), true) + row.place() * sheet.rowStride,
            sheet.rowStride);
      }
    }
  }

  /** Waits for the rows of other ranks. */
  public void arrive() {
    ranks.await();
  }

  /** Both {@link #copyNear} and {@link #copyFar}. */
  public void copy(int member) {
    copyNear(member);
    copyFar(member);
  }

  /** A block fetches those of its ghost rows that this rank owns, straight from their blocks. */
  public void copyNear(int member) {
    for (int i = 0; i < due.size(); i++) {
      Sheet sheet = due.get(i);
      for (Routes.Near row : dueRoutes.get(i).near[member]) {
        MemorySegment.copy(
            sheet.memory(row.block()),
            sheet.wholeRow(row.block(), row.ownerY(), row.ownerZ()),
            sheet.memory(member),
            sheet.wholeRow(member, row.y(), row.z()),
            sheet.rowStride);
      }
    }
  }

  /** A block takes those of its ghost rows that came from other ranks. */
  public void copyFar(int member) {
    for (int i = 0; i < due.size(); i++) {
      Sheet sheet = due.get(i);
      for (Routes.Far row : dueRoutes.get(i).incoming[member]) {
        MemorySegment.copy(
            inboxes[row.peer()],
            start(i, row.peer(), false) + row.place() * sheet.rowStride,
            sheet.memory(member),
            sheet.wholeRow(member, row.y(), row.z()),
            sheet.rowStride);
      }
    }
  }

  public void finish() {
    due.clear();
    dueRoutes.clear();
  }
}
