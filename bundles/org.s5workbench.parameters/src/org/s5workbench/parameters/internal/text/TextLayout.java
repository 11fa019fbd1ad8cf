package org.s5workbench.parameters.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.s5workbench.model.ParameterSet;
import org.s5workbench.model.parameters.ParametersFactory;
import org.s5workbench.model.parameters.ParametersPackage.Literals;
import org.s5workbench.model.parameters.SerialDriver;
import org.s5workbench.model.parameters.TextDb1;
import org.s5workbench.parameters.Decoded;
import org.s5workbench.parameters.Installation;
import org.s5workbench.parameters.ParameterFault;
import org.s5workbench.parameters.Violation;
import org.s5workbench.parameters.internal.Layout;
import org.s5workbench.parameters.internal.MaskBlock;
import org.s5workbench.parameters.internal.list.AddressLists;
import org.s5workbench.parameters.internal.list.ListRules;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Words;

/** The textual DB 1: perhaps a list of interprocessor flags, then parameter blocks as ASCII. */
public final class TextLayout implements Layout {
  private final TextDialect dialect;

  /**
   * {@code complete} tells that all parameters of the CPU are known, so that any other is a fault.
   */
  public TextLayout(CpuProfile cpu, boolean complete) {
    this.dialect = TextDialect.of(cpu, complete);
  }

  private static String toText(int[] words) {
    return new String(Words.toBytes(words), StandardCharsets.ISO_8859_1);
  }

  private static int[] toWords(String text) {
    return Words.fromBytes(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  private static int flagListLength(int[] words) {
    return MaskBlock.DB1.begins(words) ? new AddressLists(ListRules.FLAGS_ONLY, words).length() : 0;
  }

  @Override
  public EClass type() {
    return Literals.TEXT_DB1;
  }

  /** The DB 1 that an overall reset makes. It names two of its defaults. */
  @Override
  public int[] template() {
    return toWords(
        "DB1 TFB: OB13 %s ; SDP: WD %s ; END "
            .formatted(
                Literals.TEXT_DB1__OB13_INTERVAL.getDefaultValue(),
                Literals.TEXT_DB1__CYCLE_MONITORING_TIME.getDefaultValue()));
  }

  @Override
  public Decoded decode(int[] words, Installation installation) {
    TextDb1 set = ParametersFactory.eINSTANCE.createTextDb1();
    var faults = new ArrayList<ParameterFault>();
    int listWords = flagListLength(words);
    if (listWords > 0) {
      var lists = new AddressLists(ListRules.FLAGS_ONLY, words);
      faults.addAll(lists.read(dialect.cpu(), set, Installation.UNKNOWN));
      TextRules.tooManyFlags(set)
          .ifPresent(violation -> faults.add(violation.at(2 * (listWords - 1), ListRules.KOLIF)));
    }
    var structure = new TextStructure(dialect, toText(words), 2 * listWords);
    boolean onlyFlags = listWords > 0 && structure.isBlank();
    // Older CPUs of the partly known families take DB 1 as an ordinary data block.
    if (dialect.complete() ? !onlyFlags : structure.isParameterText()) {
      faults.addAll(new TextValues(set, installation).read(structure));
      faults.addAll(structure.faults());
    }
    faults.sort(Comparator.comparingInt(ParameterFault::byteOffset));
    return new Decoded(set, faults);
  }

  @Override
  public IntFunction<ConstantFormat> formats(int[] words) {
    int listWords = flagListLength(words);
    var lists = new AddressLists(ListRules.FLAGS_ONLY, words);
    return at -> at < listWords ? lists.format(at) : ConstantFormat.KS;
  }

  @Override
  public boolean isPlainData(int[] words) {
    var structure = new TextStructure(dialect, toText(words), 0);
    return !dialect.complete()
        && flagListLength(words) == 0
        && words.length > 0
        && !structure.isParameterText();
  }

  @Override
  public int[] edit(int[] words, ParameterSet wanted, List<EAttribute> changed) {
    int listWords = flagListLength(words);
    int[] list = Arrays.copyOf(words, listWords);
    int[] text = Arrays.copyOfRange(words, listWords, words.length);
    if (changed.stream().anyMatch(EAttribute::isMany)) {
      list = new AddressLists(ListRules.FLAGS_ONLY, list).write(wanted, changed);
    }
    if (!changed.stream().allMatch(EAttribute::isMany)) {
      text = toWords(editText(toText(text), (TextDb1) wanted, changed));
    }
    return MaskBlock.insert(text, 0, list);
  }

  private String editText(String text, TextDb1 wanted, List<EAttribute> changed) {
    var writer = new TextWriter(dialect, text);
    for (Keyword keyword : dialect.keywords()) {
      if (changed.contains(keyword.attribute()) && keyword.section() != Section.S2T) {
        writer.write(keyword, wanted.eGet(keyword.attribute()));
      }
    }
    if (wanted.getDriver() != SerialDriver.NOT_SET || changed.contains(Literals.TEXT_DB1__DRIVER)) {
      writer.select(wanted.getDriver());
    }
    return writer.text();
  }

  @Override
  public List<Violation> combinations(ParameterSet set) {
    var db1 = (TextDb1) set;
    return Stream.of(
            TextRules.brokenBy(db1).stream().map(TextRules.BrokenRule::violation),
            TextRules.tooManyFlags(db1).stream(),
            TextRules.parametersWithoutDriver(dialect, db1).stream())
        .flatMap(violations -> violations)
        .toList();
  }
}
