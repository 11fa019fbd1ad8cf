package org.s5workbench.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.s5workbench.step5.Problem;

/** Checks all programs and scenarios in use, and tells the client. For one thread only. */
final class Diagnostics {
  private final Workspace workspace;
  private Map<String, PublishDiagnosticsParams> published = Map.of();

  Diagnostics(Workspace workspace) {
    this.workspace = workspace;
  }

  void publish() {
    Map<String, TextFile> open = workspace.openFiles();
    try {
      Map<String, List<Problem>> problems = problems(open);
      // Otherwise the places are out of date, and another check is on its way.
      if (open.equals(workspace.openFiles())) {
        send(problems);
      }
    } catch (RuntimeException e) {
      workspace
          .client()
          .logMessage(
              new MessageParams(MessageType.Error, "internal error, please report it: " + e));
    }
  }

  private Map<String, List<Problem>> problems(Map<String, TextFile> open) {
    Map<String, List<Problem>> byFile = new TreeMap<>();
    open.forEach(
        (name, file) ->
            byFile.put(
                name,
                new ArrayList<>(
                    file.isScenario()
                        ? workspace.scenario(file).problems(file.text())
                        : List.of())));
    for (Compilation compilation : workspace.compilations()) {
      compilation.compile(open).program().problems().stream()
          .filter(problem -> compilation.reportsOn(problem.file()))
          .forEach(
              problem ->
                  byFile.computeIfAbsent(problem.file(), name -> new ArrayList<>()).add(problem));
    }
    return byFile;
  }

  private void send(Map<String, List<Problem>> problems) {
    Map<String, PublishDiagnosticsParams> present = new LinkedHashMap<>();
    problems.forEach(
        (name, found) -> {
          TextFile file = workspace.file(name);
          present.put(
              name,
              new PublishDiagnosticsParams(
                  file.uri(),
                  found.stream().map(problem -> of(problem, file)).toList(),
                  file.document().getVersion()));
        });
    published.forEach(
        (name, old) -> {
          if (!present.containsKey(name)) {
            workspace
                .client()
                .publishDiagnostics(new PublishDiagnosticsParams(old.getUri(), List.of()));
          }
        });
    present.forEach(
        (name, message) -> {
          if (!message.equals(published.get(name))) {
            workspace.client().publishDiagnostics(message);
          }
        });
    published = present;
  }

  private static Diagnostic of(Problem problem, TextFile file) {
    var diagnostic =
        new Diagnostic(
            file.range(problem.line(), problem.column(), problem.length()),
            problem.message(),
            problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "s5");
    if (!problem.id().equals(Problem.Code.OTHER.id())) {
      diagnostic.setCode(problem.id());
    }
    return diagnostic;
  }
}
