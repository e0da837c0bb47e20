package org.puzzlekit.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opentest4j.TestAbortedException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.testkit.TinyFormat.Fault;

/** Each deliberately faulty plugin must fail the test that is meant for its fault. */
class ContractBitesTest {
  private static FormatContract contract(String id, Fault fault) {
    return new FormatContract() {
      @Override
      protected String formatId() {
        return id;
      }

      @Override
      protected PuzzleKit kit() {
        return PuzzleKit.builder().addFormat(new TinyFormat(fault)).build();
      }

      @Override
      protected Duration hangTimeout() {
        return fault == Fault.HANGS_ON_DAMAGE ? Duration.ofMillis(300) : super.hangTimeout();
      }
    };
  }

  private static List<String> failingTests(FormatContract contract) throws IllegalAccessException {
    List<String> failing = new ArrayList<>();
    for (Method method : FormatContract.class.getDeclaredMethods()) {
      try {
        if (method.isAnnotationPresent(Test.class)) {
          method.invoke(contract);
        }
      } catch (InvocationTargetException e) {
        if (!(e.getCause() instanceof TestAbortedException)) {
          failing.add(method.getName());
        }
      }
    }
    return failing;
  }

  @Test
  void aSoundPluginPasses() throws IllegalAccessException {
    assertThat(failingTests(contract("tiny", Fault.NONE))).isEmpty();
  }

  @Test
  void anUndiscoveredPluginFails() throws IllegalAccessException {
    assertThat(failingTests(contract("unlisted", Fault.NONE))).contains("isDiscovered");
  }

  @ParameterizedTest
  @CsvSource({
    "NEVER_DETECTS, detectsAndReadsItsOwnFiles",
    "CLAIMS_EVERYTHING, leavesOtherFilesAlone",
    "SWAPS_ROWS_AND_COLUMNS, losesNothingSilently",
    "CLAIMS_THE_AUTHOR, holdsTheFeaturesThatItClaims",
    "MANGLES_TEXT, keepsAwkwardTextAsText",
    "REWORDS_UNDER_A_TEXT_LOSS, keepsAwkwardTextAsText",
    "DROPS_REMARKS, keepsOrReportsCommentsAndUnknownParts",
    "THROWS_ON_DAMAGE, givesProperErrorsForDamagedFiles",
    "HANGS_ON_DAMAGE, givesProperErrorsForDamagedFiles",
    "CLOSES_INPUT, leavesStreamsOpenAndCopesWithShortReads",
    "CLOSES_OUTPUT, leavesStreamsOpenAndCopesWithShortReads",
    "TRUSTS_ONE_READ, leavesStreamsOpenAndCopesWithShortReads",
    "STAMPS_A_COUNTER, writesTheSameBytesEachTime",
    "SHARES_A_BUFFER, worksOnManyThreadsAtOnce"
  })
  void aFaultyPluginFails(Fault fault, String test) throws IllegalAccessException {
    assertThat(failingTests(contract("tiny", fault))).contains(test);
  }
}
