package org.s5workbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.s5workbench.ui.editor.CounterpartMinings;
import org.s5workbench.ui.editor.DefinitionLinks;
import org.s5workbench.ui.editor.StlContentAssist;
import org.s5workbench.ui.editor.StlQuickAssist;

class EditorTest {
  @RegisterExtension final TestWorkbench workbench = new TestWorkbench();
  private IProject project;
  private ITextEditor editor;
  private IDocument document;

  @BeforeEach
  void openProject() throws Exception {
    project = workbench.newProject("plant");
    workbench.write(project, "blocks/FB7.stl", "FB 7\nNAME: BELT\nDECL: GO I BI\n :BE\n");
  }

  /** The text has one fault, whose mark shows that the first check is done. */
  private void edit(String text) throws CoreException {
    editor = workbench.edit(workbench.write(project, "blocks/OB1.stl", text));
    document = TestWorkbench.document(editor);
    TestWorkbench.await("the first check", () -> !marked().isEmpty());
  }

  private List<String> marked() {
    return marked(".*\\.(error|warning)");
  }

  private List<String> marked(String types) {
    IAnnotationModel model =
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    List<String> texts = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (annotation.getType().matches(types)) {
                Position place = model.getPosition(annotation);
                texts.add(document.get().substring(place.offset, place.offset + place.length));
              }
            });
    return texts;
  }

  private ITextViewer viewer() {
    return editor.getAdapter(ITextViewer.class);
  }

  @Test
  void errorsFollowTheUnsavedTextAndAreMarkedOnce() throws Exception {
    edit("OB 1\n :A I 1.9\n :BE\n");
    assertEquals(List.of("A I 1.9"), marked());
    document.set("OB 1\r\n :A I 1.0\r\n :A -Start\r\n :BE\r\n");
    TestWorkbench.await("the new error alone", () -> marked().equals(List.of("A -Start")));
    workbench.write(project, "symbols.tsv", "I 1.1\tStart\t\n");
    TestWorkbench.await("the symbol to mend it", () -> marked().isEmpty());
    assertTrue(editor.isDirty());
  }

  @Test
  void aCallIsCompletedWithItsParameters() throws Exception {
    edit("OB 1\n      :JU be\n      :BE\n");
    int caret = document.get().indexOf("be") + 2;
    ICompletionProposal[] proposals =
        new StlContentAssist().computeCompletionProposals(viewer(), caret);
    assertEquals(1, proposals.length);
    proposals[0].apply(document);
    assertEquals("OB 1\n      :JU FB 7\nNAME  :BELT\nGO    :\n      :BE\n", document.get());
    assertEquals(document.get().indexOf("\n      :BE"), proposals[0].getSelection(document).x);
  }

  @Test
  void aCallLeadsToItsBlock() throws Exception {
    edit("OB 1\n :JU FB 7\n :BE\n");
    var links = new DefinitionLinks();
    links.setContext(editor);
    links.detectHyperlinks(viewer(), new Region(document.get().indexOf("FB"), 0), false)[0].open();
    assertEquals("FB7.stl", workbench.page().getActiveEditor().getEditorInput().getName());
  }

  @Test
  void enterTypesTheColonAndASecondOneTakesItBack() throws Exception {
    edit("OB 1\n   :A I 1.9");
    StyledText widget = viewer().getTextWidget();
    widget.replaceTextRange(widget.getCharCount(), 0, "\n");
    assertEquals("OB 1\n   :A I 1.9\n   :", document.get());
    widget.replaceTextRange(widget.getCharCount(), 0, "\n");
    assertEquals("OB 1\n   :A I 1.9\n", document.get());
  }

  @Test
  void pastedLinesAreReadAsTheImportReadsThem() throws Exception {
    edit("OB 1\n   :A I 1.9\n   :");
    StyledText widget = viewer().getTextWidget();
    widget.replaceTextRange(widget.getCharCount(), 0, "0001 :O I 1.1\r\n0002 = Q 4.0 // Lamp\r\n");
    widget.replaceTextRange(widget.getCharCount(), 0, "  :BE");
    widget.replaceTextRange("OB 1\n   :A I 1.9".length(), 0, " BE");
    assertEquals(
        "OB 1\n   :A I 1.9 BE\n      :O I 1.1\n      := Q 4.0                      ; Lamp\n  :BE",
        document.get());
  }

  private void run(String command) throws CommandException {
    editor
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand("org.s5workbench.ui.editor." + command, null);
  }

  private void fix(String at, String title) {
    var context =
        new TextInvocationContext((ISourceViewer) viewer(), document.get().indexOf(at), 0);
    Stream.of(new StlQuickAssist().computeQuickAssistProposals(context))
        .filter(proposal -> proposal.getDisplayString().equals(title))
        .findFirst()
        .orElseThrow()
        .apply(document);
  }

  @Test
  void formattingIsUndoneInOneStep() throws Exception {
    String text = "OB 1\n:a i1.0\n:a i1.9\n:be\n";
    edit(text);
    run("format");
    assertEquals("OB 1\n      :A   I 1.0\n:a i1.9\n      :BE\n", document.get());
    editor.getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
    assertEquals(text, document.get());
  }

  @Test
  void selectedOperandsAreConvertedAndMarkedAlike() throws Exception {
    workbench.write(project, "symbols.tsv", "I 1.0\tStart\n");
    edit("OB 1\n:A I 1.0\n:A I 1.0\n:JC PB 9\n:BE\n");
    editor.selectAndReveal(5, 9);
    run("toSymbolic");
    assertEquals("OB 1\n:A -Start\n:A I 1.0\n:JC PB 9\n:BE\n", document.get());
    editor.selectAndReveal(10, 0);
    TestWorkbench.await(
        "both marks",
        () ->
            marked(".*genericeditor.text").stream()
                .sorted()
                .toList()
                .equals(List.of("-Start", "I 1.0")));
    run("toAbsolute");
    assertEquals("OB 1\n:A I 1.0\n:A I 1.0\n:JC PB 9\n:BE\n", document.get());
  }

  @Test
  void counterpartsAreShownUntilSwitchedOff() throws Exception {
    workbench.write(project, "symbols.tsv", "I 1.0\tStart\n");
    edit("OB 1\n:A I 1.0\n");
    var minings = new CounterpartMinings();
    assertEquals(
        "-Start", minings.provideCodeMinings(viewer(), null).get().get(0).getLabel().strip());
    run("toggleCounterparts");
    assertEquals(List.of(), minings.provideCodeMinings(viewer(), null).get());
    run("toggleCounterparts");
  }

  @Test
  void aQuickFixCreatesTheMissingBlock() throws Exception {
    edit("OB 1\n:JU PB 9\n:BE\n");
    fix("PB 9", "Create PB 9");
    workbench.awaitEditor("PB9.stl");
    TestWorkbench.await("the mark to go", () -> marked().isEmpty());
  }

  @Test
  void aQuickFixUpdatesTheCallsInOtherListings() throws Exception {
    IFile other = workbench.write(project, "blocks/PB2.stl", "PB 2\n    :JU FB 7\n:BE\n");
    edit("OB 1\n:JU FB 7\n:BE\n");
    fix("FB 7", "Update all calls of FB 7");
    TestWorkbench.await("this call", () -> document.get().contains("GO:"));
    assertEquals(
        "PB 2\n    :JU FB 7\nNAME:BELT\nGO  :\n:BE\n",
        TestWorkbench.document(workbench.edit(other)).get());
  }

  @Test
  void aScenarioIsCheckedColouredAndCompleted() throws Exception {
    editor =
        (ITextEditor)
            IDE.openEditor(
                workbench.page(), workbench.write(project, "a.s5test", "test \"a\"\ncyc\n"));
    document = TestWorkbench.document(editor);
    assertEquals("org.s5workbench.ui.editor.scenario", editor.getSite().getId());
    TestWorkbench.await("the error", () -> marked().equals(List.of("cyc")));
    assertEquals(SWT.BOLD, viewer().getTextWidget().getStyleRangeAtOffset(0).fontStyle);
    new StlContentAssist().computeCompletionProposals(viewer(), 12)[0].apply(document);
    TestWorkbench.await("the error to go", () -> marked().isEmpty());
  }
}
