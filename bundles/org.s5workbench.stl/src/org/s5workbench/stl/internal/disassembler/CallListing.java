package org.s5workbench.stl.internal.disassembler;

import java.util.Optional;
import org.s5workbench.step5.ActualParameters;
import org.s5workbench.step5.Constant;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.step5.code.StatementWords;
import org.s5workbench.stl.internal.assembler.Environment;
import org.s5workbench.stl.model.Layout;
import org.s5workbench.stl.model.Spelling;

/** Writes the NAME line and actual parameters of a call. */
final class CallListing {
  private final ListingWriter writer;
  private final Mnemonics mnemonics;
  private final Environment environment;

  CallListing(ListingWriter writer, Mnemonics mnemonics, Environment environment) {
    this.writer = writer;
    this.mnemonics = mnemonics;
    this.environment = environment;
  }

  void write(StatementWords call) {
    int[] words = call.actuals();
    Optional<FunctionHead> head =
        call.instruction().operand().flatMap(Operand::block).flatMap(environment::head);
    writer.displayedLine(
        Layout.parameter("NAME", Spelling.text(head.map(FunctionHead::name).orElse(""))));
    if (head.isPresent() && head.get().actualWords() == words.length) {
      int at = 0;
      for (FunctionHead.Parameter formal : head.get().parameters()) {
        writer.displayedLine(
            Layout.parameter(Spelling.name(formal.name()), actual(formal.type(), words, at)));
        at += formal.type().words();
      }
    } else {
      // Only the callee's head says whether a word is an operand or a constant.
      for (int at = 0; at < words.length; at++) {
        writer.displayedLine(
            Layout.parameter("P" + (at + 1), constant(ConstantFormat.KH, words[at])));
      }
    }
  }

  private String actual(ParameterType type, int[] words, int at) {
    Optional<ConstantFormat> format = type.constantFormat();
    if (format.isPresent()) {
      return constant(
          format.get(), type.words() == 2 ? words[at] << 16 | words[at + 1] : words[at]);
    }
    return ActualParameters.decode(words[at])
        .map(
            operand ->
                environment
                    .symbols()
                    .nameOf(operand)
                    .map(Spelling::symbol)
                    .orElse(operand.format(mnemonics)))
        .orElse(constant(ConstantFormat.KH, words[at]));
  }

  private String constant(ConstantFormat format, int value) {
    return new Constant(format, value).format(mnemonics, environment.codePage());
  }
}
