package org.s5workbench.parameters;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.s5workbench.model.ParameterSet;
import org.s5workbench.parameters.internal.Annotations;
import org.s5workbench.parameters.internal.Layout;
import org.s5workbench.parameters.internal.LayoutCatalog;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;

/**
 * Converts between the data words of one CPU's DX 0 or DB 1 and its typed parameter set. Words are
 * the body of the block, from DW 0, each from 0 to 0xFFFF.
 */
public final class ParameterCodec {
  public static final BlockId DX0 = new BlockId(BlockType.DX, 0);
  public static final BlockId DB1 = new BlockId(BlockType.DB, 1);

  private final CpuProfile cpu;

  private final Layout layout;

  private ParameterCodec(CpuProfile cpu, Layout layout) {
    this.cpu = cpu;

    this.layout = layout;
  }

  /** The parameter blocks of a CPU, DX 0 first. */
  public static List<ParameterCodec> of(CpuProfile cpu) {
    return LayoutCatalog.of(cpu).stream().map(layout -> new ParameterCodec(cpu, layout)).toList();
  }

  /** Empty if the block is an ordinary one on this CPU. */
  public static Optional<ParameterCodec> of(CpuProfile cpu, BlockId block) {
    return of(cpu).stream().filter(codec -> codec.block().equals(block)).findFirst();
  }

  public CpuProfile cpu() {
    return cpu;
  }

  public BlockId block() {
    return layout.block();
  }

  /** A new set with every parameter at its default. */
  public ParameterSet defaults() {
    return (ParameterSet) EcoreUtil.create(layout.type());
  }

  /** The parameters that this CPU has, group by group. */
  public List<ParameterInfo> parameters() {
    return layout.type().getEAllAttributes().stream()
        .map(attribute -> ParameterInfo.of(cpu, attribute))
        .filter(ParameterInfo::isAvailable)
        .sorted(Comparator.comparingInt(info -> Annotations.groups().indexOf(info.group())))
        .toList();
  }

  /** Reads any words at all, and reports the faults that need no knowledge of the plant. */
  public Decoded decode(int[] words) {
    return decode(words, Installation.UNKNOWN);
  }

  /** Reads the words as the CPU does at a cold restart. */
  public Decoded decode(int[] words, Installation installation) {
    return layout.decode(words, installation);
  }

  /** Whether the words are a program's own data, which an {@link #edit} would move. */
  public boolean isPlainData(int[] words) {
    return layout.isPlainData(words);
  }

  /** The fault of a CPU that lacks this block; empty if it can do without. */
  public Optional<ParameterFault> whenMissing(Installation installation) {
    if (!installation.multiprocessor()) {
      return Optional.empty();
    }
    Message problem =
        Message.of("parameter-block-missing", "the %s has no %s", cpu.title(), block());
    String allowed = "in a rack of several CPUs it needs one";
    return layout.missingInRack().map(error -> ParameterFault.atWord(0, problem, allowed, error));
  }

  /**
   * Writes a new block.
   *
   * @throws IllegalArgumentException as {@link #edit} does
   */
  public int[] encode(ParameterSet set) {
    return edit(layout.template(), set);
  }

  /**
   * Changes only the words of those parameters in which the set differs from the block. A forbidden
   * combination is written as it is, so that a form can pass through it.
   *
   * @throws IllegalArgumentException if a changed value is one that this CPU does not allow
   */
  public int[] edit(int[] words, ParameterSet set) {
    ParameterSet old = decode(words).set();
    List<EAttribute> changed =
        layout.type().getEAllAttributes().stream()
            .filter(attribute -> !Objects.equals(old.eGet(attribute), set.eGet(attribute)))
            .toList();
    List<Violation> wrong = wrongValues(set, changed);
    if (!wrong.isEmpty()) {
      throw new IllegalArgumentException(wrong.get(0).message());
    }
    return changed.isEmpty() ? words.clone() : layout.edit(words, set, changed);
  }

  /** The format in which each word reads best: KS for text, KF for a number, else KH. */
  public List<ConstantFormat> formats(int[] words) {
    return IntStream.range(0, words.length).mapToObj(layout.formats(words)).toList();
  }

  /** The wrong values and forbidden combinations of a set. */
  public List<Violation> validate(ParameterSet set) {
    return Stream.concat(
            wrongValues(set, layout.type().getEAllAttributes()).stream(),
            layout.combinations(set).stream())
        .toList();
  }

  /** Every parameter of this CPU with its value. */
  public List<Setting> describe(ParameterSet set) {
    return parameters().stream()
        .map(info -> new Setting(info, set.eGet(info.attribute())))
        .toList();
  }

  @Override
  public String toString() {
    return block() + " of the " + cpu.title();
  }

  Map<Violation, CpuError> conflictsInRack(ParameterSet set) {
    return layout.conflictsInRack(set);
  }

  private List<Violation> wrongValues(ParameterSet set, List<EAttribute> attributes) {
    return attributes.stream()
        .flatMap(attribute -> ParameterInfo.of(cpu, attribute).check(set.eGet(attribute)).stream())
        .toList();
  }
}
