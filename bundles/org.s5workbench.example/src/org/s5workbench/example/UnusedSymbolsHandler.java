package org.s5workbench.example;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.handlers.HandlerUtil;
import org.s5workbench.model.OperandText;
import org.s5workbench.model.Project;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolLine;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.S5ResourceSet;

/** A command for a project's context menu: lists the symbols whose operands no listing names. */
public final class UnusedSymbolsHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    IProject project =
        Adapters.adapt(
            HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IProject.class);
    if (project != null) {
      Job.create(
              "Looking for unused symbols",
              monitor -> {
                show(project.getLocation().toPath());
              })
          .schedule();
    }
    return null;
  }

  private static void show(Path folder) {
    String text = unusedIn(folder);
    Display.getDefault()
        .asyncExec(() -> MessageDialog.openInformation(null, "Unused Symbols", text));
  }

  private static String unusedIn(Path folder) {
    try {
      Project project = S5ResourceSet.open(folder).project();
      Set<SymbolLine> unused = new LinkedHashSet<>(project.getSymbols().getLines());
      project
          .eAllContents()
          .forEachRemaining(
              object -> {
                if (object instanceof OperandText operand) {
                  unused.remove(operand.getSymbol());
                }
              });
      List<String> names =
          unused.stream()
              .filter(Symbol.class::isInstance)
              .map(line -> ((Symbol) line).getName())
              .toList();
      return names.isEmpty() ? "Each symbol is used." : String.join(", ", names);
    } catch (ProjectException e) {
      return e.getMessage();
    }
  }
}
