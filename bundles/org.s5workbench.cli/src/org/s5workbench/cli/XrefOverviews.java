package org.s5workbench.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.CallTree;
import org.s5workbench.analysis.MemoryUse;
import org.s5workbench.analysis.Usage;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.code.Access;

/** Prints what the options of {@code s5 xref} ask for. */
record XrefOverviews(Analysis analysis, Mnemonics mnemonics, PrintWriter out) {
  void calls() {
    for (CallTree.Row row : CallTree.of(analysis)) {
      out.println(
          "  ".repeat(row.level())
              + row.block().map(this::name).orElse("?")
              + (row.notes().isEmpty() ? "" : "  (" + String.join(", ", row.notes()) + ")"));
    }
    list("recursive: ", analysis.calls().recursive());
    list("never called: ", analysis.calls().uncalled());
  }

  private String name(BlockId block) {
    return block
        + analysis.program().symbols().nameOf(block.operand()).map(" -"::concat).orElse("");
  }

  private void list(String heading, List<BlockId> blocks) {
    if (!blocks.isEmpty()) {
      out.println(heading + blocks.stream().map(this::name).collect(Collectors.joining(", ")));
    }
  }

  void usage() {
    var table = new Columns();
    table.add("", "76543210", "as a whole");
    for (Usage usage : analysis.usage()) {
      boolean isByte = usage.cell().area().bits() == 8;
      var bits = new StringBuilder();
      for (int bit = 7; isByte && bit >= 0; bit--) {
        bits.append(
            ".rwx".charAt((usage.bitsRead() >> bit & 1) + 2 * (usage.bitsWritten() >> bit & 1)));
      }
      Stream<String> widths =
          usage.widths().stream()
              .filter(width -> isByte)
              .sorted()
              .map(Map.of(8, "byte", 16, "word", 32, "double word")::get);
      table.add(
          usage.cell().format(mnemonics),
          bits.toString(),
          Stream.concat(widths, usage.accesses().stream().sorted().map(Access::toString))
              .collect(Collectors.joining(", ")));
    }
    table.print(out);
    out.println("r: read, w: written, x: both");
    long unknown =
        analysis.references().stream().filter(found -> found.operand().isEmpty()).count();
    if (unknown > 0) {
      out.println(
          "Not in the map: " + Message.count(unknown, "statement") + " with an unknown operand");
    }
  }

  void size() {
    MemoryUse use = analysis.memory();
    out.println("code: " + use.codeWords() + " words");
    out.println("data: " + use.dataWords() + " words");
    if (use.fillerWords() > 0) {
      out.println("filler: " + use.fillerWords() + " words");
    }
    out.println("total: " + use.totalWords() + " words");
    for (int words : use.userMemory()) {
      out.println(
          String.format(
              Locale.ROOT,
              "user memory: %d words, %.1f %% used",
              words,
              100.0 * use.totalWords() / words));
    }
    if (use.userMemory().isEmpty()) {
      out.println("user memory: not known for the " + analysis.program().cpu().title());
    }
  }
}
