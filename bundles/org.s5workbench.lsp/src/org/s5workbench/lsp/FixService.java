package org.s5workbench.lsp;

import com.google.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.UriExtensions;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.s5workbench.analysis.refactoring.Change;
import org.s5workbench.analysis.refactoring.Refactorings;
import org.s5workbench.model.text.Edit;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.stl.internal.ide.CallUpdate;
import org.s5workbench.stl.internal.ide.Fix;
import org.s5workbench.stl.internal.ide.QuickFixes;
import org.s5workbench.stl.internal.ide.Scope;

/** Quick fixes, and the conversion between symbolic and absolute operands. */
@SuppressWarnings("all") // Xtext's code action service is not API.
final class FixService implements ICodeActionService2 {
  /** No operand, so the row is marked until the user has written its address. */
  private static final String OPEN_ADDRESS = "?";

  @Inject Workspace workspace;

  @Override
  public List<Either<Command, CodeAction>> getCodeActions(Options options) {
    CodeActionParams params = options.getCodeActionParams();
    TextFile file = workspace.file(new UriExtensions().toUri(params.getTextDocument().getUri()));
    Range range = params.getRange();
    List<CodeAction> actions = new ArrayList<>();
    // Clients ask whenever the caret moves, which must not cost a compilation.
    List<Diagnostic> marked = params.getContext().getDiagnostics();
    Scope scope = marked.isEmpty() ? workspace.lastScope(file) : workspace.presentScope(file);
    Stream.concat(Stream.of(range), marked.stream().map(Diagnostic::getRange))
        .map(it -> file.offset(new Position(it.getStart().getLine(), 0)))
        .distinct()
        .flatMap(offset -> QuickFixes.at(file.listing(), scope, offset).stream())
        .distinct()
        .forEach(
            fix ->
                editsOf(fix, file, scope)
                    .ifPresent(
                        edit -> actions.add(action(fix.title(), CodeActionKind.QuickFix, edit))));
    if (file.isListing() && !range.getStart().equals(range.getEnd())) {
      Refactorings listing =
          Refactorings.ofListing(file.source(scope.mnemonics()), scope.program());
      conversion("Convert to symbolic", listing.toSymbolic(file.name()), file, range)
          .ifPresent(actions::add);
      conversion("Convert to absolute", listing.toAbsolute(file.name()), file, range)
          .ifPresent(actions::add);
    }
    return actions.stream().map(Either::<Command, CodeAction>forRight).toList();
  }

  private Optional<CodeAction> conversion(String title, Change change, TextFile file, Range range) {
    int last = range.getEnd().getLine() + (range.getEnd().getCharacter() == 0 ? 0 : 1);
    int from = file.offset(new Position(range.getStart().getLine(), 0));
    List<Edit> edits =
        change.editsIn(file.name(), file.text()).stream()
            .filter(edit -> edit.start() >= from && file.position(edit.start()).getLine() < last)
            .toList();
    return new WorkspaceEdits(workspace)
        .edit(file, edits)
        .finish()
        .filter(edit -> !edits.isEmpty())
        .map(edit -> action(title, CodeActionKind.RefactorRewrite, edit));
  }

  private static CodeAction action(String title, String kind, WorkspaceEdit edit) {
    var action = new CodeAction(title);
    action.setKind(kind);
    action.setEdit(edit);
    return action;
  }

  private Optional<WorkspaceEdit> editsOf(Fix fix, TextFile file, Scope scope) {
    var edits = new WorkspaceEdits(workspace);
    Optional<Path> root = workspace.compilationOf(file).root();
    if (fix instanceof Fix.Edits own) {
      return edits.edit(file, own.edits()).finish();
    } else if (fix instanceof Fix.AllCalls calls) {
      calls.sources().stream()
          .map(workspace::file)
          .forEach(
              other -> edits.edit(other, CallUpdate.all(other.listing(), scope, calls.callee())));
      return edits.finish();
    } else if (fix instanceof Fix.NewBlock block) {
      return root.map(folder -> folder.resolve(ProjectFolder.blockFile(block.id())))
          .filter(Files::notExists)
          .flatMap(path -> append(path, text -> new Edit(0, 0, block.listing())));
    }
    return root.flatMap(
        folder ->
            append(
                folder.resolve(ProjectFolder.SYMBOLS),
                text -> ((Fix.NewSymbol) fix).row(text, OPEN_ADDRESS)));
  }

  private Optional<WorkspaceEdit> append(Path path, Function<String, Edit> edit) {
    var edits = new WorkspaceEdits(workspace);
    TextFile file = workspace.file(path.toString());
    if (Files.notExists(path)) {
      edits.then(new CreateFile(file.uri()));
    }
    return edits.edit(file, List.of(edit.apply(file.text()))).finish();
  }
}
