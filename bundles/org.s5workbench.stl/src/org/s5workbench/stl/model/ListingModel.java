package org.s5workbench.stl.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.s5workbench.model.Commented;
import org.s5workbench.model.Listing;
import org.s5workbench.model.SegmentHeading;
import org.s5workbench.model.text.TextModel;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.internal.syntax.LineFields;
import org.s5workbench.stl.internal.syntax.LineOrder;
import org.s5workbench.stl.internal.syntax.LineRewriter;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.ListingPiece;
import org.s5workbench.stl.internal.syntax.ParsedListing;

/**
 * The resolved model of one listing, tied to its text. Lines count as in the file, as it was read.
 */
public final class ListingModel extends TextModel<Listing> {
  /** The settings of a listing that is in no project. */
  public static final ProgramText ALONE = new ProgramText(CpuProfile.USUAL, CodePage.DOS_437);

  private final ParsedListing parsed;
  private final ListingReferences references;
  private final Set<Commented> leftAsRemarks = new HashSet<>();
  private final Map<EObject, Integer> belowRemarksOf = new HashMap<>();

  /** A listing with nothing around it, so that only labels and formal operands resolve. */
  public ListingModel(Source source) {
    this(source, new ProgramModel(new StlCompiler().compile(ALONE)));
  }

  public ListingModel(Source source, Surroundings surroundings) {
    this(new ParsedListing(ListingPiece.whole(source)), surroundings, source::mnemonics);
  }

  ListingModel(ParsedListing parsed, Surroundings surroundings, Supplier<Mnemonics> mnemonics) {
    super(parsed.source().text());
    this.parsed = parsed;
    references = new ListingReferences(surroundings, () -> surroundings.resolver(mnemonics.get()));
    root().eAdapters().add(references);
  }

  @Override
  public Listing root() {
    return parsed.model();
  }

  public Source source() {
    return parsed.source();
  }

  public ListingText written() {
    return ListingText.of(source());
  }

  /** Of an object that was read; for a segment, its first line. */
  public int lineOf(EObject object) {
    return parsed.line(object);
  }

  /** The object of a line: a block for its first line, and never a segment or an operand. */
  public Optional<EObject> objectAt(int line) {
    return parsed.objectAt(line);
  }

  /**
   * Removes a line, but keeps its comment in its place as a remark. It holds for the next writing
   * only.
   */
  public void removeLeavingComment(Commented line) {
    if (parsed.hasRead(line) && line.getComment() != null && !line.getComment().isBlank()) {
      leftAsRemarks.add(line);
    }
    EcoreUtil.remove(line);
  }

  /** Writes a new object below the remarks that stood above a line, and not above them. */
  public void keepRemarksAbove(EObject added, int line) {
    belowRemarksOf.put(added, line);
  }

  @Override
  public void changed() {
    references.forget();
    leftAsRemarks.removeIf(line -> line.eContainer() != null);
  }

  @Override
  protected boolean isFree(int index) {
    return written().lines().get(index).isFree();
  }

  @Override
  protected List<Line> lines() {
    List<ListingLine> old = written().lines();
    var remarks = new TreeMap<Integer, Commented>();
    leftAsRemarks.forEach(line -> remarks.put(origin(line), line));
    List<Line> lines = new ArrayList<>();
    for (EObject object : LineOrder.of(root(), this::origin)) {
      if (LineFields.hasLine(object)) {
        int origin = origin(object);
        addRemarks(remarks.headMap(origin), lines);
        if (origin == Line.NEW) {
          addLinesAbove(object, lines);
        }
        lines.add(
            new Line(
                object,
                origin,
                origin == Line.NEW
                    ? LineFields.format(object)
                    : LineRewriter.rewrite(old.get(origin), object)));
      }
    }
    addRemarks(remarks, lines);
    return lines;
  }

  private void addLinesAbove(EObject added, List<Line> lines) {
    Integer line = belowRemarksOf.get(added);
    if (line != null) {
      IntStream.range(written().firstRemarkLine(line), line)
          .forEach(
              free -> lines.add(new Line(null, free - source().firstLine(), written().text(free))));
    } else if (added instanceof SegmentHeading heading && heading.getNumber() > 1) {
      lines.add(new Line(null, Line.NEW, ""));
    }
  }

  private static void addRemarks(Map<Integer, Commented> remarks, List<Line> lines) {
    remarks.forEach(
        (origin, line) ->
            lines.add(
                new Line(
                    null,
                    origin,
                    " ".repeat(Layout.LABEL_WIDTH) + Spelling.comment(line.getComment().strip()))));
    remarks.clear();
  }

  private int origin(EObject object) {
    return parsed.hasRead(object) ? lineOf(object) - source().firstLine() : Line.NEW;
  }

  /**
   * The first object that would be read back as something else, such as a comment with a line break
   * in it.
   */
  public Optional<EObject> unwritable() {
    var again = new ListingModel(new Source(source().name(), write(), source().mnemonics()));
    List<EObject> wanted = LineOrder.of(root(), this::origin);
    List<EObject> read = LineOrder.of(again.root(), again::origin);
    return IntStream.range(0, wanted.size())
        .filter(
            index ->
                index >= read.size()
                    || !LineFields.content(wanted.get(index))
                        .equals(LineFields.content(read.get(index))))
        .mapToObj(wanted::get)
        .findFirst();
  }
}
