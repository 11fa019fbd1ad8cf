package org.s5workbench.notation.trace;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.s5workbench.formats.internal.csv.CsvText;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.UserFiles;

/** The files that a trace can be saved as. */
public enum TraceFormat {
  /** The value change dump of IEEE 1364, which waveform viewers read. */
  VCD {
    @Override
    void write(Trace trace, Writer out) throws IOException {
      List<Signal> signals = trace.waveforms().stream().map(Waveform::signal).toList();
      out.write("$version S5 Workbench $end\n$timescale 1 ns $end\n$scope module s5 $end\n");
      for (int i = 0; i < signals.size(); i++) {
        String name = signals.get(i).title().replaceAll("[^\\p{L}\\p{N}]+", "_");
        out.write("$var wire " + signals.get(i).bits() + " " + code(i) + " " + name + " $end\n");
      }
      out.write("$upscope $end\n$enddefinitions $end\n");
      var changes = new Changes(trace);
      for (var changed = changes.advance(); !changed.isEmpty(); changed = changes.advance()) {
        out.write("#" + changes.time() + "\n");
        for (int i : changed) {
          String bits = Integer.toBinaryString(changes.value(i));
          out.write((signals.get(i).bits() == 1 ? bits : "b" + bits + " ") + code(i) + "\n");
        }
      }
      if (trace.end() > changes.time()) {
        out.write("#" + trace.end() + "\n");
      }
    }

    /** Letters only, so that none is taken for a keyword or a time. */
    private String code(int number) {
      return (number < 26 ? "" : code(number / 26 - 1)) + (char) ('a' + number % 26);
    }
  },

  /** A row for each time of change, with the values of all signals. */
  CSV {
    @Override
    void write(Trace trace, Writer out) throws IOException {
      List<Signal> signals = trace.waveforms().stream().map(Waveform::signal).toList();
      Stream<String> titles =
          Stream.concat(Stream.of("Time (s)"), signals.stream().map(Signal::title));
      out.write("\uFEFF" + CsvText.row(titles.toList(), ','));
      String[] cells = new String[signals.size()];
      Arrays.fill(cells, "");
      var changes = new Changes(trace);
      for (var changed = changes.advance(); !changed.isEmpty(); changed = changes.advance()) {
        changed.forEach(i -> cells[i] = Integer.toString(signals.get(i).number(changes.value(i))));
        row(changes.time(), cells, out);
      }
      if (trace.end() > changes.time() && cells.length > 0) {
        row(trace.end(), cells, out);
      }
    }

    private void row(long nanos, String[] cells, Writer out) throws IOException {
      out.write(
          BigDecimal.valueOf(nanos, 9).toPlainString() + "," + String.join(",", cells) + "\r\n");
    }
  };

  /** By the file's extension. */
  public static TraceFormat of(Path file) throws ProjectException {
    String name = file.toString().toUpperCase(Locale.ROOT);
    return Stream.of(values())
        .filter(format -> name.endsWith("." + format))
        .findFirst()
        .orElseThrow(
            () ->
                new ProjectException(
                    file, "trace-extension", "the name of a trace must end in .vcd or .csv"));
  }

  public void save(Trace trace, Path file) throws ProjectException {
    UserFiles.writeText(file, out -> write(trace, out));
  }

  abstract void write(Trace trace, Writer out) throws IOException;
}
