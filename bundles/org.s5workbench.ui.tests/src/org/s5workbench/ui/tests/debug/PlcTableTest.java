package org.s5workbench.ui.tests.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.ui.tests.TestWorkbench.await;

import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Button;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.s5workbench.debug.ui.internal.table.TableEditor;
import org.s5workbench.debug.ui.internal.table.TablePage;
import org.s5workbench.link.As511Server;
import org.s5workbench.link.LinkException;
import org.s5workbench.link.Programmer;
import org.s5workbench.link.RackAccess;
import org.s5workbench.link.RealTimeRack;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Operand;
import org.s5workbench.ui.links.ProjectLinks;
import org.s5workbench.ui.links.SharedLink;

/** A served rack that stands still plays the PLC, while the simulator has other values. */
class PlcTableTest extends DebuggerFixture {
  private static final int STATUS = 4;
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private RackAccess plc;
  private As511Server server;
  private int port;
  private TablePage page;

  @BeforeEach
  void watch() throws Exception {
    IFile file = debugger.program("OB 1\n:L KF +1\n:T FW 10\n:BE\n");
    debugger.debug(file);
    Rack rack = Rack.of(CpuProfile.CPU_948);
    plc = new RealTimeRack(rack, rack.cpu(0));
    setInPlc(0x1234);
    serve();
    ProjectLinks.remember(file.getProject(), link());

    IFile table = workbench.write(file.getProject(), "a.s5var", "FW 10\tKH\t00FF\nDB 9 DW 0\n");
    page = (TablePage) ((TableEditor) IDE.openEditor(workbench.page(), table)).formPages().get(0);
    awaitStatus(0, "KH 0001");
    page.grid().select(0, 0);
    Widgets.answer("OK");
    Widgets.click("Watch PLC...");
    awaitStatus(0, "KH 1234");
  }

  @AfterEach
  void endServer() {
    server.close();
  }

  private void serve() throws LinkException {
    server = new As511Server(plc, CpuProfile.CPU_948, List.of());
    port = server.listen(LOOPBACK, port);
  }

  private String link() {
    return "tcp:127.0.0.1:" + port;
  }

  private void setInPlc(int value) throws SimulationException {
    plc.call(
        cpu -> {
          cpu.write(Variable.of(Operand.of(Area.FW, 10)), value);
          return null;
        });
  }

  private void awaitStatus(int row, String text) {
    await(
        "the status " + text, () -> page.grid().table().getItem(row).getText(STATUS).equals(text));
  }

  private static boolean isEnabled(String button) {
    return Widgets.visible(Button.class)
        .anyMatch(it -> it.getText().equals(button) && it.isEnabled());
  }

  private static Programmer programmerOf(String link) throws LinkException {
    return SharedLink.named(link).use(new NullProgressMonitor(), programmer -> programmer);
  }

  @Test
  void showsThePlcReadOnlyAndReleasesTheLink() throws Exception {
    assertEquals("Real PLC on " + link(), page.getManagedForm().getForm().getText());
    assertFalse(isEnabled("Write") || isEnabled("Hold"));
    awaitStatus(1, "the CPU has no DB 9");
    setInPlc(0x4321);
    awaitStatus(0, "KH 4321");
    Programmer kept = programmerOf(link());
    assertSame(kept, programmerOf(link()));

    Widgets.click("Stop Watching");
    awaitStatus(0, "KH 0001");
    assertTrue(isEnabled("Write"));
    assertEquals("Variables", page.getManagedForm().getForm().getText());
    programmerOf(link());
    assertThrows(LinkException.class, kept::directory);
  }

  @Test
  void aFailedLineShowsItsCauseInPlaceOfValuesUntilItIsBack() throws Exception {
    server.close();
    awaitStatus(0, "");
    await(
        "the cause",
        () -> page.getManagedForm().getForm().getMessage().startsWith("No connection"));
    serve();
    awaitStatus(0, "KH 1234");
    assertEquals("live, read-only", page.getManagedForm().getForm().getMessage());
  }

  @Test
  void theValuesGoWhileAnotherJobHasTheLink() throws Exception {
    var backupDone = new Semaphore(0);
    SharedLink.Work<Void, RuntimeException> backup =
        programmer -> {
          backupDone.acquireUninterruptibly();
          return null;
        };
    var turn =
        new FutureTask<>(() -> SharedLink.named(link()).use(new NullProgressMonitor(), backup));
    new Thread(turn).start();
    try {
      awaitStatus(0, "");
      assertEquals("waiting for values", page.getManagedForm().getForm().getMessage());
      setInPlc(0x4321);
    } finally {
      backupDone.release();
    }
    turn.get();
    awaitStatus(0, "KH 4321");
    assertEquals("live, read-only", page.getManagedForm().getForm().getMessage());
  }
}
