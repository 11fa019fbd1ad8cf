package org.s5workbench.ui.editor;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.s5workbench.project.internal.TypedListing;
import org.s5workbench.step5.Problem;

/** Reads pasted lines as the import does: without addresses, and with colons and semicolons. */
final class StlPaste {
  private StlPaste() {}

  /** Text that lands in the middle of a line, or is valid as it is, stays untouched. */
  static void rewrite(IDocument document, DocumentCommand command) throws BadLocationException {
    String pasted = command.text;
    int start = document.getLineInformationOfOffset(command.offset).getOffset();
    String before = document.get(start, command.offset - start).strip();
    int end = command.offset + command.length;
    IRegion last = document.getLineInformationOfOffset(end);
    String after = document.get(end, Math.max(0, last.getOffset() + last.getLength() - end));
    boolean endsLine = pasted.endsWith("\n") || pasted.endsWith("\r");
    boolean startsLine = pasted.startsWith("\n") || pasted.startsWith("\r");
    // Enter has typed the colon of this line already.
    boolean afterColon = before.equals(":") && !startsLine;
    if (pasted.strip().length() < 2
        || !(before.isEmpty() || afterColon || startsLine)
        || !(endsLine || after.isBlank())) {
      return;
    }
    TypedListing read = TypedListing.ofPasted(pasted);
    List<String> lines = read.listing().lines().toList();
    if (!lines.equals(pasted.lines().toList()) || afterColon && pasted.contains(":")) {
      String delimiter = TextUtilities.getDefaultLineDelimiter(document);
      command.text = String.join(delimiter, lines) + (endsLine ? delimiter : "");
      if (!startsLine) {
        command.length += command.offset - start;
        command.offset = start;
      }
    }
    tell(read.problems());
  }

  /** After the paste, which clears the status line. */
  private static void tell(List<Problem> problems) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    if (!problems.isEmpty() && window != null) {
      String message = problems.stream().map(Problem::message).collect(Collectors.joining("; "));
      window
          .getShell()
          .getDisplay()
          .asyncExec(
              () -> {
                if (window.getActivePage() != null
                    && window.getActivePage().getActiveEditor() instanceof CheckedEditor editor) {
                  editor.tell("Check what was pasted: " + message);
                }
              });
    }
  }
}
