package org.axlat.verification.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.axlat.kernel.Field;
import org.axlat.kernel.Lattice;
import org.axlat.verification.claims.Check;
import org.axlat.verification.fields.Scalar;
import org.axlat.verification.reference.State;
import org.axlat.verification.trial.Case;
import org.axlat.verification.trial.Kernel;
import org.axlat.verification.trial.RandomStates;
import org.axlat.verification.trial.Run;
import org.axlat.verification.trial.SiteSource;
import org.axlat.verification.trial.Theories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateChecksTest {
  private static final Case SETTING = new Case(new Lattice(9, 5, 4, 0.8, 2), Theories.HIGGS_AXION);
  private static final State GOOD = RandomStates.obeyingGauss(SETTING);

  @ParameterizedTest
  @CsvSource({"1, 1", "4, 2", "8, 3", "9, 5", "100, 100"})
  void blocksOfAnySizeHoldEachSiteOnceWithItsNeighbours(int length, int width) {
    Lattice lattice = SETTING.lattice();
    SiteSource siteNumbers =
        (_, first, values, count) -> {
          for (int i = 0; i < count; i++) {
            values[i] = (double) (first + i);
          }
        };
    Scalar numbers = SETTING.box().field(site -> site);
    int[] visits = new int[SETTING.box().sites()];
    for (Block block : Block.cover(lattice, length, width)) {
      Scalar read = block.read(new Rows(siteNumbers, lattice.nx()), "A_x");
      for (int inner : block.innerSites()) {
        int site = (int) read.at(inner);
        visits[site]++;
        for (int axis = 0; axis < 3; axis++) {
          assertEquals(SETTING.box().coordinate(site, axis), block.position(inner, axis));
          assertEquals(numbers.up(axis).at(site), read.up(axis).at(inner));
          assertEquals(numbers.down(axis).at(site), read.down(axis).at(inner));
        }
      }
    }
    assertTrue(Arrays.stream(visits).allMatch(count -> count == 1));
  }

  @Test
  void latticeOfOneRowIsReadOnce() {
    Lattice line = new Lattice(1000, 1, 1, 1, 0);
    int[] reads = {0};
    Rows rows = new Rows((_, _, _, _) -> reads[0]++, line.nx());
    Block.cover(line).forEach(block -> block.read(rows, "A_x"));
    assertEquals(1, reads[0]);
  }

  @Test
  void goodStatePassesInSmallBlocks() {
    assertEquals(List.of(), failures(GOOD));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "8, 4, 3", "3, 1, 2", "4, 2, 1"})
  void oneChangedValueIsFoundAtItsSite(int x, int y, int z) {
    List<Check> failures = failures(changed(Field.PI_RE, x, y, z, 1e-9));
    assertEquals(List.of(StateChecks.GAUSS), failures.stream().map(Check::claim).toList());
    assertEquals("worst at site (" + x + ", " + y + ", " + z + ")", failures.getFirst().detail());
  }

  @Test
  void nanIsNamedEvenWhereNoIdentityHoldsIt() {
    List<Check> failures = failures(changed(Field.AXION_DOT, 6, 3, 1, Double.NaN));
    assertEquals(List.of(StateChecks.FINITE), failures.stream().map(Check::claim).toList());
    assertEquals("worst at site (6, 3, 1) in axion_dot", failures.getFirst().detail());
    assertFalse(failures(changed(Field.E_X, 0, 0, 0, Double.POSITIVE_INFINITY)).isEmpty());
  }

  private static State changed(Field field, int x, int y, int z, double by) {
    int site = (z * 5 + y) * 9 + x;
    return GOOD.with(
        field, GOOD.get(field.column()).plus(SETTING.box().field(n -> n == site ? by : 0)));
  }

  private static List<Check> failures(State state) {
    try (Run run = Kernel.SIMD.start(SETTING, state)) {
      return new StateChecks(run, SETTING.outline(), 1, StateChecks.GAUSS)
          .run("", Block.cover(SETTING.lattice(), 4, 2), _ -> {}).stream()
              .filter(check -> !check.passed())
              .toList();
    }
  }
}
