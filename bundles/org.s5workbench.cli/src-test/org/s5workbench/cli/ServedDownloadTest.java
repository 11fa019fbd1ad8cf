package org.s5workbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Downloads into a running {@code s5 serve}. */
@Timeout(120)
class ServedDownloadTest {
  private static final String CALLER = "OB 1|:JU FB 4|ON :I 32.1|%s:BE|";
  private static final String ONE =
      CALLER.formatted("") + "FB 4|NAME: PUMP|DECL: ON I BI|:A =ON|:BE";
  private static final String TWO =
      CALLER.formatted("RUN :Q 32.1|")
          + "FB 4|NAME: PUMP|DECL: ON I BI|DECL: RUN Q BI|:A =ON|:= =RUN|:BE";

  @TempDir Path folder;
  private final StringWriter served = new StringWriter();
  private Thread server;
  private String link;
  private int files;

  @BeforeEach
  void serve() throws Exception {
    String[] call = {"serve", listing(ONE).toString(), "--cpu", "95U", "--as511", "0"};
    var output = new PrintWriter(served, true);
    server = new Thread(() -> Main.run(output, output, call));
    server.start();
    link = awaitServed("listening").replaceAll("(?s).*answers on (\\S+)\\..*", "$1");
  }

  @AfterEach
  void end() throws InterruptedException {
    server.interrupt();
    server.join();
  }

  private String awaitServed(String text) throws InterruptedException {
    while (!served.toString().contains(text)) {
      assertTrue(server.isAlive(), served::toString);
      Thread.sleep(10);
    }
    return served.toString();
  }

  private Path listing(String text) throws IOException {
    return Files.writeString(folder.resolve(++files + ".stl"), text.replace('|', '\n'));
  }

  private Call download(String text, String... more) throws IOException {
    Path file = listing(text);
    Stream<Object> call =
        Stream.of(
            "download", file, "--to", link, "--backup", folder.resolve(files + ".S5D"), "--yes");
    return Call.of(Stream.concat(call, Stream.of(more)).toArray());
  }

  @Test
  void whatWouldStopTheCpuIsRefusedDespiteYes() throws Exception {
    for (String text : new String[] {TWO, "PB 1|:L KG 0.5|:L KG 4.0|:-G|:BE"}) {
      Call call = download(text, "all");
      assertEquals(1, call.status(), call.err());
      assertTrue(call.err().contains("refused: ") && !call.err().contains("Writing"), call.err());
      assertFalse(Files.exists(folder.resolve(files + ".S5D")));
    }
    assertTrue(Call.of("plc", "--from", link).out().contains("mode: RUN"));
    Call call = download(ONE, "all");
    assertEquals(0, call.status(), call.err());
    assertEquals(
        "mode before: RUN\nmode after: RUN", String.join("\n", call.out().lines().toList()));
  }

  @Test
  void aForcedStopIsToldAndExplainedByTheBlockThatTheCpuHolds() throws Exception {
    Call call = download(TWO, "FB4", "--force");
    assertEquals(1, call.status());
    assertTrue(call.err().contains("THE CPU HAS STOPPED"), call.err());
    String told = awaitServed("advice:");
    assertTrue(told.matches("(?s).*in: FB 4 at PLC\\[FB 4]:\\d+ \":= =RUN\".*"), told);
    assertTrue(told.contains("1.stl:2 \":JU FB 4\""), told);
    Call inStop = download(TWO, "all");
    assertEquals(0, inStop.status(), inStop.err());
    assertTrue(inStop.out().contains("mode before: STOP"));
  }
}
