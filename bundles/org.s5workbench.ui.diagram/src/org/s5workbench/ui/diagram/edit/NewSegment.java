package org.s5workbench.ui.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.analysis.refactoring.TextEdit;
import org.s5workbench.diagram.EditRefused;
import org.s5workbench.diagram.Network;
import org.s5workbench.diagram.Statement;
import org.s5workbench.step5.Action;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.model.Place;
import org.s5workbench.stl.model.Spelling;

/** Adds an empty segment below another, and renumbers those that follow. */
record NewSegment(CompiledBlock block, Network above) {
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)\\h*(?:SEGMENT|NETZWERK)\\h*(\\d{1,9})");
  private static final String INDENT = "      :";

  List<TextEdit> edits(String title) throws EditRefused {
    Statement last = above.statements().get(above.statements().size() - 1);
    if (last.instruction().isEmpty()) {
      throw new EditRefused("This segment can only be edited as STL.");
    }
    List<String> lines = block.source().text().lines().toList();
    String heading =
        ("SEGMENT " + (above.number() + 1) + " " + Spelling.text(title.strip())).strip();
    String text = lines.get(last.line() - 1);
    List<TextEdit> edits = new ArrayList<>();
    if (last.code().kind() == CodeLine.Kind.IMPLIED_SEGMENT_END) {
      edits.add(edit(last.line(), 0, 0, heading + "\n" + INDENT + Spelling.SEGMENT_END + "\n\n"));
    } else {
      String end = last.is(Action.BLOCK_END) ? last.mnemonic() : Spelling.SEGMENT_END;
      if (last.is(Action.BLOCK_END)) {
        // Its label stays, since a jump cannot leave its segment.
        int column = text.toUpperCase(Locale.ROOT).indexOf(end, text.indexOf(':'));
        edits.add(edit(last.line(), column, end.length(), Spelling.SEGMENT_END));
      }
      edits.add(edit(last.line(), text.length(), 0, "\n\n" + heading + "\n" + INDENT + end));
    }
    for (int line = last.line(); line <= Math.min(block.lineRange().last(), lines.size()); line++) {
      Matcher numbered = NUMBERED.matcher(lines.get(line - 1));
      if (numbered.lookingAt()) {
        String next = Integer.toString(Integer.parseInt(numbered.group(1)) + 1);
        edits.add(edit(line, numbered.start(1), numbered.group(1).length(), next));
      }
    }
    return edits;
  }

  private TextEdit edit(int line, int index, int length, String text) {
    return new TextEdit(new Place(block.source().name(), line, index + 1, length), text);
  }
}
