package org.s5workbench.ui.analysis.references;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Image;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.step5.Message;
import org.s5workbench.stl.Symbols;
import org.s5workbench.ui.S5Icon;
import org.s5workbench.ui.analysis.AnalysisIcon;
import org.s5workbench.ui.analysis.Column;
import org.s5workbench.ui.analysis.Node;
import org.s5workbench.ui.analysis.Spot;

/**
 * A reference as a row.
 *
 * @param wanted the address that was looked for
 */
public record Hit(Reference reference, Symbols symbols, Optional<Address> wanted) implements Node {
  public static final List<Column> COLUMNS =
      List.of(
          Column.text("Operand", 19),
          Column.text("Symbol", 16),
          Column.text("Access", 35),
          Column.text("Block", 9),
          Column.text("Segment", 11),
          Column.text("Line", 7),
          Column.text("Statement", 22),
          Column.text("Comment", 20));

  /** The exact ones first, and among those the ones that write. */
  public static List<Hit> to(Analysis analysis, Address address) {
    return analysis.referencesTo(address).stream()
        .map(found -> new Hit(found, analysis.program().symbols(), Optional.of(address)))
        .sorted(Comparator.comparing(Hit::match).thenComparing(hit -> !hit.reference.writes()))
        .toList();
  }

  /** As in {@code Q 4.0 (Pump)}. */
  public static String title(Analysis analysis, Address address) {
    return address.format(analysis.mnemonics())
        + analysis.program().symbols().nameOf(address.operand()).map(" (%s)"::formatted).orElse("");
  }

  /** As in {@code 5 references, of which 1 overlapping and 2 chosen at run time}. */
  public static String tally(List<Hit> hits, String noun) {
    long overlapping =
        hits.stream().filter(hit -> hit.match() == Reference.Match.OVERLAPPING).count();
    long possible = hits.stream().filter(hit -> hit.match() == Reference.Match.POSSIBLE).count();
    List<String> parts = new ArrayList<>();
    if (overlapping > 0) {
      parts.add(overlapping + " overlapping");
    }
    if (possible > 0) {
      parts.add(possible + " chosen at run time");
    }
    return Message.count(hits.size(), noun)
        + (parts.isEmpty() ? "" : ", of which " + String.join(" and ", parts));
  }

  /** The words of a data block that is looked for count as exact. */
  Reference.Match match() {
    return wanted
        .flatMap(reference::match)
        .map(
            match ->
                match == Reference.Match.OVERLAPPING && wanted.get().operand().block().isPresent()
                    ? Reference.Match.EXACT
                    : match)
        .orElse(reference.operand().isEmpty() ? Reference.Match.POSSIBLE : Reference.Match.EXACT);
  }

  String operand() {
    return reference.target().format(reference.site().mnemonics());
  }

  String symbol() {
    return reference.operand().flatMap(symbols::nameOf).orElse("");
  }

  String comment() {
    return reference.operand().flatMap(symbols::of).map(Symbols.Entry::comment).orElse("");
  }

  @Override
  public String key() {
    return reference.site().block() + ":" + reference.site().code().address();
  }

  @Override
  public List<String> cells() {
    Site site = reference.site();
    return List.of(
        operand(),
        symbol(),
        reference.kind(wanted),
        site.block().toString(),
        String.valueOf(site.segment()),
        String.valueOf(site.code().line()),
        site.statement(),
        comment());
  }

  @Override
  public Image icon() {
    if (match() == Reference.Match.POSSIBLE) {
      return AnalysisIcon.UNKNOWN.image();
    }
    if (reference.writes()) {
      return AnalysisIcon.WRITE.image();
    }
    if (reference.accesses().isEmpty()) {
      return S5Icon.PARAMETER.image();
    }
    return (reference.reads() ? AnalysisIcon.READ : AnalysisIcon.CALL).image();
  }

  @Override
  public Optional<Spot> spot() {
    return Optional.of(Spot.of(reference.site()));
  }

  @Override
  public Optional<Address> address() {
    return reference
        .operand()
        .map(operand -> new Address(reference.target().dataBlocks().only(), operand));
  }
}
