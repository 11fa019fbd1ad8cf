package org.s5workbench.lsp;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.UriExtensions;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.ProjectTexts;
import org.s5workbench.analysis.refactoring.Change;
import org.s5workbench.analysis.refactoring.Refactorings;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.model.text.Lines;
import org.s5workbench.notation.TableRow;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.UserFiles;
import org.s5workbench.scenario.RefactoringTexts;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.internal.ide.Occurrence;
import org.s5workbench.stl.internal.ide.Scope;
import org.s5workbench.stl.model.Subject;

/** Renames a symbol, label or parameter. A block or absolute operand gets a new number. */
@SuppressWarnings("all") // Xtext's rename service is not API.
final class RenameService implements IRenameService2 {
  @Inject Workspace workspace;

  @Override
  public Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
      PrepareRenameOptions options) {
    TextFile file = fileOf(options.getParams());
    Occurrence found = occurrence(file, workspace.lastScope(file), options.getParams());
    return Either3.forSecond(
        new PrepareRenameResult(file.range(found.start(), found.end()), found.name()));
  }

  @Override
  public WorkspaceEdit rename(Options options) {
    RenameParams params = options.getRenameParams();
    TextFile file = fileOf(params);
    Change change;
    try {
      change = change(file, workspace.presentScope(file), params);
    } catch (ProjectException | NotationException e) {
      throw refusal(e.getMessage());
    }
    String conflicts =
        change.conflicts().stream().map(Problem::toString).collect(Collectors.joining("\n"));
    if (change.isRefused()) {
      throw refusal(conflicts);
    } else if (!conflicts.isEmpty()) {
      workspace.client().showMessage(new MessageParams(MessageType.Warning, conflicts));
    }
    var edits = new WorkspaceEdits(workspace);
    for (String name : change.files()) {
      TextFile changed = workspace.file(name);
      edits.edit(changed, change.editsIn(name, changed.text()));
    }
    change
        .moves()
        .forEach(
            (from, to) ->
                edits.then(new RenameFile(workspace.file(from).uri(), workspace.file(to).uri())));
    return edits
        .finish()
        .orElseThrow(
            () -> refusal("the block's file must be renamed too, which this editor cannot do"));
  }

  private Change change(TextFile file, Scope scope, RenameParams params)
      throws ProjectException, NotationException {
    Occurrence found = occurrence(file, scope, params);
    var refactorings = new Refactorings(scope.program(), texts(file, scope));
    String name = params.getNewName().strip();
    if (found.subject() instanceof Subject.Label label) {
      return refactorings.renameLabel(
          label.block(), label.segment(), label.name(), name.replaceFirst("^=", ""));
    } else if (found.subject() instanceof Subject.Formal formal) {
      return refactorings.renameParameter(
          formal.block(), formal.name(), name.replaceFirst("^=", ""));
    } else if (found.role() == Occurrence.Role.SYMBOL) {
      return refactorings.renameSymbol(found.name(), name.replaceFirst("^-", ""));
    }
    Operand operand = ((Subject.Global) found.subject()).operand();
    Address from =
        Analysis.of(scope.program())
            .addressAt(file.name(), params.getPosition().getLine() + 1, operand);
    Address to = Address.parse(name, scope.mnemonics(), scope.program().symbols());
    return refactorings.rewire(
        Map.of(from, new Address(to.dataBlock().or(from::dataBlock), to.operand())));
  }

  private ProjectTexts texts(TextFile file, Scope scope) throws ProjectException {
    Optional<Path> root = workspace.compilationOf(file).root();
    if (root.isEmpty()) {
      return new ProjectTexts(new Source("", "", scope.mnemonics()), List.of(), List.of());
    }
    // Scenarios, their listings and variable tables are read from disk, and edits would miss their
    // places.
    for (TextFile open : workspace.openFiles().values()) {
      Path path = open.path().filter(it -> it.startsWith(root.get())).orElse(null);
      boolean fromDisk =
          path != null
              && (open.isScenario()
                  || path.toString().toLowerCase(Locale.ROOT).endsWith("." + TableRow.EXTENSION)
                  || path.startsWith(root.get().resolve(ProjectFolder.TESTS)));
      if (fromDisk && !Lines.withLineFeeds(open.text()).equals(UserFiles.readText(path))) {
        throw refusal("save " + open.name() + " first");
      }
    }
    ProjectTexts saved = RefactoringTexts.of(ProjectFolder.open(root.get()));
    return new ProjectTexts(
        workspace.file(saved.symbolTable().name()).source(scope.mnemonics()),
        saved.testListings(),
        saved.testOperands());
  }

  private TextFile fileOf(TextDocumentPositionParams params) {
    return workspace.file(new UriExtensions().toUri(params.getTextDocument().getUri()));
  }

  private static Occurrence occurrence(
      TextFile file, Scope scope, TextDocumentPositionParams params) {
    return Occurrence.at(file.listing(), scope, file.offset(params.getPosition()))
        .orElseThrow(() -> refusal("there is no symbol, label, parameter, block or operand here"));
  }

  private static ResponseErrorException refusal(String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, message, null));
  }
}
