package org.s5workbench.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.model.ActualParameter;
import org.s5workbench.model.Block;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.Listing;
import org.s5workbench.model.LocalOperand;
import org.s5workbench.model.OperandText;
import org.s5workbench.model.S5Factory;
import org.s5workbench.model.S5Package;
import org.s5workbench.model.Statement;
import org.s5workbench.model.Symbol;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;

class S5ResourceSetTest {
  private static final String CYCLE =
      "OB 1\n:A -motor ; Tür\n:= Q 4.0\n:JU FB 3\nON :I 1.0\n:C DB 5\n:BE\n";
  private static final String DRIVE =
      "FB 3\nNAME: DRIVE\nDECL: ON I BI\n:A =on\n:JC =END\n:DO FW 2\n:C DB 5\nEND :BE\n";

  @TempDir Path root;

  @BeforeEach
  void makeProject() throws Exception {
    ProjectFolder.create(root, CpuProfile.CPU_948, Mnemonics.ENGLISH);
    Files.writeString(file("blocks/OB1.stl"), CYCLE);
    Files.writeString(file("blocks/other.stl"), DRIVE + "DB 5\n0: KH = 1;\n");
    Files.writeString(file("blocks/PB9.stl"), "PB 9\n:BE\n");
    Files.writeString(file("symbols.tsv"), "; inputs\r\nI  1.0\tMotor  \tüber\r\nQ 4.0\tLamp");
  }

  private Path file(String name) {
    return root.resolve(name);
  }

  private static List<Statement> statements(S5ResourceSet set, String block) {
    return ((CodeBlock) set.block(BlockId.parse(block).orElseThrow()).orElseThrow())
        .getSegments()
        .get(0)
        .getStatements();
  }

  private static List<Problem> diagnosed(EObject object) {
    return Diagnostician.INSTANCE.validate(object).getChildren().stream()
        .map(found -> (Problem) found.getData().get(1))
        .toList();
  }

  @Test
  void loadsOnlyWhatIsAskedFor() throws Exception {
    var set = S5ResourceSet.open(root);
    assertEquals(3, statements(set, "OB 1").get(2).getOperand().getBlock().getNumber());
    assertEquals(
        List.of("PB9.stl"),
        set.getResources().stream()
            .filter(resource -> !resource.isLoaded())
            .map(resource -> resource.getURI().lastSegment())
            .toList());
    assertEquals(
        4,
        set.project().getListings().stream().mapToInt(listing -> listing.getBlocks().size()).sum());
    assertEquals(3, set.project().getSymbols().getLines().size());
    List<Object> all = new ArrayList<>();
    set.getAllContents().forEachRemaining(all::add);
    assertEquals(4, all.stream().filter(Block.class::isInstance).count());
    assertFalse(set.getResources().stream().anyMatch(Resource::isModified));
  }

  @Test
  void referencesFollowTheAssemblersRulesAndEachChange() throws Exception {
    var set = S5ResourceSet.open(root);
    List<Statement> cycle = statements(set, "OB 1");
    List<Statement> drive = statements(set, "FB 3");
    Symbol motor = cycle.get(0).getOperand().getSymbol();
    ActualParameter actual = cycle.get(2).getActuals().get(0);
    assertEquals("Motor", motor.getName());
    assertSame(motor, actual.getOperand().getSymbol());
    assertSame(actual.getParameter(), ((LocalOperand) drive.get(0).getOperand()).getParameter());
    assertEquals("ON", actual.getParameter().getName());
    assertSame(drive.get(4), ((LocalOperand) drive.get(1).getOperand()).getTarget());
    assertEquals(5, cycle.get(3).getOperand().getBlock().getNumber());
    assertNull(drive.get(3).getOperand().getBlock(), "DO chooses the block");

    motor.setName("Pump");
    drive.get(4).setLabel(null);
    drive.get(0).setLabel("END");
    assertNull(cycle.get(0).getOperand().getSymbol());
    assertSame(drive.get(0), ((LocalOperand) drive.get(1).getOperand()).getTarget());
  }

  @Test
  void validationGivesTheProblemsOfTheCheckAlsoBeforeASave() throws Exception {
    Files.write(file("blocks/PB9.stl"), new byte[] {'P', 'B', '9', '\n', 0, 1, 2, 3, 4});
    var set = S5ResourceSet.open(root);
    Statement first = statements(set, "OB 1").get(0);
    first.setOperation("NONSENSE");
    set.project()
        .getSymbols()
        .getLines()
        .add(EcoreUtil.copy(set.project().getSymbols().getLines().get(1)));
    List<Problem> unsaved = diagnosed(set.project());
    assertEquals(Diagnostic.ERROR, Diagnostician.INSTANCE.validate(first).getSeverity());
    set.save();
    List<Problem> checked = LoadedProgram.load(root, Overrides.NONE).compile().problems();
    assertEquals(3, checked.size(), checked.toString());
    assertEquals(Set.copyOf(checked), Set.copyOf(unsaved));
    assertEquals(1, diagnosed(EcoreUtil.copy(first)).size());
    first.setOperation("AN");
    assertEquals(List.of(), diagnosed(first));
  }

