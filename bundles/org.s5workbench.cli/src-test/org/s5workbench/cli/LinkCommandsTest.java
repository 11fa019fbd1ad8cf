package org.s5workbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.s5workbench.link.As511Server;
import org.s5workbench.link.RackAccess;
import org.s5workbench.link.RealTimeRack;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;

class LinkCommandsTest {
  @TempDir Path folder;
  private As511Server server;
  private String link;
  private Path listing;

  @BeforeEach
  void serveAnEmptyCpu() throws Exception {
    Rack rack = Rack.of(CpuProfile.CPU_948);
    server = new As511Server(new RealTimeRack(rack, rack.cpu(0)), CpuProfile.CPU_948, List.of());
    link = "tcp:127.0.0.1:" + server.listen(InetAddress.getLoopbackAddress(), 0);
    listing =
        Files.writeString(folder.resolve("a.stl"), "OB 1\n:L KH 1010\n:BE\nDB 9\n0: KF = +5;");
  }

  @AfterEach
  void close() {
    server.close();
  }

  @Test
  void aDownloadNeedsLeaveAndComesBackTheSame() {
    Path backup = folder.resolve("old.s5d");
    assertEquals(2, Call.of("download", listing, "all", "--to", link, "--backup", backup).status());
    assertFalse(Call.of("plc", "--from", link).out().contains("OB 1"));
    assertEquals(
        0, Call.of("download", listing, "all", "--to", link, "--backup", backup, "--yes").status());
    assertTrue(Call.of("plc", "--from", link).out().contains("OB 1: 8 words"));
    assertTrue(
        Call.of("plc", "--from", link, "--show", "DB 9 DW 0").out().startsWith("DB 9 DW 0: 5"));
    Path upload = folder.resolve("UP@@@@ST.S5D");
    assertEquals(0, Call.of("upload", "--from", link, "-o", upload).status());
    assertEquals(0, Call.of("diff", listing, upload).status());
    assertEquals(2, Call.of("upload", "--from", link, "-o", upload).status());
  }

  @Test
  void theStubsOfIntegralBlocksGoToTheSimulatorAndComeBack() throws Exception {
    Rack rack = Rack.of(CpuProfile.CPU_95U);
    Files.writeString(
        listing, "OB 1\n:BE\nFB 241\nHEADER: 8D 00 00 00\nNAME: COD:16\nDECL: DUAL I W\n:BE");
    Path upload = folder.resolve("UP@@@@ST.S5D");
    try (var small =
        new As511Server(new RealTimeRack(rack, rack.cpu(0)), CpuProfile.CPU_95U, List.of())) {
      String to = "tcp:127.0.0.1:" + small.listen(InetAddress.getLoopbackAddress(), 0);
      Call call =
          Call.of(
              "download",
              listing,
              "all",
              "--cpu",
              "95U",
              "--to",
              to,
              "--backup",
              folder.resolve("old.s5d"),
              "--yes");
      assertTrue(call.err().contains("sent only to the simulator: FB 241"), call.err());
      assertTrue(call.err().contains("Wrote and verified 2 blocks"), call.err());
      assertEquals(0, Call.of("upload", "--from", to, "-o", upload).status());
    }
    assertEquals(0, Call.of("diff", listing, upload, "--cpu", "95U").status());
  }

  @Test
  void anUploadThatIsCutAfterItsFirstBlockKeepsTheOldFile() throws Exception {
    Rack rack = Rack.of(CpuProfile.CPU_95U);
    rack.cpu(0).load(new BinaryBlock(new BlockId(BlockType.DB, 2), 1));
    rack.cpu(0).load(new BinaryBlock(new BlockId(BlockType.DB, 3), 1));
    var jobsLeft = new AtomicInteger(14);
    server.close();
    RackAccess failing =
        new RackAccess() {
          @Override
          public <T> T call(Job<T> job) throws SimulationException {
            if (jobsLeft.getAndDecrement() == 0) {
              server.close();
            }
            return job.run(rack.cpu(0));
          }
        };
    server = new As511Server(failing, CpuProfile.CPU_95U, List.of());
    String from = "tcp:127.0.0.1:" + server.listen(InetAddress.getLoopbackAddress(), 0);
    Path file = Files.writeString(folder.resolve("x.s5d"), "old");
    Call call = Call.of("upload", "--from", from, "-o", file, "--overwrite");
    assertEquals(2, call.status());
    assertTrue(
        call.err().matches("(?s)Reading DB 2.*Reading DB 3.*s5: tcp:.*connection.*"), call.err());
    assertEquals("old", Files.readString(file));
  }

  @Test
  void anUploadNeverReplacesAFileOfAnotherKind() throws Exception {
    String text = Files.readString(listing);
    Call call = Call.of("upload", "--from", link, "-o", listing, "--overwrite");
    assertEquals(2, call.status());
    assertEquals(text, Files.readString(listing));
  }

  @Test
  void serveNeedsAPortAndACpuThatHasTheInterface() {
    assertTrue(
        Call.of("serve", listing).err().contains("give --as511 PORT, --serial PORT or both"));
    Call call = Call.of("serve", listing, "--cpu", "948", "--serial", "0");
    assertEquals(2, call.status());
    assertTrue(call.err().contains("has no second interface"), call.err());
  }

  @Test
  void anUploadThatFailsWritesNoFile() {
    server.close();
    Call call = Call.of("upload", "--from", link, "-o", folder.resolve("x.s5d"));
    assertEquals(2, call.status());
    assertTrue(call.err().startsWith("s5: " + link), call.err());
    assertFalse(Files.exists(folder.resolve("x.s5d")));
  }
}
