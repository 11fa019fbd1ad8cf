package org.s5workbench.stl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.stl.Programs.compile;
import static org.s5workbench.stl.Programs.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Problem;

class CheckTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          95U  # PB 1|:L FD 4|:BE                         # 2 # has no L FD
          95U  # PB 1|:A T 128|:BE                        # 2 # T 0 to 127
          928B # FB 1|NAME: A|:TB F 1.0|:BE               # 3 # allowed on: 945, 948
          948  # PB 1|:SLW 1|:BE                          # 2 # function blocks only
          948  # PB 1|:C DB 0|:BE                         # 2 # DB 2 to 255
          948  # OB 40|:BE                                # 1 # OB 1 to 39
          110S # SB 1|:BE                                 # 1 # allowed are OB, PB, FB, DB
          945  # FB 244|NAME: A|:NOP 0|:BE                # 1 # built into
          948  # PB 256|:BE                               # 1 # end at 255
          948  # PB 1|:BE|PB 1|:BE                        # 3 # already defined at a.stl:1
          948  # PB 1|:NOP 0                              # 2 # must end with :BE
          948  # PB 1|:BE|:NOP 0|:BE                      # 2 # write BEU
          948  # PB 1|:A -Nothing|:BE                     # 2 # symbol table has no
          948  # PB 1|:L -Cmd Rot|:BE                     # 2 # which is I 1.0
          948  # FB 1|:BE                                 # 1 # needs a name
          948  # FB 1|NAME: NINELETTS|:BE                 # 2 # allowed are 8
          948  # FB 1|NAME: A|DECL: X I BI|DECL: X T|:BE  # 4 # already declared
          948  # FB 1|NAME: A|DECL: X I W|:A =X|:BE       # 4 # allowed are I BI, Q BI, T, C
          948  # FB 1|NAME: A|DECL: X D KG|:LW =X|:BE     # 4 # declared D KG
          945  # FB 1|NAME: A|DECL: X I BY|:BE|OB 1|:JU FB 1|X :RS 9|:BE # 7 # takes IB
          948  # FB 1|NAME: A|:A =X|:BE                   # 3 # not a parameter
          948  # FB 1|NAME: A|:JU =X|:***|X :BE           # 3 # within its own segment
          948  # FB 1|NAME: A|X :NOP 0|X :BE              # 4 # allowed once
          95U  # OB 1|:JU FB 241|DUAL :FW 2|:BE           # 2 # SBCD is missing
          948  # DB 5|1: KH = 1;|1: KH = 2;                # 3 # start at 2 or later
          948  # DB 5|0: KF = 40000;                      # 2 # -32768 to +32767
          948  # DB 5|0: KS = 'a€';                       # 2 # has no character
          110S # DB 5|256: KH = 0;                        # 1 # allows 261
          """)
  void reportsOneErrorThatSaysWhatIsAllowed(String cpu, String lines, int line, String message) {
    assertOnlyError(
        compile(CpuProfile.ofCode(cpu).orElseThrow(), lines.replace('|', '\n')), line, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "TIME  :KT 15.1#TIME  :KF +15#30#takes a KT constant",
        "OUT   :DW 1#OUT   :DL 1#32#takes IW, QW, FW, DW, PW, OW",
        "OUT   :DW 1#OUT   :SW 1#32#cannot be an actual parameter",
        "TIME  :KT#TIMX  :KT#30#expected the parameter TIME",
        "OUT   :DW 1#      :#26#OUT is missing"
      })
  void comparesActualWithFormalParameters(String good, String bad, int line, String message) {
    assertOnlyError(compile(Programs.PUMP.replace(good, bad)), line, message);
  }

  @Test
  void germanReadAsEnglishSaysSoOnce() {
    assertOnlyError(
        compile(
            "FB 1\nNAME: A\nDECL: X E BI\n:U E 1.0\n:UN =X\n:= A 4.0\n:BE\nOB 1\n:SPA FB 1\nX :M 1.0\n:BE"),
        4,
        "valid in German mnemonics, like 3 more");
  }

  @Test
  void aJumpReaches127Words() {
    String listing = "FB 1\nNAME: A\n:JU =X\n%sX :BE";
    assertEquals(List.of(), compile(listing.formatted(":NOP 0\n".repeat(126))).problems());
    assertOnlyError(compile(listing.formatted(":NOP 0\n".repeat(127))), 3, "128 words away");
  }

  @Test
  void sevenBracketsMayBeOpen() {
    IntFunction<Program> nested =
        depth -> compile("PB 1\n" + ":A(\n".repeat(depth) + ":)\n".repeat(depth) + ":BE");
    assertEquals(List.of(), nested.apply(7).problems());
    assertOnlyError(nested.apply(9), 9, "allows 7 open");
  }

  @ParameterizedTest
  @CsvSource({
    "OB 1|:JU PB 9|:BE,PB 9 is neither",
    "OB 1|:A(|:BE,not closed",
    "FB 1|NAME: A|:T RS 10|:BE,RS 60 to 63",
    "FB 1|NAME: A|:LIR 4|:BE,no register 4",
    "FB 1|NAME: A|DECL: X I BY|:LW =X|:BE,code of its address",
    "FB 1|NAME: A|DECL: X B|:LW =X|:BE,code of its address",
    "FB 1|NAME: A|DECL: X I W|:BE|OB 1|:JU FB 1|X :RS 60|:BE,manuals disagree",
    "FB 1|NAME: A|DECL: X Q W|:BE|OB 1|:JU FB 1|X :RT 9|:BE,manuals disagree",
    "OB 1|CHECK: LENIENT|:SLW 1|:BE,function blocks only"
  })
  void whatFailsOnlyAtRunTimeIsAWarning(String lines, String message) {
    Program program = compile(lines.replace('|', '\n'));
    assertFalse(program.hasErrors());
    assertEquals(1, program.problems().size());
    assertTrue(
        program.problems().get(0).message().contains(message), program.problems().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {":DO FW 2|:C DB 0", ":G DB 9|:C DB 9", ":JU OB 131", ":DO DW 1|:JU FB 0"})
  void placeholdersAndBlocksMadeElsewherePass(String lines) {
    assertEquals(
        List.of(), compile("FB 1\nNAME: A\n" + lines.replace('|', '\n') + "\n:BE").problems());
  }

  @Test
  void marksTheOperationAndItsOperand() {
    Problem problem = compile("OB 1\n   :A  I 1.9   ; no\n:BE").problems().get(0);
    assertTrue(problem.toString().startsWith("a.stl:2:5: error: "), problem.toString());
    assertEquals("A  I 1.9".length(), problem.length());
  }

  @Test
  void duplicateSymbols() {
    List<Problem> problems =
        Programs.symbols("I 1.0", "A", "I 1.1", "A", "I 1.0", "B", "X 1", "C").problems();
    assertEquals(List.of(true, false, false), problems.stream().map(Problem::isError).toList());
    assertEquals(List.of(2, 3, 4), problems.stream().map(Problem::line).toList());
  }

  @Test
  void oneSpoiltLineGivesOneErrorAndTheRestIsStillChecked() {
    List<String> lines = (Programs.PUMP + "PB 1\n:L FW 255\n:BE").lines().toList();
    for (int index = 0; index < lines.size() - 3; index++) {
      String code = lines.get(index).replaceFirst("\\s+;.*", "");
      for (String spoilt :
          List.of(code.replaceFirst(":", " "), code.replaceFirst("(:\\s*\\S+)", "$1 ?1 ?2 ?3"))) {
        if (!spoilt.equals(code) && !code.startsWith("NAME")) {
          List<String> changed = new ArrayList<>(lines);
          changed.set(index, spoilt);
          List<Problem> errors = errors(compile(String.join("\n", changed)));
          assertEquals(
              List.of(index + 1, lines.size() - 1),
              errors.stream().map(Problem::line).toList(),
              spoilt + errors);
        }
      }
    }
  }

  @Test
  void anyTextParsesWithoutASyntaxErrorAndIsNeverDroppedSilently() {
    var random = new Random(11);
    List<String> lines = new ArrayList<>(Programs.PUMP.lines().toList());
    lines.addAll(
        List.of(
            "HEADER: 1",
            "STRAY:",
            "TITLE:",
            "NAME:",
            "DECL:",
            "SEGMENT",
            "'",
            ":WORD",
            "X :",
            "1: KS =",
            "\u2028:x\u0085"));
    for (int round = 0; round < 1500; round++) {
      var text = new StringBuilder();
      for (int i = 0; i < 14; i++) {
        String line = lines.get(random.nextInt(lines.size()));
        text.append(
                line, 0, random.nextInt(5) == 0 ? random.nextInt(line.length() + 1) : line.length())
            .append('\n');
      }
      Program program = compile(text.toString());
      assertTrue(program.hasErrors() || !program.blocks().isEmpty(), text.toString());
    }
  }

  private static void assertOnlyError(Program program, int line, String message) {
    List<Problem> errors = errors(program);
    assertEquals(List.of(line), errors.stream().map(Problem::line).toList(), errors.toString());
    assertTrue(errors.get(0).message().contains(message), errors.toString());
  }

  @Test
  void anUmlautIsTheSameInOneCharacterOrTwo() {
    String one = "St\u00F6rung";
    String two = "Sto\u0308rung";
    assertEquals(one, Programs.symbols("I 1.0", one).named(two).orElseThrow().name());
    assertEquals(two, Programs.symbols("I 1.0", two).named("ST\u00D6RUNG").orElseThrow().name());
    assertTrue(Programs.symbols("I 1.0", one, "I 1.1", two).problems().get(0).isError());
  }
}