  @Test
  void xtextsServicesAnswerFromTheResolver() throws Exception {
    var set = S5ResourceSet.open(root);
    OperandText operand = statements(set, "OB 1").get(0).getOperand();
    IResourceServiceProvider services =
        ((XtextResource) operand.eResource()).getResourceServiceProvider();
    var reference = S5Package.Literals.OPERAND_TEXT__SYMBOL;
    assertSame(
        operand.getSymbol(),
        services
            .get(IScopeProvider.class)
            .getScope(operand, reference)
            .getSingleElement(QualifiedName.create("motor"))
            .getEObjectOrProxy());
    assertEquals(
        List.of(operand.getSymbol()),
        services.get(ILinkingService.class).getLinkedObjects(operand, reference, null));
    operand.setText("Nothing");
    List<Issue> issues =
        services
            .getResourceValidator()
            .validate(operand.eResource(), CheckMode.ALL, CancelIndicator.NullImpl);
    assertEquals(List.of(2), issues.stream().map(Issue::getLineNumber).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "IBM437,false",
    "windows-1252,false"
  })
  void aFileKeepsItsEncodingMarksAndLineBreaks(Charset charset, boolean marked) throws Exception {
    String text = (marked ? "\uFEFF" : "") + CYCLE.replace("\n", "\r\n") + (marked ? "" : "\u001A");
    Files.write(file("blocks/OB1.stl"), text.getBytes(charset));
    var set = S5ResourceSet.open(root);
    Statement first = statements(set, "OB 1").get(0);
    assertEquals("Tür", first.getComment());
    var copy = new ByteArrayOutputStream();
    first.eResource().save(copy, null);
    assertArrayEquals(text.getBytes(charset), copy.toByteArray());
    for (String comment : List.of("Öl", "Tür")) {
      first.setComment(comment);
      first.eResource().save(null);
      assertArrayEquals(
          text.replace("Tür", comment).getBytes(charset),
          Files.readAllBytes(file("blocks/OB1.stl")));
    }
  }

  @Test
  void symbolsSettingsAndNewListingsAreWrittenLineByLine() throws Exception {
    Files.writeString(
        file("s5project.ini"),
        "format=1\r\n# ours\r\nCPU  =  948\r\nmnemonics = EN\r\nio = IB 0..3\r\n");
    var set = S5ResourceSet.open(root);
    ((Symbol) set.project().getSymbols().getLines().get(1)).setComment("new");
    set.project().getRack().getCpus().get(0).setProfile(CpuProfile.CPU_928B);
    set.project().getRack().setModules(null);
    set.project().setProgramFile("A.S5D");
    Block copy = EcoreUtil.copy(set.block(BlockId.parse("PB 9").orElseThrow()).orElseThrow());
    copy.setNumber(10);
    set.createListing(Path.of("blocks/PB10.stl")).getBlocks().add(copy);
    set.save();
    assertEquals(
        "; inputs\r\nI  1.0\tMotor  \tnew\r\nQ 4.0\tLamp", Files.readString(file("symbols.tsv")));
    assertEquals(
        "format=1\r\n# ours\r\nCPU  =  928B\r\nmnemonics = EN\r\nprogram-file = A.S5D\r\n",
        Files.readString(file("s5project.ini")));
    assertEquals("PB 10\n      :BE\n", Files.readString(file("blocks/PB10.stl")));
  }

  @Test
  void aSaveThatWouldLoseSomethingWritesNothing() throws Exception {
    Files.write(file("blocks/OB1.stl"), CYCLE.getBytes("IBM437"));
    var set = S5ResourceSet.open(root);
    statements(set, "FB 3").get(0).setComment("fine");
    Statement first = statements(set, "OB 1").get(0);
    first.setComment("two\nlines");
    assertRefused(set, "OB1.stl:2: this Statement would be read back");
    first.setComment("дверь");
    assertRefused(set, "OB1.stl:2: the line has a character");
    first.setComment("door");
    Files.writeString(file("blocks/OB1.stl"), "OB 1\n:BE\n");
    assertRefused(set, "has changed since it was read");
    set.project().getListings().add(S5Factory.eINSTANCE.createListing());
    assertRefused(set, "has no file");
  }

  @Test
  void aResourceIsNotSavedUnderAnotherName() throws Exception {
    var set = S5ResourceSet.open(root);
    Statement first = statements(set, "FB 3").get(0);
    first.setComment("copy");
    first.eResource().setURI(URI.createFileURI(file("copy.stl").toString()));
    assertRefused(set, "another name");
  }

  @Test
  void aListingOutsideTheProjectIsSavedWholeOrNotAtAll() throws Exception {
    var set = S5ResourceSet.open(root);
    Path lone = Files.writeString(file("lone.stl"), DRIVE);
    Resource resource = set.getResource(URI.createFileURI(lone.toString()), true);
    Statement first =
        ((CodeBlock) ((Listing) resource.getContents().get(0)).getBlocks().get(0))
            .getSegments()
            .get(0)
            .getStatements()
            .get(0);
    first.setComment("two\nlines");
    assertThrows(IOException.class, () -> resource.save(null));
    assertEquals(DRIVE, Files.readString(lone));
    first.setComment(null);
    first.setOperation("O");
    resource.save(null);
    assertEquals(DRIVE.replace(":A =on", ":O =on"), Files.readString(lone));

    Path dos = Files.write(file("dos.stl"), CYCLE.getBytes("IBM437"));
    Resource misread = set.createResource(URI.createFileURI(dos.toString()));
    misread.load(Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    assertThrows(IOException.class, () -> misread.save(null));
    assertArrayEquals(CYCLE.getBytes("IBM437"), Files.readAllBytes(dos));
  }

  private void assertRefused(S5ResourceSet set, String cause) throws IOException {
    String message = assertThrows(IOException.class, set::save).getMessage();
    assertTrue(message.contains(cause), message);
    assertTrue(Files.readString(file("blocks/other.stl")).startsWith(DRIVE));
  }
}
