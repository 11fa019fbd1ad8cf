package org.s5workbench.ui.tests.plc;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Operand;
import org.s5workbench.ui.tests.TestWorkbench;
import org.s5workbench.ui.tests.tables.FormDriver;

class DownloadTest extends PlcTestBase {
  private static final String CHANGED = "Changed Code and New Blocks";

  private Map<BlockId, String> old;

  @BeforeEach
  void changeTheProject() throws Exception {
    old = plc.bodies();
    write("OB1", "OB 1|SEGMENT 1|:JU PB 1|:BE");
    write("PB1", "PB 1|SEGMENT 1|:JU PB 9|:BE");
    write("PB9", "PB 9|SEGMENT 1|:C DB 7|:BE");
    write("DB7", "DB 7|0: KF = +2;|1: KT = 010.1;");
  }

  private static BlockId id(String name) {
    return BlockId.parse(name).orElseThrow();
  }

  private void select(String... blocks) throws PartInitException {
    IViewPart explorer = workbench.page().showView("org.eclipse.ui.navigator.ProjectExplorer");
    var files =
        Stream.of(blocks).map(block -> project.getFile("blocks/" + block + ".stl")).toList();
    ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(files));
    FormDriver.settle();
  }

  @Test
  void itSavesWritesVerifiesAndLeavesThePlantsValues() throws Exception {
    run("read");
    Path backup = workbench.scratch().resolve("OLD@@@ST.S5D");
    String shown =
        run(
            "download",
            dialog -> type(dialog, "Save the old blocks in:", backup),
            CHANGED,
            "Download",
            "OK");
    assertShows(
        shown,
        "Download from plant to " + plc.link,
        "real hardware",
        "Replaced in the PLC: OB 1, PB 1\nAdded to the PLC: PB 9",
        "Wrote 3 blocks",
        "OB 1|written and verified\nPB 1|written and verified\nPB 9|written and verified");
    Map<BlockId, String> expected = new HashMap<>(ServedPlc.bodies(program()));
    expected.put(id("DB7"), old.get(id("DB7")));
    assertEquals(expected, plc.bodies());
    old.keySet().retainAll(List.of(id("OB1"), id("PB1")));
    assertEquals(old, ServedPlc.bodies(load(backup)));
    expectStates("OB 1|same", "PB 1|same", "PB 9|same", "FB 2|same", "DB 7|with other values");
  }

  @Test
  void nothingIsTickedAndCancelIsTheDefault() throws Exception {
    run(
        "download",
        dialog -> {
          assertEquals("Cancel", dialog.getDefaultButton().getText());
          assertFalse(
              FormDriver.all(dialog, Button.class).stream()
                  .anyMatch(button -> button.getText().equals("Download") && button.isEnabled()));
        },
        "Cancel");
    assertEquals(old, plc.bodies());
  }

  @Test
  void itWarnsOfWhatTheSelectedBlocksWouldBreak() throws Exception {
    changeTheParameters();
    select("PB1", "FB2", "DB7");
    assertShows(
        run("download", DownloadTest::awaitCheck, "Cancel"),
        "The CPU's mode is STOP",
        "FB 2 takes OUT, MORE). Mend this before the CPU is started",
        "it uses PB 9, which the PLC would lack",
        "lose their current values: DB 7",
        "Replaced in the PLC: PB 1, FB 2, DB 7");
    assertEquals(old, plc.bodies());
  }

  private void changeTheParameters() throws CoreException {
    write("FB2", "FB 2|NAME: TWO|DECL: OUT Q BI|DECL: MORE Q BI|SEGMENT 1|:= =MORE|:BE");
    write("OB1", "OB 1|SEGMENT 1|:JU FB 2|NAME :TWO|OUT :Q 4.1|MORE :Q 4.2|:BE");
  }

  private static void awaitCheck(Shell dialog) {
    FormDriver.all(dialog, StyledText.class)
        .forEach(text -> TestWorkbench.await("the check", () -> !text.getText().isEmpty()));
  }

  @Test
  void whatWouldStopARunningCpuNeedsItsOwnTick() throws Exception {
    plc.start();
    changeTheParameters();
    select("OB1", "FB2");
    Consumer<Shell> overriding =
        dialog -> {
          for (Button button : FormDriver.all(dialog, Button.class)) {
            if (button.getText().startsWith("&Override") && !button.getSelection()) {
              assertFalse(
                  FormDriver.all(dialog, Button.class).stream()
                      .anyMatch(other -> other.getText().equals("Download") && other.isEnabled()));
              button.setSelection(true);
            }
          }
        };
    plc.onceItHolds(program().block(id("FB2")).orElseThrow().binary(), Cpu::stop);
    assertShows(
        run(
            "download",
            overriding,
            "Override the refusal, although the CPU may stop",
            "Download",
            "OK"),
        "Refused: Blocks go in one by one",
        "THE CPU HAS STOPPED",
        "Mode before: RUN. Mode after: STOP.");
  }

  @Test
  void itRefusesUnsavedEditorsAndErrors() throws Exception {
    TestWorkbench.document(workbench.edit(project.getFile("blocks/PB1.stl"))).set("PB 1");
    assertShows(run("download", "OK"), "Save or revert these files first: PB1.stl");
    workbench.page().closeAllEditors(false);
    write("PB9", "PB 9|SEGMENT 1|:NONSENSE|:BE");
    assertShows(run("download", "OK"), "the program has 1 error", "PB9.stl:3");
    assertEquals(old, plc.bodies());
  }

  @Test
  void itRefusesABlockThatChangesWhileItAsks() throws Exception {
    select("PB9");
    Path file = folder().resolve("blocks/PB9.stl");
    assertShows(
        run(
            "download",
            dialog -> assertDoesNotThrow(() -> Files.writeString(file, "PB 9\nSEGMENT 1\n:BE\n")),
            "Download",
            "OK"),
        "The PLC is unchanged",
        "PB 9 has changed in the project");
    assertEquals(old, plc.bodies());
  }

  @Test
  void aCutLineIsReportedBlockByBlock() throws Exception {
    plc.onceItHolds(program().block(id("PB1")).orElseThrow().binary(), cpu -> plc.close());
    assertShows(
        run("download", CHANGED, "Download", "OK"),
        "1 of 3 blocks",
        "PB 1|failed: what the PLC holds is not known\nOB 1|not written\nPB 9|written and verified");
    assertEquals(old.get(id("OB1")), plc.bodies().get(id("OB1")));
  }

  @Test
  void cancellingFinishesTheBlockAtHand() throws Exception {
    plc.onceItHolds(
        program().block(id("PB9")).orElseThrow().binary(), cpu -> jobs().forEach(Job::cancel));
    assertShows(
        run("download", CHANGED, "Download", "OK"),
        "cancelled",
        "OB 1|not written\nPB 1|not written\nPB 9|written and verified");
    assertEquals(old.get(id("PB1")), plc.bodies().get(id("PB1")));
  }

  @Test
  void dataThatReadsBackDifferentlyIsNeverCalledVerified() throws Exception {
    Variable word = Variable.of(id("DB7"), Operand.of(Area.DW, 1));
    plc.onceItHolds(
        program().block(id("DB7")).orElseThrow().binary(),
        cpu -> assertDoesNotThrow(() -> cpu.write(word, 9)));
    select("DB7", "PB9");
    assertShows(run("download", "Download", "OK"), "DB 7|failed", "PB 9|not written");

    select("DB7", "PB9");
    Consumer<Shell> accepting =
        dialog -> {
          type(dialog, "Save the old blocks in:", workbench.scratch().resolve("AGAIN@ST.S5D"));
          FormDriver.all(dialog, Button.class).stream()
              .filter(button -> button.getText().startsWith("&Go on"))
              .forEach(button -> button.setSelection(true));
        };
    assertShows(
        run("download", accepting, "Download", "OK"),
        "DB 7|written, but reads back differently in DW 1\nPB 9|written and verified");
  }
}
