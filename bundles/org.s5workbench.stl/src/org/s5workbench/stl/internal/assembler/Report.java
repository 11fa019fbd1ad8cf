package org.s5workbench.stl.internal.assembler;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.s5workbench.model.S5Package;
import org.s5workbench.model.Statement;
import org.s5workbench.model.UnreadableLine;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.internal.syntax.ListingScanner;
import org.s5workbench.stl.internal.syntax.ParsedListing;

/** Collects the problems of one block: at most one error for each line. */
final class Report {
  private static final int LONGEST_MESSAGE = 600;

  private final ParsedListing listing;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<Integer> faultyLines = new HashSet<>();
  private boolean lenient;
  private boolean refused;

  Report(ParsedListing listing) {
    this.listing = listing;
  }

  void beLenient() {
    lenient = true;
  }

  boolean isLenient() {
    return lenient;
  }

  void error(EObject object, Message message) {
    if (faultyLines.add(listing.line(object))) {
      problems.add(place(object).with(Problem.Severity.ERROR, shortened(message)));
    }
  }

  /** What can be assembled, and may be found in a real file, but STEP 5's editor refuses. */
  void refuse(EObject object, Message message) {
    refused = true;
    if (lenient) {
      warning(object, message);
    } else {
      error(object, message);
    }
  }

  void warning(EObject object, Message message) {
    if (!hasError(object)) {
      problems.add(place(object).with(Problem.Severity.WARNING, shortened(message)));
    }
  }

  /** Reports lines that have no known shape. */
  void unreadable(List<UnreadableLine> lines, String expected) {
    for (UnreadableLine line : lines) {
      error(
          line,
          line.getText().length() > ListingScanner.LONGEST_LINE
              ? Message.of(
                  "line-length",
                  "the line is too long; allowed are %d characters and a comment",
                  ListingScanner.LONGEST_LINE)
              : Message.of("unreadable-line", "this line cannot be read; %s", expected));
    }
  }

  /** The place of an object, as a problem without a message. */
  Problem place(EObject object) {
    EStructuralFeature[] features = {};
    if (object instanceof Statement) {
      features =
          new EStructuralFeature[] {
            S5Package.Literals.STATEMENT__OPERATION, S5Package.Literals.STATEMENT__OPERAND
          };
    }
    return listing.problem(Problem.Severity.WARNING, "", object, features);
  }

  /** A message quotes its line, which may be of any length. */
  private static Message shortened(Message message) {
    String text = message.text();
    int kept = LONGEST_MESSAGE / 2;
    return text.length() <= LONGEST_MESSAGE
        ? message
        : new Message(
            message.id(),
            text.substring(0, kept) + " ... " + text.substring(text.length() - kept),
            message.arguments());
  }

  boolean hasError(EObject object) {
    return faultyLines.contains(listing.line(object));
  }

  int errorCount() {
    return faultyLines.size();
  }

  boolean refused() {
    return refused;
  }

  List<Problem> problems() {
    return List.copyOf(problems);
  }
}
