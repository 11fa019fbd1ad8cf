package org.s5workbench.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.ui.tests.TestWorkbench.await;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchManager;
import org.junit.jupiter.api.Test;
import org.s5workbench.debug.internal.breakpoints.S5LineBreakpoint;
import org.s5workbench.debug.internal.launch.LaunchSettings;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Samples;
import org.s5workbench.diagram.sheet.Section;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.ui.diagram.live.LivePass;
import org.s5workbench.ui.diagram.sheet.Mark;
import org.s5workbench.ui.tests.Launches;

class LiveTest extends DiagramFixture {
  private void launch() throws CoreException {
    LaunchSettings.configurationsOf(diagram.file.getProject())
        .get(0)
        .launch(ILaunchManager.DEBUG_MODE, null);
  }

  private Optional<LivePass> pass() {
    return diagram.layer.live().passOf(diagram.sheet().sections().get(0).block());
  }

  private boolean isOn(String operand) {
    int offset = diagram.pick(operand).spot().statement().offset();
    return pass().flatMap(it -> it.after(offset)).filter(Samples.Sample::sta).isPresent();
  }

  private List<Mark> marksAt(String operand) {
    return diagram.layer.canvas().marksAt(diagram.pick(operand));
  }

  @Test
  void aToggledContactStartsTheTimer() throws Exception {
    diagram.open(LATCH);
    launch();
    await("a pass", () -> pass().isPresent());
    BlockLine timer = diagram.pick("T 1").spot().statement();
    assertFalse(isOn("F 3.0"));
    assertEquals(Optional.of("0"), pass().orElseThrow().valueOf(timer));
    diagram.doubleClick("I 1.0");
    await("the flip-flop", () -> isOn("F 3.0"));
    assertNotEquals(Optional.of("0"), pass().orElseThrow().valueOf(timer));
    Launches.endAll();
    await("the end of the status", () -> pass().isEmpty() && diagram.layer.live().note().isEmpty());
  }

  @Test
  void aFormalCounterShowsTheCountOfItsActualOne() throws Exception {
    diagram.open(
        """
        FB 1
        NAME: COUNT
        DECL: OTHR C
        DECL: CNT  C
              :AN  F 0.0
              :L   KC 42
              :SEC =CNT
              :BE
        OB 1
              :JU  FB 1
        NAME  :COUNT
        OTHR  :C 6
        CNT   :C 7
              :BE
        """);
    launch();
    BlockLine counter = diagram.pick("=CNT").spot().statement();
    await("a pass", () -> pass().isPresent());
    assertEquals(Optional.of("42"), pass().orElseThrow().valueOf(counter));
  }

  @Test
  void editedCodeShowsNoStatusOfTheOld() throws Exception {
    diagram.open(SERIES);
    launch();
    await("a pass", () -> pass().isPresent());
    diagram.click("I 1.0");
    diagram.edit("negate", "");
    assertEquals(Optional.empty(), pass());
    await("the note", () -> diagram.layer.live().note().startsWith("Not live"));
    diagram.command("org.eclipse.ui.edit.undo");
    await("the status again", () -> pass().isPresent());
  }

  @Test
  void aHaltInAnotherCallIsNotShownWithTheStatusOfTheWatchedOne() throws Exception {
    diagram.open(
        """
        PB 1
              :A   F 1.0
              :JC  PB 2
              :BE
        PB 2
              :BE
        OB 1
              :JU  PB 1
              :AN  F 1.0
              :=   F 1.0
              :JU  PB 1
              :R   F 1.0
              :BE
        """);
    launch();
    await("both calls", () -> diagram.layer.live().calls().size() == 2);
    diagram.layer.live().calls().stream()
        .filter(call -> call.name().endsWith("line 8"))
        .forEach(call -> call.watch().run());
    await(
        "the first call", () -> diagram.layer.live().note().equals("Live, called by OB 1 line 8"));
    assertFalse(isOn("F 1.0"));
    S5LineBreakpoint.create(diagram.file, 6);
    await("the halt", () -> diagram.layer.live().note().startsWith("Halted;"));
    assertEquals(Optional.empty(), pass());
    S5Target.running().get(0).resume();
    await(
        "the second call",
        () -> diagram.layer.live().note().equals("Halted, called by OB 1 line 11"));
    assertTrue(isOn("F 1.0"));
  }

  @Test
  void breakpointAndHaltShowAtTheirElement() throws Exception {
    diagram.open(LATCH);
    S5LineBreakpoint.create(diagram.file, 4);
    await("the breakpoint", () -> marksAt("I 1.1").stream().anyMatch(Mark::isBreakpoint));
    launch();
    await("the halt", () -> marksAt("I 1.1").stream().anyMatch(Mark::isHalt));
    assertEquals("I 1.1", diagram.selected());
    diagram.command("showCsf");
    assertEquals(2, marksAt("I 1.1").size());
  }

  private List<String> idleReasons(int block) {
    CompiledBlock drawn =
        diagram.sheet().sections().stream().map(Section::block).distinct().toList().get(block);
    return diagram.sheet().sections().stream()
        .filter(section -> section.block() == drawn)
        .flatMap(section -> section.drawing().strips().stream())
        .map(strip -> diagram.layer.live().whyIdle(drawn, strip).orElse("ran"))
        .toList();
  }

  @Test
  void whatDidNotRunIsToldFromWhatHasNoPower() throws Exception {
    diagram.open(
        "PB 1\n:A I 1.2\n:= Q 4.2\n:BE\nOB 1\n:AN I 1.0\n:BEC\n:AN I 1.1\n:= Q 4.0\n:BE\n");

    launch();
    await(
        "the skipped rung",
        () -> idleReasons(1).subList(0, 2).equals(List.of("ran", "not executed")));
    assertEquals("no call seen", idleReasons(0).get(0));
    await(
        "the note of the second block",
        () ->
            diagram
                .layer
                .live()
                .noteOf(diagram.pick("I 1.0").section().block())
                .equals(Optional.of("Live")));

    diagram.doubleClick("I 1.0");
    await("the rung to run", () -> idleReasons(1).stream().allMatch("ran"::equals));
  }
}
