package org.s5workbench.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FailureDataTest {
  private static Failure first(String text) {
    return Scenarios.run(Scenarios.file(text)).get(0).failures().get(0);
  }

  @Test
  void aFaultyLineHasAnIdAndArguments() {
    Failure failure = first("test \"a\"\nexpect mode = FAST\n");
    assertEquals(2, failure.line());
    assertEquals("unknown-mode", failure.reason().id());
    assertEquals(List.of("FAST"), failure.reason().arguments());
    assertEquals("error: " + failure.reason().text(), failure.message());
  }

  @Test
  void aStopLinksToItsStatement() {
    Failure failure =
        first(
            "test \"a\"\nprogram\nOB 1\n:C DB 5\n:T DW 9\n:BE\nDB 5\n0: KH = 0;\nend\ncycle\nexpect mode = RUN\n");
    assertEquals(List.of("mode", "RUN", "STOP"), failure.reason().arguments());
    assertEquals(
        Map.of(failure.details().get(1), new Failure.Link("t.s5test", 5)), failure.links());
  }

  @Test
  void theDataDoesNotCountForEquality() {
    Failure failure = first("test \"a\"\nexpect mode = FAST\n");
    assertEquals(new Failure(failure.file(), 2, failure.message()), failure);
  }
}
