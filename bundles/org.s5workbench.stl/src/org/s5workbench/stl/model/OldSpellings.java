package org.s5workbench.stl.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.ParameterType;

/** The spellings of the S5-110S manual that later ones have changed. */
final class OldSpellings {
  private record Rule(Pattern old, String current) {
    Rule(String old, String current) {
      this(Pattern.compile("(?i)" + old), current);
    }
  }

  private static final Rule PERIPHERAL_BYTE = new Rule("([LT]) *PB( *\\d+)", "$1 PY$2");
  private static final Rule DATA_BIT = new Rule("(TBN?|PN?|SU|RU) *DW( *\\d+\\.\\d+)", "$1 D$2");
  private static final Map<Mnemonics, List<Rule>> RULES =
      Map.of(
          Mnemonics.GERMAN,
          List.of(PERIPHERAL_BYTE, DATA_BIT),
          Mnemonics.ENGLISH,
          List.of(
              PERIPHERAL_BYTE,
              DATA_BIT,
              new Rule("([LT]) *FB( *\\d+)", "$1 FY$2"),
              new Rule("SR *T( *\\d+)", "SD T$1"),
              new Rule("SU *T( *\\d+)", "SE T$1")));

  private OldSpellings() {}

  /** Today's spelling of a statement that is valid in no other way. */
  static Optional<String> statement(String text, Mnemonics mnemonics) {
    return RULES.get(mnemonics).stream()
        .filter(rule -> rule.old().matcher(text).matches())
        .map(rule -> rule.old().matcher(text).replaceFirst(rule.current()))
        .findFirst();
  }

  /** {@code SI =} is the on-delay in that manual alone; in German it is the pulse. */
  static String formalMnemonic(String mnemonic, Mnemonics mnemonics, CpuProfile cpu) {
    return mnemonics == Mnemonics.ENGLISH
            && cpu == CpuProfile.CPU_110S
            && mnemonic.equalsIgnoreCase("SI")
        ? "SD"
        : mnemonic;
  }

  /** For a byte parameter, FB and PB are the flag and peripheral bytes. */
  static Operand actual(Operand operand, ParameterType type) {
    if (!type.areas().contains(Area.FY) || operand.area() != Area.FB && operand.area() != Area.PB) {
      return operand;
    }
    return Operand.of(operand.area() == Area.FB ? Area.FY : Area.PY, operand.address());
  }
}
