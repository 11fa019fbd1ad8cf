package org.s5workbench.ui.analysis;

import java.util.List;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.core.S5Projects;
import org.s5workbench.core.TextRange;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.model.Place;
import org.s5workbench.ui.Editors;

/** A place in a listing as it was analysed. It is found again in a text that has changed since. */
public record Spot(Source source, Place place) {
  public static Spot of(Site site) {
    return new Spot(site.source(), site.place());
  }

  public static Spot of(CompiledBlock block) {
    return new Spot(
        block.source(), new Place(block.source().name(), block.lineRange().first(), 1, 0));
  }

  /** Selects it in its editor. Does nothing if its file is not in the project. */
  public void open(IWorkbenchPage page, IProject project) {
    IFile file = S5Projects.fileOf(project, source.name()).filter(IFile::exists).orElse(null);
    if (file == null) {
      return;
    }
    Editors.open(page, file, place.line());
    ITextEditor editor = Adapters.adapt(page.getActiveEditor(), ITextEditor.class);
    if (editor != null && file.equals(ResourceUtil.getFile(editor.getEditorInput()))) {
      TextRange range = rangeIn(editor.getDocumentProvider().getDocument(editor.getEditorInput()));
      editor.selectAndReveal(range.offset(), range.length());
    }
  }

  public TextRange rangeIn(IDocument document) {
    String text = document.get();
    int line = text.equals(source.text()) ? place.line() : lineIn(text);
    return TextRange.of(
        new Problem(
            Problem.Severity.WARNING, place.file(), line, place.column(), place.length(), ""),
        document);
  }

  private int lineIn(String text) {
    int index = place.line() - 1;
    for (RangeDifference range :
        RangeDifferencer.findRanges(new Lines(source.text()), new Lines(text))) {
      if (index < range.leftEnd()) {
        int inRange = Math.min(index - range.leftStart(), Math.max(0, range.rightLength() - 1));
        return range.rightStart() + inRange + 1;
      }
    }
    return place.line();
  }

  private record Lines(List<String> all) implements IRangeComparator {
    Lines(String text) {
      this(text.lines().toList());
    }

    @Override
    public int getRangeCount() {
      return all.size();
    }

    @Override
    public boolean rangesEqual(int index, IRangeComparator other, int otherIndex) {
      return all.get(index).equals(((Lines) other).all.get(otherIndex));
    }

    @Override
    public boolean skipRangeComparison(int length, int maxLength, IRangeComparator other) {
      return false;
    }
  }
}
