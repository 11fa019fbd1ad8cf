package org.s5workbench.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.lsp.Client.answer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;

class LanguageServerTest {
  private static final String CYCLE =
      "OB 1\n      :A   -Start\n      :=   Q 4.0\n      :JU  FB 7\nNAME  :BELT\nGO    :I 1.0\n      :BE\n";
  private static final String BELT =
      "FB 7\nNAME: BELT\nDECL: GO   I BI\n      :A   =GO\n      :BE\n";

  @TempDir Path scratch;
  private Path root;
  private Path cycle;
  private Client client;

  @BeforeEach
  void start() throws Exception {
    root = scratch.resolve("my plant");
    ProjectFolder.create(root, CpuProfile.CPU_95U, Mnemonics.ENGLISH);
    Files.writeString(root.resolve(ProjectFolder.SYMBOLS), "I 1.0\tStart\tGreen button\n");
    Files.writeString(root.resolve("blocks/FB7.stl"), BELT);
    cycle = Files.writeString(root.resolve("blocks/OB1.stl"), CYCLE);
    client = new Client(root);
  }

  @AfterEach
  void stop() throws Exception {
    client.close();
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  private static List<String> places(List<? extends Location> locations) {
    return locations.stream().map(it -> Client.place(it.getUri(), it.getRange())).toList();
  }

  private List<CompletionItem> complete(TextDocumentIdentifier file, int line, int column)
      throws Exception {
    return answer(
            client.documents.completion(new CompletionParams(file, new Position(line, column))))
        .getRight()
        .getItems();
  }

  private List<CodeAction> actions(
      TextDocumentIdentifier file, Range range, List<Diagnostic> marked) throws Exception {
    return answer(
            client.documents.codeAction(
                new CodeActionParams(file, range, new CodeActionContext(marked))))
        .stream()
        .map(Either::getRight)
        .toList();
  }

  private List<String> rename(TextDocumentIdentifier file, int line, int column, String name)
      throws Exception {
    return Client.steps(
        answer(client.documents.rename(new RenameParams(file, new Position(line, column), name))));
  }

  @Test
  void diagnosticsFollowTypingWithTheProjectsCpuAndSymbols() throws Exception {
    var file = client.open(cycle, "OB 1\r\n:A -Start\r\n:A S 1.0\r\n:BE\r\n");
    assertEquals(
        List.of(range(2, 1, 8)),
        client.diagnostics(cycle).stream().map(Diagnostic::getRange).toList());
    client.type(file, range(2, 3, 4), "I");
    assertEquals(List.of(), client.diagnostics(cycle));
  }

  @Test
  void anUnsavedHeadMarksTheCallsInClosedFilesUntilItIsClosed() throws Exception {
    var file = client.open(root.resolve("blocks/FB7.stl"), BELT.replace("GO", "ON"));
    assertEquals("outdated-call", client.diagnostics(cycle).get(0).getCode().getLeft());
    client.documents.didClose(new DidCloseTextDocumentParams(file));
    assertEquals(List.of(), client.diagnostics(cycle));
  }

  @Test
  void aLoneListingIsEnglishForACpu948() throws Exception {
    Path lone = scratch.resolve("LONE.STL");
    var file = client.open(lone, "PB 1\n:A S 1.0\n:A -Start\n:BE");
    assertEquals(
        List.of(range(2, 1, 9)),
        client.diagnostics(lone).stream().map(Diagnostic::getRange).toList());
    client.type(file, range(2, 3, 9), "I 0.0");
    assertEquals(List.of("LONE.STL:1 2"), rename(file, 1, 4, "S 2.0"));
  }

  @Test
  void brokenSettingsAreNamed() throws Exception {
    Files.writeString(root.resolve(SettingsFile.NAME), "cpu = 999\n");
    client.open(cycle, CYCLE);
    assertTrue(client.diagnostics(cycle).get(0).getMessage().contains(SettingsFile.NAME));
  }

  @Test
  void aCallCompletesAsASnippet() throws Exception {
    var file = client.open(cycle, "OB 1\n      :JU be ; $1\n      :BE\n");
    assertEquals(
        "FB 7 ; \\$1\nNAME  :BELT\nGO    :${1:}",
        complete(file, 1, 12).get(0).getTextEdit().getLeft().getNewText());
  }

  @Test
  void aSymbolHasHoverDefinitionReferencesAndHighlights() throws Exception {
    var file = client.open(cycle, CYCLE);
    var at = new Position(1, 13);
    assertEquals(
        "I 1.0  -Start\nGreen button\ninput",
        answer(client.documents.hover(new HoverParams(file, at)))
            .getContents()
            .getRight()
            .getValue());
    assertEquals(
        List.of("symbols.tsv:0"),
        places(answer(client.documents.definition(new DefinitionParams(file, at))).getLeft()));
    assertEquals(
        List.of("OB1.stl:1", "OB1.stl:5"),
        places(
            answer(
                client.documents.references(
                    new ReferenceParams(file, at, new ReferenceContext(false))))));
    assertEquals(
        List.of(range(1, 11, 17), range(5, 7, 12)),
        answer(client.documents.documentHighlight(new DocumentHighlightParams(file, at))).stream()
            .map(DocumentHighlight::getRange)
            .toList());
    assertNull(answer(client.documents.hover(new HoverParams(file, new Position(99, 99)))));
  }

  @Test
  void aParameterIsFoundInItsBlockAndItsCalls() throws Exception {
    var params =
        new ReferenceParams(
            client.open(cycle, CYCLE), new Position(5, 1), new ReferenceContext(true));
    assertEquals(
        List.of("FB7.stl:2", "FB7.stl:3", "OB1.stl:5"),
        places(answer(client.documents.references(params))));
  }

  @Test
  void blocksAndSegmentsAreSymbolsAndFold() throws Exception {
    assertEquals(
        List.of("FB 7  BELT"),
        answer(client.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("belt")))
            .getRight()
            .stream()
            .map(WorkspaceSymbol::getName)
            .toList());
    var file = client.open(cycle, CYCLE);
    DocumentSymbol block =
        answer(client.documents.documentSymbol(new DocumentSymbolParams(file))).get(0).getRight();
    assertEquals("OB 1/Segment 1", block.getName() + "/" + block.getChildren().get(0).getName());
    assertEquals(
        List.of(new FoldingRange(1, 6)),
        answer(client.documents.foldingRange(new FoldingRangeRequestParams(file))));
  }

