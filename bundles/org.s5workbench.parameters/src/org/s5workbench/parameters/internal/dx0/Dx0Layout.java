package org.s5workbench.parameters.internal.dx0;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.s5workbench.model.ParameterSet;
import org.s5workbench.parameters.CpuError;
import org.s5workbench.parameters.Decoded;
import org.s5workbench.parameters.Installation;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.parameters.ParameterInfo;
import org.s5workbench.parameters.internal.Layout;
import org.s5workbench.parameters.internal.MaskBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.CpuProfile;

/** DX 0: fields, each an identifier byte, a length byte and parameter words. */
abstract class Dx0Layout implements Layout {
  private final CpuProfile cpu;
  private final List<Dx0Parameter> table;

  Dx0Layout(CpuProfile cpu, List<Dx0Parameter> table) {
    this.cpu = cpu;
    this.table = table;
  }

  /** Whether fields and parameters must keep the order of the table, and stand only once. */
  abstract boolean isOrdered();

  abstract CpuError wrongHeader(int expected, int found);

  /** For a word where a field or the end mark should begin. */
  abstract CpuError wrongField(int word);

  /** For a parameter word, or for a parameter word and its argument. */
  abstract CpuError wrongParameter(int fieldHead, int... words);

  /** In the manual's order. */
  List<Dx0Parameter> table() {
    return table;
  }

  List<Dx0Parameter> parametersOf(int field) {
    return table.stream().filter(parameter -> parameter.field() == field).toList();
  }

  ParameterInfo info(Dx0Parameter parameter) {
    return ParameterInfo.of(cpu, parameter.attribute());
  }

  Dx0Reader read(int[] words) {
    return new Dx0Reader(this, words);
  }

  @Override
  public BlockId block() {
    return ParameterCodec.DX0;
  }

  @Override
  public int[] template() {
    return MaskBlock.DX0.empty();
  }

  @Override
  public Decoded decode(int[] words, Installation installation) {
    Dx0Reader reader = read(words);
    return new Decoded(reader.set(), reader.faults());
  }

  @Override
  public IntFunction<ConstantFormat> formats(int[] words) {
    Set<Integer> arguments =
        read(words).fields().stream()
            .flatMap(field -> field.entries().stream())
            .filter(entry -> entry.parameter().length() > 1)
            .map(entry -> entry.end() - 1)
            .collect(Collectors.toSet());
    return at -> MaskBlock.format(at, arguments.contains(at));
  }

  @Override
  public int[] edit(int[] words, ParameterSet wanted, List<EAttribute> changed) {
    int[] edited = words.length < MaskBlock.HEADER_WORDS ? template() : words;
    for (Dx0Parameter parameter : table) {
      Object value = wanted.eGet(parameter.attribute());
      // One parameter may imply another, so what is in force is read again each time.
      Object inForce = decode(edited, Installation.UNKNOWN).set().eGet(parameter.attribute());
      if (changed.contains(parameter.attribute()) || !value.equals(inForce)) {
        edited = new Dx0Writer(this, edited).write(parameter, value);
      }
    }
    return edited;
  }
}
