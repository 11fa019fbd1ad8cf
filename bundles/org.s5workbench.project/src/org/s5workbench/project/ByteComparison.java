package org.s5workbench.project;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.step5.BlockNotes;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Problem;
import org.s5workbench.step5.Words;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.Symbols;

/**
 * Finds where two spellings of a program, line for line the same, give different bytes.
 *
 * @param severity of a difference in machine code
 */
record ByteComparison(ProgramText before, ProgramText after, Problem.Severity severity) {
  private record Place(String file, int line) {
    Place(Problem problem) {
      this(problem.file(), problem.line());
    }
  }

  List<Problem> ofBlocks() {
    Program old = new StlCompiler().compile(before);
    Program converted = new StlCompiler().compile(after);
    Set<Place> faulty = errors(old).map(Place::new).collect(Collectors.toSet());
    List<Problem> problems = new ArrayList<>();
    errors(converted)
        .filter(error -> !faulty.contains(new Place(error)))
        .forEach(
            error ->
                problems.add(
                    problem(
                        Problem.Severity.ERROR,
                        error.file(),
                        error.line(),
                        "becomes-faulty",
                        "the line would become faulty: %s",
                        error.message())));
    if (problems.isEmpty()) {
      for (CompiledBlock block : old.blocks()) {
        problems.addAll(differences(block, converted.block(block.id()).orElseThrow()));
      }
    }
    errors(old)
        .forEach(
            error ->
                problems.add(
                    problem(
                        Problem.Severity.WARNING,
                        error.file(),
                        error.line(),
                        "faulty-before-conversion",
                        "the line is faulty, so check it afterwards: %s",
                        error.message())));
    return problems;
  }

  /** The errors of the listings, without those of the symbol table. */
  private static Stream<Problem> errors(Program program) {
    return program.problems().stream()
        .filter(problem -> problem.isError() && !program.symbols().problems().contains(problem));
  }

  private List<Problem> differences(CompiledBlock old, CompiledBlock converted) {
    String file = old.source().name();
    List<Problem> problems = new ArrayList<>();
    if (!old.binary().equals(converted.binary())) {
      for (int line : differingLines(old, converted)) {
        String text =
            old.text().get(line - old.lineRange().first()).strip().replaceAll("\\s+", " ");
        problems.add(
            problem(
                severity,
                file,
                line,
                "code-changes",
                "the machine code of %s would change at: %s",
                old.id(),
                text));
      }
    }
    if (!old.notes().formats().equals(converted.notes().formats())) {
      problems.add(
          problem(
              severity,
              file,
              old.lineRange().first(),
              "formats-change",
              "the data formats of %s would change",
              old.id()));
    }
    if (!bytes(texts(old.notes()), before).equals(bytes(texts(converted.notes()), after))) {
      problems.add(
          problem(
              Problem.Severity.WARNING,
              file,
              old.lineRange().first(),
              "comment-bytes-change",
              "comments, titles or labels of %s would get other bytes in the S5D file",
              old.id()));
    }
    return problems;
  }

  private static List<Integer> differingLines(CompiledBlock old, CompiledBlock converted) {
    Map<Integer, String> one = wordsByLine(old);
    Map<Integer, String> other = wordsByLine(converted);
    List<Integer> lines =
        IntStream.rangeClosed(old.lineRange().first(), old.lineRange().last())
            .filter(line -> !Objects.equals(one.get(line), other.get(line)))
            .boxed()
            .toList();
    return lines.isEmpty() ? List.of(old.lineRange().first()) : lines;
  }

  private static Map<Integer, String> wordsByLine(CompiledBlock block) {
    int[] body = block.binary().body();
    return block.lines().stream()
        .collect(
            Collectors.toMap(
                CodeLine::line,
                line ->
                    Words.toHex(
                        Arrays.copyOfRange(body, line.address(), line.address() + line.length())),
                String::concat));
  }

  List<Problem> ofSymbols(String file) {
    if (!operands(before).equals(operands(after))) {
      return List.of(
          problem(
              Problem.Severity.ERROR,
              file,
              0,
              "symbols-change",
              "a faulty line would come to name an operand, or a sound one become faulty; correct the table first"));
    }
    return bytes(texts(before.symbols()), before).equals(bytes(texts(after.symbols()), after))
        ? List.of()
        : List.of(
            problem(
                Problem.Severity.WARNING,
                file,
                0,
                "symbol-bytes-change",
                "symbols or their comments would get other bytes in the SEQ file"));
  }

  private static List<Operand> operands(ProgramText text) {
    return text.symbols().entries().stream().map(Symbols.Entry::operand).toList();
  }

  private static Stream<String> texts(Symbols symbols) {
    return symbols.entries().stream().flatMap(entry -> Stream.of(entry.name(), entry.comment()));
  }

  private static Stream<String> texts(BlockNotes notes) {
    return Stream.of(notes.titles().values(), notes.comments().values(), notes.labels().values())
        .flatMap(Collection::stream);
  }

  private static ByteBuffer bytes(Stream<String> texts, ProgramText program) {
    try {
      CodePage codePage = program.codePage();
      return ByteBuffer.wrap(
          codePage.encodeText(
              codePage.replaceMissingInText(texts.collect(Collectors.joining("\n")))));
    } catch (NotationException e) {
      throw new IllegalStateException("missing characters were replaced", e);
    }
  }

  private static Problem problem(
      Problem.Severity severity,
      String file,
      int line,
      String id,
      String format,
      Object... arguments) {
    return new Problem(severity, file, line, 1, 0, Message.of(id, format, arguments));
  }
}
