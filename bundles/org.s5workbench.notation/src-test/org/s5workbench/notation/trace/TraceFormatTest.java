package org.s5workbench.notation.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;

class TraceFormatTest {
  private static String written(TraceFormat format, String operand, String symbol)
      throws IOException {
    var track =
        new Track(
            new Signal(
                0, Variable.of(Operand.of(Area.FW, 2)), Signal.Aspect.VALUE, operand, symbol));
    track.add(0, 5);
    var text = new StringWriter();
    format.write(new Trace(List.of(track.waveform()), 0, 0), text);
    return text.toString();
  }

  @Test
  void aSymbolIsOneNameInADump() throws IOException {
    assertEquals(
        "$var wire 16 a FW_2_end_1_x_0_ $end",
        written(TraceFormat.VCD, "FW 2", "$end\n#1 x[0]").lines().toList().get(3));
  }

  @Test
  void aTitleIsOneCellAndNoFormula() throws IOException {
    assertEquals(
        "\uFEFFTime (s),\"'=1+1 -a,\"\"b\"\"\"\r\n0.000000000,5\r\n",
        written(TraceFormat.CSV, "=1+1", "a,\"b\""));
  }
}
