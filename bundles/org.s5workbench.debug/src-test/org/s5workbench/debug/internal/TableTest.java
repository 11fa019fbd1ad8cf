package org.s5workbench.debug.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.debug.internal.engine.HaltPoint;
import org.s5workbench.debug.internal.panel.UserAction;
import org.s5workbench.debug.internal.table.TableLine;
import org.s5workbench.debug.internal.table.TableWatch;
import org.s5workbench.sim.Access;
import org.s5workbench.sim.SimulationException;

class TableTest {
  private static final String LISTING =
      """
      OB 1
            :A I 1.0 ;first
            := F 241.1
            :L KB 0
            :T FW 240 ;overwrites
            :A F 9.0
            := Q 4.0
            :BE
      DB 10
      0: KH = 0000;
      """;

  @TempDir Path folder;

  private static TableLine line(String fields) {
    return TableLine.allOf(fields.replace('|', '\t')).get(0);
  }

  private static TableWatch.Status status(Session session, TableWatch watch, String fields)
      throws SimulationException {
    return session.ask(rack -> watch.read(rack, List.of(line(fields)))).get(line(fields));
  }

  private static void perform(Session session, UserAction action) {
    session.simulation.change(action.work()::perform).join();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "FW 0||-5 # KF -5",
        "FW 0|KH|10 # KH 0010",
        "FW 0|KH|BF12 # KH BF12",
        "FW 0|KT|15.1 # KT 015.1",
        "FW 0|KF|KH 00FF # KF +255",
        "DB 10 DW 0|KS|'S5' # KS 'S5'",
        "FD 0|KG|+1500000+01 # KG +1500000+01",
        "-Lamp||1 # 1",
        "FY 0|KY|1 # KY is no format for FY 0; allowed are KB, BN, KH, KM",
        "DB 10 DW 1 # DW 1 lies beyond the end of DB 10, which has 1 word"
      })
  void writesAndShowsInTheLinesFormat(String fields, String shown) throws Exception {
    try (var session = new Session(folder, LISTING, "Q 4.0|Lamp");
        var watch = new TableWatch(0, session.map)) {
      session.startAt("first");
      if (status(session, watch, fields).readable()) {
        perform(session, watch.write(line(fields)));
      }
      assertEquals(shown, status(session, watch, fields).value());
    }
  }

  @Test
  void namesTheStatementThatTakesAValueBack() throws Exception {
    try (var session = new Session(folder, LISTING);
        var watch = new TableWatch(0, session.map)) {
      session.startAt("first");
      status(session, watch, "F 241.1");
      perform(session, watch.write(line("F 241.1||1")));
      session.run(HaltPoint.endOfCycle(0));
      TableWatch.Status status = status(session, watch, "F 241.1");
      assertEquals("0", status.value());
      assertEquals(
          session.places("overwrites"), status.writer().flatMap(Access::place).stream().toList());
    }
  }

  @Test
  void holdsAgainstTheProgramUntilReleased() throws Exception {
    try (var session = new Session(folder, LISTING);
        var watch = new TableWatch(0, session.map)) {
      session.startAt("first");
      perform(session, watch.hold(line("Q 4.0||1")));
      session.run(HaltPoint.endOfCycle(0));
      assertEquals("1", status(session, watch, "Q 4.0").value());
      assertTrue(status(session, watch, "Q 4.0").held());
      perform(session, watch.release(line("Q 4.0")));
      session.run(HaltPoint.endOfCycle(0));
      assertEquals("0", status(session, watch, "Q 4.0").value());
    }
  }

  @Test
  void linesAreWrittenAsTheyWereRead() {
    List<String> lines =
        List.of("# Tank 2", "", "-Start", "FW 10\tKH\t00FF\tthe\tlevel", "T 1\t\t\tmixing");
    assertEquals(
        lines,
        TableLine.allOf(String.join("\r\n", lines)).stream().map(TableLine::toString).toList());
  }

  @Test
  void noBreakSpacesAndTheEndMarkOfDosAreNoPartOfALine() {
    assertEquals(
        List.of(new TableLine("FW 0", "KH", "KF +1", "")),
        TableLine.allOf("\uFEFFFW\u00A00\tKH\u00A0\tKF\u00A0+1\r\n\u001A"));
  }
}
