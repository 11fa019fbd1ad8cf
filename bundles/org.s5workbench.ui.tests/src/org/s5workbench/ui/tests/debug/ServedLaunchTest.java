package org.s5workbench.ui.tests.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.ui.tests.TestWorkbench.await;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.s5workbench.debug.internal.breakpoints.S5LineBreakpoint;
import org.s5workbench.debug.internal.change.Transfer;
import org.s5workbench.debug.internal.connect.ConnectionSettings;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.link.Download;
import org.s5workbench.link.DownloadCheck;
import org.s5workbench.link.LinkException;
import org.s5workbench.link.PlcListings;
import org.s5workbench.link.PlcState;
import org.s5workbench.link.Upload;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Restart;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.stl.Program;

class ServedLaunchTest extends DebuggerFixture {
  private static final String PROGRAM =
      "OB 1\n:JU PB 1\n:L FY 10\n:T FY 11\n:BE\nPB 1\n:L KF +1\n:T FW 20\n:BE\nOB 20\n:BE\n";
  private static final BlockId PB_1 = new BlockId(BlockType.PB, 1);
  private static final String STEP = "org.eclipse.debug.ui.commands.StepOver";

  private IFile file;

  @BeforeEach
  void write() throws Exception {
    file = debugger.program(PROGRAM);
  }

  private S5Target serve(String port) throws CoreException {
    return debugger.debug(file, new ConnectionSettings(true, port, "", "", ""));
  }

  private int stepBack() throws Exception {
    debugger.thread().stepBack();
    return debugger.awaitLine();
  }

  @Test
  void aHaltedCpuGivesItsBlocksAndThePortEndsWithTheLaunch() throws Exception {
    S5LineBreakpoint.create(file, 3);
    S5Target target = serve("0");
    debugger.awaitHalt();
    String link = target.connections().served().orElseThrow();
    assertEquals("S5 Simulator, flat out, AS511 on " + link, Debugger.label(target));
    assertTrue(link.startsWith("tcp:127.0.0.1:"), link);
    try (var panel = new OperatorPanel(target)) {
      assertEquals(
          Set.copyOf(Transfer.blocksOf(target.map().program()).values()),
          Set.copyOf(Upload.of(panel.programmer(), id -> {}).blocks()));
      assertEquals(1, panel.read(Area.FW, 20));
      assertTrue(target.isSuspended());

      S5Target next = serve(link.replaceAll(".*:", ""));
      assertEquals(Optional.of(link), next.connections().served());
      assertThrows(LinkException.class, () -> panel.read(Area.FW, 20));
      try (var other = new OperatorPanel(next)) {
        other.programmer().parameters();
        next.terminate();
        await("the end", next::isTerminated);
        assertThrows(LinkException.class, () -> other.read(Area.FW, 20));
      }
    }
  }

  @Test
  void aPortInUseRefusesTheLaunch() throws Exception {
    try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertNull(serve(Integer.toString(taken.getLocalPort())));
      Widgets.closeMessage("Cannot listen on 127.0.0.1 port " + taken.getLocalPort());
      assertEquals(0, DebugPlugin.getDefault().getLaunchManager().getLaunches().length);
    }
  }

  @Test
  void aRequestThatIsTooShortIsRefusedAndTheNextIsServed() throws Exception {
    S5LineBreakpoint.create(file, 3);
    S5Target target = serve("0");
    debugger.awaitHalt();
    try (var panel = new OperatorPanel(target)) {
      assertFalse(panel.ask(OperatorPanel.MODE));
      assertEquals(1, panel.read(Area.FW, 20));
      assertTrue(target.connections().describe().toString().contains("the request is too short"));
    }
  }

  @Test
  void aWriteIsRepeatedAfterAStepBackAndRefusedInThePast() throws Exception {
    S5LineBreakpoint.create(file, 2);
    S5Target target = serve("0");
    try (var panel = new OperatorPanel(target)) {
      assertEquals(3, debugger.step(STEP));
      assertTrue(panel.writeFlags(10, 42));
      debugger.step(STEP);
      assertEquals(5, debugger.step(STEP));

      assertEquals(List.of(4, 3, 9), List.of(stepBack(), stepBack(), stepBack()));
      assertEquals(0, panel.read(Area.FY, 10));
      assertFalse(panel.writeFlags(10, 7));
      assertFalse(panel.ask(OperatorPanel.MODE, 0));
      await(
          "the cause",
          () ->
              target
                  .connections()
                  .describe()
                  .toString()
                  .contains("is refused: the debugger has gone back"));

      debugger.thread().returnToPresent();
      assertEquals(5, debugger.awaitLine());
      assertEquals(42, panel.read(Area.FY, 11));
    }
  }

  @Test
  void aClientStopsTheCpuAndStartsItIntoABreakpoint() throws Exception {
    S5LineBreakpoint.create(file, 3);
    S5Target target = serve("0");
    debugger.awaitHalt();
    try (var panel = new OperatorPanel(target)) {
      assertTrue(panel.ask(OperatorPanel.MODE, 0));
      await("STOP", () -> target.isSuspended() && debugger.thread().mode() == Mode.STOP);
      S5LineBreakpoint.create(file, 11);
      await(
          "the breakpoint",
          () -> S5LineBreakpoint.in(file).stream().allMatch(target::supportsBreakpoint));

      assertTrue(panel.ask(OperatorPanel.MODE, 1));
      assertEquals(11, debugger.awaitLine());
      assertEquals(0, panel.read(Area.FW, 20));
    }
  }

  @Test
  void aReplacedBlockLosesItsListingUntilItIsTransferredAgain() throws Exception {
    S5LineBreakpoint inBlock = S5LineBreakpoint.create(file, 7);
    S5LineBreakpoint.create(file, 3);
    S5Target target = serve("0");
    debugger.awaitHalt();
    Program program = target.map().program();
    BinaryBlock listed = program.block(PB_1).orElseThrow().binary();
    int[] body = listed.body();
    body[1] = 2;
    try (var panel = new OperatorPanel(target)) {
      var other = new BinaryBlock(PB_1, listed.typeByte(), listed.identifier(), body);
      var check =
          new DownloadCheck(
              PlcListings.program(List.of(other), program.text()),
              PlcState.read(panel.programmer(), id -> {}));
      new Download(
              panel.programmer(),
              check.plan(List.of(PB_1), false),
              new Download.Permissions(false, false))
          .run(workbench.scratch().resolve("OLD@@@ST.S5D"), id -> true);
    }
    assertEquals(-1, debugger.thread().getTopStackFrame().getLineNumber());
    assertTrue(
        Debugger.label(debugger.thread().getTopStackFrame()).endsWith("(replaced by a client)"));
    assertTrue(target.lacks(inBlock));
    await(
        "the banner",
        () ->
            Widgets.visible(Link.class)
                .anyMatch(it -> it.getText().startsWith("A client has replaced or deleted PB 1.")));

    for (int cycle = 0; cycle < 2; cycle++) {
      assertEquals(3, debugger.step("org.eclipse.debug.ui.commands.Resume"));
    }
    assertEquals(2, Widgets.read(target, "FW 20"));

    UserActions actions = debugger.thread().actions();
    target.perform(0, actions.stop());
    target.perform(0, actions.reload(program));
    await("the listing", () -> !target.lacks(inBlock));
    target.perform(0, actions.restart(Restart.COLD));
    await(
        "the breakpoint",
        () -> target.halt().filter(it -> it.owners().contains(inBlock)).isPresent());
    assertEquals(7, debugger.awaitLine());
  }
}
