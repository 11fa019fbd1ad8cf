package org.s5workbench.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.s5workbench.model.text.Edit;

/** Gathers the changes of several files, in the form that the client understands. */
final class WorkspaceEdits {
  private final Workspace workspace;
  private final List<Either<TextDocumentEdit, ResourceOperation>> steps = new ArrayList<>();

  WorkspaceEdits(Workspace workspace) {
    this.workspace = workspace;
  }

  WorkspaceEdits edit(TextFile file, List<Edit> edits) {
    steps.add(
        Either.forLeft(
            new TextDocumentEdit(
                new VersionedTextDocumentIdentifier(file.uri(), file.document().getVersion()),
                file.edits(edits))));
    return this;
  }

  WorkspaceEdits then(ResourceOperation operation) {
    steps.add(Either.forRight(operation));
    return this;
  }

  /** Empty if files are made or renamed, and the client cannot do that. */
  Optional<WorkspaceEdit> finish() {
    Optional<WorkspaceEditCapabilities> able =
        Optional.ofNullable(workspace.capabilities().getWorkspace())
            .map(WorkspaceClientCapabilities::getWorkspaceEdit);
    List<String> operations =
        able.map(WorkspaceEditCapabilities::getResourceOperations).orElse(List.of());
    if (steps.stream()
        .anyMatch(step -> step.isRight() && !operations.contains(step.getRight().getKind()))) {
      return Optional.empty();
    } else if (able.map(WorkspaceEditCapabilities::getDocumentChanges).orElse(false)
        || steps.stream().anyMatch(Either::isRight)) {
      return Optional.of(new WorkspaceEdit(steps));
    }
    return Optional.of(
        new WorkspaceEdit(
            steps.stream()
                .map(Either::getLeft)
                .collect(
                    Collectors.toMap(
                        step -> step.getTextDocument().getUri(), TextDocumentEdit::getEdits))));
  }
}
