package org.s5workbench.debug.internal.inspect;

import java.util.Optional;
import org.s5workbench.notation.Notation;
import org.s5workbench.sim.Register;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.model.NameIndex;

/** What the user can name in a watch expression or a condition. */
public sealed interface Expression {
  /** Reads a register, a formal operand, an operand, a symbol or a data block. */
  static Expression parse(String text, Notation notation) throws NotationException {
    String spelled = text.strip();
    if (spelled.startsWith("=")) {
      return new Formal(spelled.substring(1).strip());
    }
    for (Register register : Register.values()) {
      if (register.name().equalsIgnoreCase(spelled.replace(" ", ""))) {
        return new OfRegister(register);
      }
    }
    try {
      return new Absolute(notation.variable(spelled));
    } catch (NotationException noVariable) {
      return inFrame(spelled, notation).orElseThrow(() -> noVariable);
    }
  }

  private static Optional<Expression> inFrame(String text, Notation notation) {
    try {
      Operand operand = notation.operand(text);
      return operand.area().isData()
          ? Optional.of(new InOpenBlock(operand))
          : operand.block().filter(id -> id.type().isData()).map(DataBlock::new);
    } catch (NotationException e) {
      return Optional.empty();
    }
  }

  Cell cell(Scope scope) throws SimulationException;

  Row row(Scope scope) throws SimulationException;

  /** As in {@code FW 10} and {@code DB 10 DW 3}. */
  record Absolute(Variable variable) implements Expression {
    @Override
    public Cell cell(Scope scope) {
      return scope.cell(variable);
    }

    @Override
    public Row row(Scope scope) {
      return new OperandRows(scope).of(variable);
    }
  }

  /** As in {@code DW 3}. */
  record InOpenBlock(Operand operand) implements Expression {
    @Override
    public Cell cell(Scope scope) throws SimulationException {
      return scope.cell(operand);
    }

    @Override
    public Row row(Scope scope) {
      return new OperandRows(scope).of(operand, scope.dataBlock());
    }
  }

  /** As in {@code DB 10}. */
  record DataBlock(BlockId block) implements Expression {
    @Override
    public Cell cell(Scope scope) throws SimulationException {
      throw new SimulationException(block + " has no value; name one of its words");
    }

    @Override
    public Row row(Scope scope) throws SimulationException {
      if (scope.cpu().block(block).isEmpty()) {
        throw new SimulationException(block + " is not loaded");
      }
      return new OperandRows(scope).dataBlock(block);
    }
  }

  /** As in {@code ACCU 1}. */
  record OfRegister(Register register) implements Expression {
    @Override
    public Cell cell(Scope scope) {
      return new Cell.OfRegister(scope.cpu().index(), register);
    }

    @Override
    public Row row(Scope scope) {
      return new CpuRows(scope).register(register);
    }
  }

  /** As in {@code =STRT}. */
  record Formal(String name) implements Expression {
    @Override
    public Cell cell(Scope scope) throws SimulationException {
      Scope.Binding binding = binding(scope);
      if (binding.constant().isPresent()) {
        return new Cell.Fixed(binding.constant().get());
      }
      return scope.cell(
          binding
              .operand()
              .filter(operand -> operand.block().isEmpty())
              .orElseThrow(() -> new SimulationException("=" + name + " has no value")));
    }

    @Override
    public Row row(Scope scope) throws SimulationException {
      return new OperandRows(scope).of(binding(scope));
    }

    private Scope.Binding binding(Scope scope) throws SimulationException {
      var byName = new NameIndex<Scope.Binding>();
      scope.bindings().forEach(binding -> byName.add(binding.parameter().name(), binding));
      return byName
          .find(name)
          .orElseThrow(() -> new SimulationException("this block has no parameter " + name));
    }
  }
}
