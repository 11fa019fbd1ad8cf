package org.s5workbench.ui.editor;

import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.s5workbench.stl.internal.ide.LineLayout;

/** Types the colon of the next statement, and keeps it in its column while a label is typed. */
public final class StlAutoEdit implements IAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.text == null) {
      return;
    }
    try {
      if (command.text.length() > 1 && !command.text.isBlank()) {
        StlPaste.rewrite(document, command);
        return;
      } else if (command.length > 0) {
        return;
      }
      IRegion region = document.getLineInformationOfOffset(command.offset);
      String line = document.get(region.getOffset(), region.getLength());
      int column = command.offset - region.getOffset();
      boolean afterBareColon = LineLayout.isBehindBareColon(line, column);
      if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
        if (afterBareColon) {
          // A second Enter takes the colon back, which makes room for a SEGMENT line.
          command.offset = region.getOffset();
          command.length = region.getLength();
          command.text = "";
        } else {
          command.text += LineLayout.continuation(line.substring(0, column));
        }
      } else if (afterBareColon && command.text.equals(":")) {
        command.offset = region.getOffset() + line.indexOf(':');
        command.length = 1;
      } else if (command.text.matches("\\w") && LineLayout.extendsLabel(line, column)) {
        command.length = 1;
      }
    } catch (BadLocationException e) {
      ILog.get().error("An edit lies outside its listing", e);
    }
  }
}
