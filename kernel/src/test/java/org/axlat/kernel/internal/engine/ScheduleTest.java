package org.axlat.kernel.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.axlat.kernel.internal.compiler.Reach;
import org.axlat.kernel.internal.engine.Schedule.Footprint;
import org.axlat.kernel.internal.engine.Schedule.Offset;
import org.axlat.kernel.internal.lattice.Halo;
import org.axlat.kernel.internal.lattice.Slot;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private static final Slot A = new Slot("a");
  private static final Slot B = new Slot("b");
  private static final Slot C = new Slot("c");

  /** A stage that reads one slot some planes down and up. */
  private static Footprint stage(Slot written, Slot read, int down, int up) {
    return new Footprint(
        Map.of(read, new Reach(new Halo(0, 0, down), new Halo(0, 0, up))), Set.of(written));
  }

  private static List<Offset> alongZ(boolean late, Footprint... stages) {
    Schedule schedule = new Schedule(List.of(stages), late, late);
    for (int stage = 0; stage < stages.length; stage++) {
      assertEquals(new Offset(0, 0), schedule.alongY(stage));
    }
    return IntStream.range(0, stages.length).mapToObj(schedule::alongZ).toList();
  }

  @Test
  void stagesThatShareOnlyWhatTheyReadRunAbreast() {
    assertEquals(
        List.of(new Offset(0, 0), new Offset(0, 0)),
        alongZ(false, stage(B, A, 2, 2), stage(C, A, 1, 1)));
  }

  @Test
  void aReaderLagsAsFarAsItLooksAheadAndLeavesARimAsWideAsItsReach() {
    assertEquals(new Offset(1, 2), alongZ(false, stage(B, A, 0, 0), stage(C, B, 2, 1)).getLast());
  }

  @Test
  void aWriterLagsAsFarAsAnEarlierReaderLooksBack() {
    assertEquals(new Offset(2, 0), alongZ(false, stage(B, A, 2, 1), stage(A, C, 0, 0)).getLast());
  }

  @Test
  void lagsAndRimsAddUpOverTwoLeapfrogSteps() {
    Footprint kick = stage(B, A, 1, 1);
    Footprint drift = stage(A, B, 0, 0);
    assertEquals(
        List.of(new Offset(0, 0), new Offset(1, 0), new Offset(2, 1), new Offset(3, 2)),
        alongZ(false, kick, drift, kick, drift));
  }

  @Test
  void ghostsThatAreStillOnTheirWayGiveEvenTheFirstStageARim() {
    assertEquals(
        List.of(new Offset(0, 1), new Offset(1, 2)),
        alongZ(true, stage(B, A, 1, 1), stage(A, B, 0, 0)));
  }

  @Test
  void onlyWhatIsReadBeforeItIsWrittenIsAnInput() {
    Schedule schedule = new Schedule(List.of(stage(B, A, 1, 0), stage(C, B, 0, 1)), false, false);
    assertEquals(Set.of(A), schedule.inputs(Halo::crossesRows));
  }
}
