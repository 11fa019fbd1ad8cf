package org.s5workbench.diagram;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.warnings.Warning;
import org.s5workbench.project.RackPlan;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.AnnotatedBlock;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockNotes;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operation;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Disassembler;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.Symbols;
import org.xml.sax.InputSource;

/** Whatever a listing or a program file holds can be analysed, drawn and printed. */
class RandomProgramsTest {
  private static final String LISTING =
      """
      FB 3
      NAME: A
      DECL: X I BI
      SEGMENT 1 t
      ;r
      :A(
      :O =X
      :L KT 1.2
      :SD T 1 ;c
      :A T 1
      :)
      :JC =M
      M :
      SEGMENT 2
      :L DW 2
      :T FW 4
      :BE
      OB 1
      :JU FB 3
      X :I 0.1
      :BE
      DB 3
      0: KS = 'ab';
      """;
  private static final String CHARACTERS = "\n :;'=-(<&0A\u0000\u00A0\u2028\uD800";

  @Test
  void aListingThatIsCutOrCorruptAtAnyCharacter() {
    assertFalse(Sample.of(LISTING).program().hasErrors());
    for (int at = 0; at < LISTING.length(); at++) {
      String cut = LISTING.substring(0, at);
      String corrupt =
          cut + CHARACTERS.charAt(at % CHARACTERS.length()) + LISTING.substring(at + 1);
      assertAll(
          corrupt, () -> show(CpuProfile.CPU_948, cut), () -> show(CpuProfile.CPU_948, corrupt));
    }
  }

  @Test
  void randomWordsAsCodeOfEachCpu() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 70); seed++) {
      var random = new Random(seed);
      CpuProfile cpu = CpuProfile.values()[seed % CpuProfile.values().length];
      assertAll("seed " + seed, () -> show(cpu, listing(cpu, random)));
    }
  }

  private static String listing(CpuProfile cpu, Random random) {
    List<Operation> all = OperationTable.all().stream().filter(it -> it.existsOn(cpu)).toList();
    List<Operation> logic =
        all.stream().filter(it -> it.action().compareTo(Action.CALL) <= 0).toList();
    List<AnnotatedBlock> blocks = new ArrayList<>();
    for (String name : List.of("OB 1", "OB 13", "PB 3", "FB 3", "FB 4", "DB 1", "DB 3")) {
      BlockId id = BlockId.parse(name).orElseThrow();
      IntStream.Builder words = IntStream.builder();
      if (id.type().isFunction()) {
        int type = ParameterType.values()[random.nextInt(ParameterType.values().length)].code();
        IntStream.of(Instruction.JUMP + 8, 0x4120, 0x2020, 0x2020, 0x2020, type, 0x5820, 0x2020)
            .forEach(words);
      }
      for (int i = random.nextInt(25); i > 0; i--) {
        IntStream.of(statement(random, random.nextInt(3) == 0 ? all : logic)).forEach(words);
      }
      var binary = new BinaryBlock(id, words.add(Instruction.BLOCK_END).build().toArray());
      blocks.add(new AnnotatedBlock(binary, BlockNotes.NONE));
    }
    var disassembler = new Disassembler(cpu, Mnemonics.ENGLISH, CodePage.DOS_437, Symbols.NONE);
    return String.join("", disassembler.disassemble(blocks).values());
  }

  private static int[] statement(Random random, List<Operation> operations) {
    Operation operation = operations.get(random.nextInt(operations.size()));
    return switch (random.nextInt(40)) {
      case 0 -> new int[] {random.nextInt(0x10000)};
      case 1, 2 -> new int[] {Instruction.SEGMENT_END};
      case 3 -> new int[] {0x3D03, Instruction.JUMP + 2, random.nextInt(0x10000)};
      default -> new Instruction(operation, random.nextInt(3, 5), random.nextInt(2)).encode();
    };
  }

  static void show(CpuProfile cpu, String listing) throws Exception {
    var source = new Source("a.stl", listing, Mnemonics.ENGLISH);
    Program program =
        new StlCompiler().compile(new ProgramText(cpu, CodePage.DOS_437).plus(List.of(source)));
    Analysis.of(program).warnings(EnumSet.allOf(Warning.class), Set.of());
    for (CompiledBlock block : program.blocks()) {
      for (Network network : Network.of(program, block)) {
        Drawing drawing = Drawing.of(network, Representation.CSF);
        for (Spot spot : drawing.spots()) {
          assertTrue(block.lineRange().contains(spot.statement().line()));
        }
      }
    }
    String page = Documentation.html("t", program, RackPlan.ALONE, Representation.LAD);
    String text =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(page)))
            .getDocumentElement()
            .getTextContent();
    program.blocks().forEach(block -> assertTrue(text.contains(block.id().toString())));
  }
}
