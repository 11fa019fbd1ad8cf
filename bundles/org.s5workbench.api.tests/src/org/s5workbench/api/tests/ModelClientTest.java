package org.s5workbench.api.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.s5workbench.model.ActualParameter;
import org.s5workbench.model.Block;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.LocalOperand;
import org.s5workbench.model.S5Factory;
import org.s5workbench.model.S5Package;
import org.s5workbench.model.Statement;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolicOperand;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.S5ResourceSet;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/** Uses the model of the example project as any other plug-in can. */
class ModelClientTest {
  private static final Path EXAMPLE = Path.of("../../examples/mixer");

  private Path copy;
  private S5ResourceSet project;

  @BeforeEach
  void open(@TempDir Path folder) throws ProjectException {
    copy = ProjectFolder.open(EXAMPLE).copyInto(folder);
    project = S5ResourceSet.open(copy);
  }

  private <T> List<T> all(Class<T> type) {
    List<T> found = new ArrayList<>();
    project
        .getAllContents()
        .forEachRemaining(
            object -> {
              if (type.isInstance(object)) {
                found.add(type.cast(object));
              }
            });
    return found;
  }

  private Statement valveCall() {
    return ((CodeBlock) project.block(new BlockId(BlockType.OB, 1)).orElseThrow())
        .getSegments()
        .get(1)
        .getStatements()
        .get(0);
  }

  @Test
  void eachKindOfReferenceLeadsToItsDefinition() {
    Statement call = valveCall();
    var valve = (CodeBlock) call.getOperand().getBlock();
    assertEquals("VALVE", valve.getName().getText());
    assertEquals("FB 10", call.getOperand().getSymbol().getOperand());
    assertEquals(
        valve.getParameters(),
        call.getActuals().stream().map(ActualParameter::getParameter).toList());
    all(SymbolicOperand.class)
        .forEach(operand -> assertEquals(operand.getText(), operand.getSymbol().getName()));
    assertEquals(
        Set.copyOf(valve.getParameters()),
        all(LocalOperand.class).stream()
            .filter(formal -> EcoreUtil.isAncestor(valve, formal))
            .map(LocalOperand::getParameter)
            .collect(Collectors.toSet()));

    // The example has no jump of its own.
    List<Statement> statements = valve.getSegments().get(0).getStatements();
    LocalOperand label = S5Factory.eINSTANCE.createLocalOperand();
    label.setText("SKIP");
    Statement jump = S5Factory.eINSTANCE.createStatement();
    jump.setOperation("JU");
    jump.setOperand(label);
    statements.get(1).setLabel("SKIP");
    statements.add(0, jump);
    assertSame(statements.get(2), label.getTarget());

    Block data = project.block(new BlockId(BlockType.DB, 10)).orElseThrow();
    assertSame(
        data,
        all(Statement.class).stream()
            .filter(statement -> "C".equals(statement.getOperation()))
            .findFirst()
            .orElseThrow()
            .getOperand()
            .getBlock());
  }

  @Test
  void onlyTheEditedLinesDiffer() throws IOException {
    assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(project.project()).getSeverity());
    for (Resource resource : project.getResources()) {
      resource.save(null);
    }
    assertEquals(List.of(), changedLines());

    var domain =
        new AdapterFactoryEditingDomain(
            new ReflectiveItemProviderAdapterFactory(), new BasicCommandStack(), project);
    Statement call = valveCall();
    domain
        .getCommandStack()
        .execute(
            SetCommand.create(
                domain,
                call.getActuals().get(3).getOperand(),
                S5Package.Literals.OPERAND_TEXT__TEXT,
                "KT 45.2"));
    project.project().getSymbols().getLines().stream()
        .map(Symbol.class::cast)
        .findFirst()
        .orElseThrow()
        .setComment("Green button");
    project.save();
    assertEquals(
        List.of(
            "TIME  :KT 45.2                      ; 30 s at most", "I 32.0\tStart\tGreen button"),
        changedLines());

    domain.getCommandStack().undo();
    project.save();
    assertEquals(1, changedLines().size());
  }

  @Test
  void anUnknownOperationIsAnError() {
    valveCall().setOperation("NONSENSE");
    assertEquals(
        Diagnostic.ERROR, Diagnostician.INSTANCE.validate(project.project()).getSeverity());
  }

  /** Each line is taken with its line break. */
  private List<String> changedLines() throws IOException {
    List<String> changed = new ArrayList<>();
    try (Stream<Path> files = Files.walk(copy)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String[] before = Files.readString(EXAMPLE.resolve(copy.relativize(file))).split("\n", -1);
        String[] after = Files.readString(file).split("\n", -1);
        assertEquals(before.length, after.length, file.toString());
        IntStream.range(0, after.length)
            .filter(line -> !before[line].equals(after[line]))
            .forEach(line -> changed.add(after[line]));
      }
    }
    return changed;
  }
}
