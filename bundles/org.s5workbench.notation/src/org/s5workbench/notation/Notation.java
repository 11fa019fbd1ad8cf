package org.s5workbench.notation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.analysis.references.WrittenOperand;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.Symbols;

/** Reads and writes variables and their values as users spell them. */
public record Notation(Mnemonics mnemonics, CodePage codePage, Symbols symbols) {

  /** A symbol may hold anything, so an operand ends only where the rest of the line fits. */
  public static final String OPERAND = "-\\s*(?:'[^']*')++|.+?";

  /** An equals sign or the word "in" still belongs to the symbol, unless it is quoted. */
  public static final String VALUE = "(?![^']*\\sin\\s)[^=']+?(?:'.*')?";

  private static final Pattern ASSIGNMENT =
      Pattern.compile("(%s)\\s*=\\s*(%s)".formatted(OPERAND, VALUE));

  /** In the mnemonics of the program's listings. */
  public static Notation of(Program program) {
    return of(
        program,
        program.text().sources().stream()
            .map(Source::mnemonics)
            .findFirst()
            .orElse(Mnemonics.ENGLISH));
  }

  /** With the code page and the symbols of a program. */
  public static Notation of(Program program, Mnemonics mnemonics) {
    return new Notation(mnemonics, program.text().codePage(), program.symbols());
  }

  /** Reads {@code I 1.0}, {@code -Start}, {@code DB 10 DW 3} or {@code -Recipe DW 3}. */
  public Variable variable(String text) throws NotationException {
    String spelled = text.strip();
    List<WrittenOperand> parts = WrittenOperand.parts(spelled, mnemonics, symbols);
    if (parts.size() > 1) {
      return data(operand(parts.get(0).text()), parts.get(1).text());
    }
    Operand operand = operand(spelled);
    if (operand.area().isData()) {
      throw new NotationException(
          Message.of(
              "data-without-block",
              "data needs its block; write it like DB 10 %s",
              operand.format(mnemonics)));
    }
    if (operand.block().isPresent()) {
      throw new NotationException(
          Message.of(
              "block-has-no-value",
              "%s is a block, which has no value; write an operand like DB 10 DW 3",
              spelled));
    }
    return Variable.of(operand);
  }

  private Variable data(Operand block, String text) throws NotationException {
    Operand operand = operand(text);
    if (!operand.area().isData()) {
      throw new NotationException(
          Message.of(
              "not-a-data-word",
              "%s is not in a data block; allowed are D, DL, DR, DW and DD",
              text.strip()));
    }
    return Variable.of(block.block().orElseThrow(), operand);
  }

  /** Reads an operand or a symbol, whose hyphen may be left out unless it looks like an operand. */
  public Operand operand(String text) throws NotationException {
    String spelled = text.strip();
    WrittenOperand written = WrittenOperand.of(spelled, mnemonics, symbols);
    if (written.symbol().isPresent()) {
      return written.operand().orElseThrow();
    }
    if (spelled.startsWith("-")) {
      throw new NotationException(
          Message.of(
              "unknown-symbol",
              "the symbol %s is not in the symbol table",
              spelled.substring(1).strip()));
    }
    // A long data block has more words than a statement can address.
    Optional<Operand> farData = written.operand().filter(Notation::isFarData);
    return farData.isPresent() ? farData.get() : Operand.parse(spelled, mnemonics);
  }

  /** Empty unless the text names a block, by its number or its symbol. */
  public Optional<BlockId> block(String text) {
    try {
      return operand(text).block();
    } catch (NotationException noOperand) {
      return Optional.empty();
    }
  }

  public boolean isSymbol(String text) {
    return WrittenOperand.of(text, mnemonics, symbols).symbol().isPresent();
  }

  private static boolean isFarData(Operand operand) {
    Area area = operand.area();
    return area.isData()
        && operand.address() <= Short.MAX_VALUE
        && operand.hasBit() == (area == Area.D)
        && operand.bit() <= area.lastBit();
  }

  /** The bits of a decimal number or a STEP 5 constant, which must fit the variable. */
  public int value(String text, Variable variable) throws NotationException {
    Width width = Width.of(variable, this);
    return Literal.parse(text, width, this).toStoreIn(width);
  }

  /** The same for something that is no operand, such as a register; messages call it by name. */
  public int value(String text, String name, int bits) throws NotationException {
    return Literal.parse(text, new Width(name, bits), this).bits();
  }

  /** Reads {@code I 1.0 = 1}. */
  public Assignment assignment(String text) throws NotationException {
    Matcher match = ASSIGNMENT.matcher(text.strip());
    if (!match.matches()) {
      throw new NotationException(
          Message.of("not-an-assignment", "write OPERAND=VALUE, as in 'FW 10=5'"));
    }
    Variable variable = variable(match.group(1));
    return new Assignment(variable, value(match.group(2), variable));
  }

  /** The variable's absolute address. */
  public String format(Variable variable) {
    return variable.dataBlock().map(block -> block + " ").orElse("")
        + variable.operand().format(mnemonics);
  }

  /** A value of the variable, as in {@code 255 (KH 00FF)}. */
  public String format(int value, Variable variable) {
    return Width.of(variable, this).format(value);
  }
}
