package org.s5workbench.debug.internal.source;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Symbols;

/** The inputs and outputs that a program or its symbol table names, sorted by address. */
public record IoPoints(List<Operand> inputs, List<Operand> outputs) {
  private static final Set<Area> INPUTS = EnumSet.of(Area.I, Area.IB, Area.IW, Area.ID);
  private static final Set<Area> OUTPUTS = EnumSet.of(Area.Q, Area.QB, Area.QW, Area.QD);
  private static final Set<Area> PERIPHERY = EnumSet.range(Area.PY, Area.OW);
  private static final Comparator<Operand> BY_ADDRESS =
      Comparator.comparing((Operand operand) -> operand.area().compareTo(Area.PW) > 0)
          .thenComparingInt(Operand::address)
          .thenComparing(Comparator.naturalOrder());

  static IoPoints of(Program program, List<Reference> references) {
    Set<Operand> inputs = new TreeSet<>(BY_ADDRESS);
    Set<Operand> outputs = new TreeSet<>(BY_ADDRESS);
    for (Reference use : references) {
      use.operand().filter(it -> isOf(INPUTS, it, use.reads())).ifPresent(inputs::add);
      use.operand().filter(it -> isOf(OUTPUTS, it, use.writes())).ifPresent(outputs::add);
    }
    for (Symbols.Entry symbol : program.symbols().entries()) {
      Operand operand = symbol.operand();
      // The address of a peripheral word does not tell its direction; only its use does.
      boolean either =
          isPeriphery(operand.area()) && !inputs.contains(operand) && !outputs.contains(operand);
      if (either || INPUTS.contains(operand.area())) {
        inputs.add(operand);
      }
      if (either || OUTPUTS.contains(operand.area())) {
        outputs.add(operand);
      }
    }
    return new IoPoints(onCpu(inputs, program.cpu()), onCpu(outputs, program.cpu()));
  }

  private static boolean isOf(Set<Area> image, Operand operand, boolean inThatDirection) {
    return image.contains(operand.area()) || isPeriphery(operand.area()) && inThatDirection;
  }

  public IoPoints plus(List<Operand> moreInputs, List<Operand> moreOutputs) {
    return new IoPoints(joined(inputs, moreInputs), joined(outputs, moreOutputs));
  }

  private static List<Operand> joined(List<Operand> some, List<Operand> more) {
    return Stream.concat(some.stream(), more.stream()).distinct().sorted(BY_ADDRESS).toList();
  }

  private static List<Operand> onCpu(Set<Operand> operands, CpuProfile cpu) {
    return operands.stream()
        .filter(
            it -> cpu.range(it.area()).filter(range -> range.contains(it.address())).isPresent())
        .toList();
  }

  /** The bits of the process image that an operand covers; none if it lies elsewhere. */
  public static List<Operand> imageBits(Operand operand) {
    if (!isInputImage(operand.area()) && !isOutputImage(operand.area())) {
      return List.of();
    }
    Area area = isInputImage(operand.area()) ? Area.I : Area.Q;
    return operand.hasBit()
        ? List.of(operand)
        : IntStream.range(0, operand.area().bits())
            .mapToObj(
                bit -> new Operand(area, operand.address() + bit / Byte.SIZE, bit % Byte.SIZE))
            .toList();
  }

  public static boolean isPeriphery(Area area) {
    return PERIPHERY.contains(area);
  }

  public static boolean isInputImage(Area area) {
    return INPUTS.contains(area);
  }

  public static boolean isOutputImage(Area area) {
    return OUTPUTS.contains(area);
  }
}
