package org.s5workbench.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.s5workbench.analysis.code.CallContext;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.analysis.references.CallContexts;
import org.s5workbench.analysis.references.CallStructure;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.analysis.references.ReferenceFinder;
import org.s5workbench.analysis.warnings.AddressingErrors;
import org.s5workbench.analysis.warnings.Checks;
import org.s5workbench.analysis.warnings.Environment;
import org.s5workbench.analysis.warnings.Warning;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;

/**
 * What the machine code tells about a program. Immutable. Lines with errors give no code, and so no
 * references. Blocks that a kept compiler did not assemble again are not decoded again.
 */
public final class Analysis {
  private final Program program;
  private final CallStructure calls;
  private final List<Reference> references = new ArrayList<>();

  private Analysis(Program program) {
    this.program = program;
    calls = new CallStructure(program);
    Map<BlockId, CallContext> contexts = CallContexts.of(calls);
    for (BlockId id : calls.logicBlocks()) {
      new ReferenceFinder(
              program, program.block(id).orElseThrow(), contexts.get(id), references::add)
          .find();
    }
  }

  public static Analysis of(Program program) {
    return new Analysis(program);
  }

  public Program program() {
    return program;
  }

  /** In the order of the blocks and their statements. */
  public List<Reference> references() {
    return Collections.unmodifiableList(references);
  }

  /** All that {@link Reference#match} the address: exact ones, overlapping ones, possible ones. */
  public List<Reference> referencesTo(Address address) {
    return references.stream()
        .filter(reference -> reference.match(address).isPresent())
        .sorted(Comparator.comparing(reference -> reference.match(address).orElseThrow()))
        .toList();
  }

  /** Those that a line of a listing makes. */
  public List<Reference> referencesAt(String file, int line) {
    return references.stream()
        .filter(reference -> reference.site().code().line() == line)
        .filter(reference -> reference.site().compiled().source().name().equals(file))
        .toList();
  }

  /**
   * An operand of a line; a data word is that of the block that is open there, if that is known.
   */
  public Address addressAt(String file, int line, Operand operand) {
    return new Address(
        referencesAt(file, line).stream()
            .filter(reference -> reference.operand().equals(Optional.of(operand)))
            .flatMap(reference -> reference.target().dataBlocks().only().stream())
            .findFirst(),
        operand);
  }

  /** The block that a line of a listing belongs to. */
  public Optional<CompiledBlock> blockAt(String file, int line) {
    return program.blocks().stream()
        .filter(block -> block.source().name().equals(file))
        .filter(block -> block.lineRange().first() <= line && line <= block.lineRange().last())
        .findFirst();
  }

  /** What is named at a place in a listing; line and column count from 1. */
  public Optional<Selection> selectionAt(String file, int line, int column) {
    return blockAt(file, line).flatMap(block -> new SelectionFinder(this, block, line).at(column));
  }

  /** Reads an address in the language of the program, with its symbols. */
  public Address parse(String text) throws NotationException {
    return Address.parse(text, mnemonics(), program.symbols());
  }

  /** The language of the program's listings. */
  public Mnemonics mnemonics() {
    return program.text().sources().stream()
        .map(Source::mnemonics)
        .findFirst()
        .orElse(Mnemonics.ENGLISH);
  }

  public CallStructure calls() {
    return calls;
  }

  /** The bytes of I, Q, F and S, the timers and the counters that the program names, sorted. */
  public List<Usage> usage() {
    return Usage.of(references);
  }

  public MemoryUse memory() {
    return MemoryUse.of(program);
  }

  /** The bytes that the program needs in the process image of {@code Area.I} or {@code Area.Q}. */
  public Set<Integer> imageBytes(Area space) {
    return references.stream()
        .flatMapToInt(found -> AddressingErrors.bytes(found, space))
        .boxed()
        .collect(Collectors.toSet());
  }

  /**
   * As {@link #warnings(Set, Environment)}, where the parameter blocks are not read.
   *
   * @param foreignFlags the flag bytes that other CPUs or modules write
   */
  public List<Problem> warnings(Set<Warning> checks, Set<Integer> foreignFlags) {
    Set<Operand> bytes =
        foreignFlags.stream().map(at -> Operand.of(Area.FY, at)).collect(Collectors.toSet());
    return warnings(checks, new Environment(bytes, Optional.empty()));
  }

  /**
   * The findings of these checks; none while the program has errors, since its code has gaps then.
   */
  public List<Problem> warnings(Set<Warning> checks, Environment environment) {
    return Checks.run(this, checks, environment);
  }
}