  @Test
  void aListingIsFormattedColouredAndHinted() throws Exception {
    var file = client.open(cycle, "OB 1\n:a i1.0\n      :BE\n");
    assertEquals(
        List.of(new TextEdit(range(1, 0, 7), "      :A   I 1.0")),
        answer(
            client.documents.formatting(
                new DocumentFormattingParams(file, new FormattingOptions(2, true)))));
    assertEquals(
        List.of(1, 1, 1, 1, 0),
        answer(client.documents.semanticTokensFull(new SemanticTokensParams(file)))
            .getData()
            .subList(10, 15));
    assertEquals(
        "-Start",
        answer(client.documents.inlayHint(new InlayHintParams(file, range(1, 0, 7))))
            .get(0)
            .getLabel()
            .getLeft());
  }

  @Test
  void renamingReachesOtherFiles() throws Exception {
    var file = client.open(cycle, CYCLE);
    assertEquals(List.of("OB1.stl:1 Run", "symbols.tsv:0 Run"), rename(file, 1, 13, "Run"));
    assertEquals(List.of("FB7.stl:0 8", "OB1.stl:3 8", "rename"), rename(file, 3, 12, "FB 8"));
    assertTrue(
        assertThrows(ExecutionException.class, () -> rename(file, 5, 1, "TOOLONG"))
            .getMessage()
            .contains("TOOLONG"));
  }

  @Test
  void renamingReachesVariableTablesOnceTheyAreSaved() throws Exception {
    Path table = Files.writeString(root.resolve("watch.s5var"), "# inputs\nStart\t\t1\n");
    var file = client.open(cycle, CYCLE);
    assertEquals(
        List.of("OB1.stl:1 Run", "symbols.tsv:0 Run", "watch.s5var:1 -Run"),
        rename(file, 1, 13, "Run"));
    client.open(table, "Start\n");
    assertTrue(
        assertThrows(ExecutionException.class, () -> rename(file, 1, 13, "Run"))
            .getMessage()
            .contains("watch.s5var first"));
  }

  @Test
  void quickFixesMakeBlocksAndSymbols() throws Exception {
    var file = client.open(cycle, "OB 1\n:JU PB 2\n:A -Guard\n:BE\n");
    List<CodeAction> fixes = actions(file, range(1, 0, 0), client.diagnostics(cycle));
    assertEquals(
        List.of("create", "PB2.stl:0 PB 2\nSEGMENT 1\n      :BE"),
        Client.steps(fixes.get(0).getEdit()));
    assertEquals(List.of("symbols.tsv:1 ?\tGuard"), Client.steps(fixes.get(1).getEdit()));
  }

  @Test
  void selectedLinesAreConverted() throws Exception {
    List<CodeAction> actions = actions(client.open(cycle, CYCLE), range(1, 0, 9), List.of());
    assertEquals(
        List.of(List.of("OB1.stl:1 I 1.0")),
        actions.stream().map(action -> Client.steps(action.getEdit())).toList());
  }

  @Test
  void aScenarioIsCheckedAndCompleted() throws Exception {
    Path scenario = root.resolve("tests/belt.s5test");
    var file = client.open(scenario, "test \"a\"\nset -St\n");
    assertEquals(range(1, 0, 7), client.diagnostics(scenario).get(0).getRange());
    assertEquals(
        List.of("-Start"), complete(file, 1, 7).stream().map(CompletionItem::getLabel).toList());
  }

  @ParameterizedTest
  @CsvSource({"true, 0", "false, 1"})
  void exitEndsTheServer(boolean shutDown, int status) throws Exception {
    if (shutDown) {
      assertNull(answer(client.server.shutdown()));
    }
    client.server.exit();
    assertEquals(status, client.exitStatus());
  }

  @Test
  void whatWasAskedBeforeTheEndOfInputIsAnswered() throws Exception {
    var hover =
        client.documents.hover(new HoverParams(client.open(cycle, CYCLE), new Position(1, 13)));
    client.endInput();
    assertEquals(0, client.exitStatus());
    assertEquals(range(1, 11, 17), answer(hover).getRange());
  }

  @Test
  void aLoneListingGetsTheWarningsOfTheAnalysis() throws Exception {
    Path lone = scratch.resolve("lone.stl");
    client.open(lone, "OB 1\n:A F 1.0\n:= Q 1.0\n:= Q 1.0\n:BE");
    assertEquals(
        List.of(range(3, 1, 8)),
        client.diagnostics(lone).stream().map(Diagnostic::getRange).toList());
  }
}
