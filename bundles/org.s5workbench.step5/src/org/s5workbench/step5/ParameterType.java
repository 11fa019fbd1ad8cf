package org.s5workbench.step5;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The types of a formal parameter, with their word in a function block's head. */
public enum ParameterType {
  INPUT_BIT(0x0280, "I BI", "E BI"),
  INPUT_BYTE(0x0240, "I BY", "E BY"),
  INPUT_WORD(0x0220, "I W", "E W"),
  INPUT_DOUBLE(0x0210, "I D", "E D"),
  OUTPUT_BIT(0x0880, "Q BI", "A BI"),
  OUTPUT_BYTE(0x0840, "Q BY", "A BY"),
  OUTPUT_WORD(0x0820, "Q W", "A W"),
  OUTPUT_DOUBLE(0x0810, "Q D", "A D"),
  DATA_KM(0x0480, "D KM", "D KM"),
  DATA_KH(0x0440, "D KH", "D KH"),
  DATA_KY(0x0420, "D KY", "D KY"),
  DATA_KS(0x0410, "D KS", "D KC"),
  DATA_KG(0x0408, "D KG", "D KG"),
  DATA_KF(0x0404, "D KF", "D KF"),
  DATA_KT(0x0402, "D KT", "D KT"),
  DATA_KC(0x0401, "D KC", "D KZ"),
  TIMER(0x0500, "T", "T"),
  COUNTER(0x0600, "C", "Z"),
  BLOCK(0x0700, "B", "B");

  private final int code;
  private final String english;
  private final String german;

  ParameterType(int code, String english, String german) {
    this.code = code;
    this.english = english;
    this.german = german;
  }

  public static Optional<ParameterType> ofCode(int code) {
    return Arrays.stream(values()).filter(type -> type.code == code).findFirst();
  }

  /** Finds {@code I BI} or {@code ibi}. */
  public static Optional<ParameterType> ofText(String text, Mnemonics mnemonics) {
    String compact = text.replaceAll("\\s", "");
    return Arrays.stream(values())
        .filter(type -> type.text(mnemonics).replace(" ", "").equalsIgnoreCase(compact))
        .findFirst();
  }

  public int code() {
    return code;
  }

  public String text(Mnemonics mnemonics) {
    return mnemonics.pick(english, german);
  }

  /** The format of the actual parameter, if that is a constant. */
  public Optional<ConstantFormat> constantFormat() {
    return english.startsWith("D ")
        ? Optional.of(ConstantFormat.valueOf(english.substring(2)))
        : Optional.empty();
  }

  /** The areas of the actual parameter; none if that is a constant. */
  public List<Area> areas() {
    return switch (this) {
      case INPUT_BIT, OUTPUT_BIT -> List.of(Area.I, Area.Q, Area.F);
      case INPUT_BYTE, OUTPUT_BYTE ->
          List.of(Area.IB, Area.QB, Area.FY, Area.DL, Area.DR, Area.PY, Area.OY);
      case INPUT_WORD, OUTPUT_WORD -> List.of(Area.IW, Area.QW, Area.FW, Area.DW, Area.PW, Area.OW);
      case INPUT_DOUBLE, OUTPUT_DOUBLE -> List.of(Area.ID, Area.QD, Area.FD, Area.DD);
      case TIMER -> List.of(Area.T);
      case COUNTER -> List.of(Area.C);
      case BLOCK -> List.of(Area.DB, Area.FB, Area.OB, Area.PB, Area.SB);
      default -> List.of();
    };
  }

  /** Whether the CPU takes an actual parameter of this area; system data words are among them. */
  public boolean accepts(Area area) {
    boolean word = this == INPUT_WORD || this == OUTPUT_WORD;
    return areas().contains(area) || word && (area == Area.RS || area == Area.RT);
  }

  /** How many words the actual parameter takes in a call. */
  public int words() {
    return this == DATA_KG ? 2 : 1;
  }

  /** Whether the action takes a formal operand of this type. */
  public boolean suits(Action action) {
    boolean bit = this == INPUT_BIT || this == OUTPUT_BIT;
    boolean cell = this == TIMER || this == COUNTER;
    return switch (action) {
      case AND, AND_NOT, OR, OR_NOT -> bit || cell;
      case SET, RESET_BINARY, ASSIGN -> bit;
      case START_PULSE, START_ON_DELAY -> this == TIMER;
      case RESET_DIGITAL, ENABLE, LOAD_FORMAL_BCD -> cell;
      case EXTENDED_PULSE_OR_SET, STORED_ON_DELAY_OR_UP, OFF_DELAY_OR_DOWN -> cell;
      case LOAD -> cell || isNumeric();
      case TRANSFER -> isNumeric();
      case LOAD_FORMAL_WORD -> areas().isEmpty() && this != DATA_KG;
      case LOAD_FORMAL_DOUBLE -> this == DATA_KG;
      case PROCESS -> this == BLOCK;
      default -> false;
    };
  }

  private boolean isNumeric() {
    return compareTo(OUTPUT_DOUBLE) <= 0 && this != INPUT_BIT && this != OUTPUT_BIT;
  }
}
