package org.s5workbench.stl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.Commented;
import org.s5workbench.model.S5Factory;
import org.s5workbench.model.Statement;
import org.s5workbench.model.text.Edit;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.model.ListingModel;
import org.s5workbench.stl.model.Resolver;

/** Changes the model of a listing, and looks at the text that it writes. */
class ListingWriterTest {
  private static final S5Factory MAKE = S5Factory.eINSTANCE;

  private static ListingModel model(String text) {
    return new ListingModel(new Source("a.stl", text, Mnemonics.ENGLISH));
  }

  private static List<Statement> statements(ListingModel model) {
    return ((CodeBlock) model.root().getBlocks().get(0)).getSegments().get(0).getStatements();
  }

  private static Statement statement(String operation) {
    Statement statement = MAKE.createStatement();
    statement.setOperation(operation);
    return statement;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
    "      :A   I 1.0      ; on"|operation|AN|"      :AN  I 1.0      ; on"
    "      :SSU =T1"|operation|A|"      :A   =T1"
    ":a i1.0 ; on"|operation|AN|":AN i1.0 ; on"
    "      :A   I 1.0      ; on"|text|I 10.0|"      :A   I 10.0     ; on"
    ":AI1.0"|text|F 2.0|":A F 2.0"
    "      :A   -Old"|text|a;b|"      :A   -'a;b'"
    "      :A   I 1.0   ; on"|label|M1|"M1    :A   I 1.0   ; on"
    "M001  :A   I 1.0"|label||"      :A   I 1.0"
    "M1    :A   I 1.0"|label|M001|"M001  :A   I 1.0"
    "M1:A I 1.0"|label|M001|"M001:A I 1.0"
    "      :BEU"|comment|out|"      :BEU                          ; out"
    "      :BEU   ; out"|comment||"      :BEU"
    "      :BEU   ;out"|comment|in|"      :BEU   ; in"
    "      :        ; gap"|operation|TAK|"      :TAK     ; gap"
    "NETZWERK 2  ; note"|title|Pump|"NETZWERK 2 Pump  ; note"
    "SEGMENT 2 Pump"|title||"SEGMENT 2"
    "DECL :ON I/Q/D/B/T/C: I BI/BY/W/D: BI"|name|OFF|"DECL :OFF I/Q/D/B/T/C: I BI/BY/W/D: BI"
    "DECL: ON   I BI"|name|STRT|"DECL: STRT I BI"
    "    9: KH = 00FF;      ; a"|address|10|"   10: KH = 00FF;      ; a"
    "    9: KF = +1;      ; a"|value|+100|"    9: KF = +100;    ; a"
    "9:kh=1; a"|value|FF|"9:kh=FF; a"
    "9: KH =;"|value|FF|"9: KH = FF;"
    "    9: KH = 1"|comment|a|"    9: KH = 1;                      ; a"
    "    9: KH = 1;   ; a"|comment||"    9: KH = 1;"
    """)
  void aChangeKeepsTheRestOfItsLine(String line, String feature, String value, String wanted) {
    String head = line.stripLeading().startsWith("9") ? "DB 2\n" : "FB 1\nNAME: A\n";
    ListingModel model = model(head + line + "\n; end\n");
    EObject object = model.objectAt((int) head.lines().count() + 1).orElseThrow();
    EObject owner = feature.equals("text") ? Resolver.operandOf(object) : object;
    var attribute = (EAttribute) owner.eClass().getEStructuralFeature(feature);
    owner.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), value));
    assertEquals(head + wanted + "\n; end\n", model.write());
    assertEquals(Optional.empty(), model.unwritable());
  }

  @Test
  void remarksStayWithTheLineBelowThemOrInTheirPlace() {
    ListingModel model =
        model("PB 1\r\n; one\r\n:TAK\n; two\r\n:ENT ; kept\r\n\r\n; three\r\n:BEU\r\n:BE");
    List<Statement> statements = statements(model);
    model.removeLeavingComment(statements.get(1));
    statements.add(1, statement("STP"));
    statements.add(statement("NOP"));
    assertEquals(
        "PB 1\r\n; one\r\n:TAK\n      :STP\r\n; two\r\n      ; kept\r\n\r\n; three\r\n:BEU\r\n:BE\r\n      :NOP\r\n",
        model.write());
  }

  @Test
  void aLineThatIsMovedTakesItsLayoutAndRemarksAlong() {
    ListingModel model = model("PB 1\n :TAK\n; why\n  :ENT\n:BE\n");
    ECollections.move(statements(model), 0, 1);
    assertEquals("PB 1\n; why\n  :ENT\n :TAK\n:BE\n", model.write());
  }

  @Test
  void aCommandGivesItsEditsAndLeavesTheModelAsItWas() {
    ListingModel model = model("PB 1\n:TAK\n:BE\n");
    assertEquals(
        List.of(new Edit(6, 9, "ENT")),
        model.edits(model.command(() -> statements(model).get(0).setOperation("ENT"))));
    assertEquals(List.of(), model.edits());
  }

  @Test
  void newObjectsGetTheUsualLayout() {
    ListingModel original = model(Programs.PUMP);
    ListingModel copy = model("");
    copy.root().getBlocks().addAll(EcoreUtil.copyAll(original.root().getBlocks()));
    assertEquals(Optional.empty(), copy.unwritable());
    assertEquals(Programs.compile(Programs.PUMP).code(), Programs.compile(copy.write()).code());
    assertTrue(copy.write().contains("\nRAMP  :KG +1500000+01\n"), copy.write());
  }

  @Test
  void whatWouldBeReadOtherwiseIsFound() {
    ListingModel model = model("PB 1\n:TAK\n:BE\n");
    statements(model).get(0).setComment("two\n:STP");
    assertEquals(Optional.of(statements(model).get(0)), model.unwritable());
  }

  /** Lines of the listing in any order, so that many are faulty or out of place. */
  @Test
  void anyTextIsWrittenBackUnchangedAndAnyCommentChangesOneLine() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 60); seed++) {
      var random = new Random(seed);
      List<String> lines =
          new ArrayList<>(
              (Programs.PUMP + "; remark\n\nTITLE: x\nSEGMENT\n?!\nCHECK: LENIENT\n")
                  .lines()
                  .toList());
      for (int swaps = random.nextInt(40); swaps > 0; swaps--) {
        Collections.swap(lines, random.nextInt(lines.size()), random.nextInt(lines.size()));
      }
      String text =
          lines.stream()
              .map(line -> line + (random.nextBoolean() ? "\n" : "\r\n"))
              .collect(Collectors.joining());
      ListingModel model = model(text);
      assertEquals(text, model.write(), "seed " + seed);
      for (int line = 1; line <= lines.size(); line++) {
        if (model.objectAt(line).orElse(null) instanceof Commented commented) {
          List<Edit> edits = model.edits(model.command(() -> commented.setComment("changed")));
          assertEquals(
              List.of(line),
              edits.stream().map(edit -> model.written().lineAt(edit.start())).toList(),
              "seed " + seed);
          assertEquals(
              "changed",
              ((Commented) model(Edit.apply(text, edits)).objectAt(line).orElseThrow())
                  .getComment(),
              "seed " + seed);
        }
      }
    }
  }
}
