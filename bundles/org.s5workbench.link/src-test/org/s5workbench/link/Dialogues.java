package org.s5workbench.link;

import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/** Jobs byte by byte, as the programmer sends (&gt;) and receives (&lt;) them. */
final class Dialogues {
  static final BinaryBlock DB16 = new BinaryBlock(new BlockId(BlockType.DB, 16), 0x1003, 0xABCD);
  static final String END = " < 02 > 10 06 < 12 10 03 > 10 06 ";
  static final String DB16_HEADER = " 70 70 41 10 10 80 00 00 00 00 07 ";
  static final String READ_DB16 = ask("06", "01 10 10", "00" + DB16_HEADER + "10 10 03 AB CD");
  static final String READ_ABSENT = ask("06", "04 07", "14");
  static final String WRITE_DB16 =
      start("08")
          + "> 01 10 10 00 07 10 03 < 10 06 < 02 > 10 06 < 09 10 03 > 10 06"
          + " > 02 < 10 06 > 00 70 70 01 10 10 80 00 00 00 00 07 10 10 03 AB CD 10 04 < 10 06"
          + END;
  static final String READ_FLAGS = read("EE 10 10 EE 11", "12 34");

  /** Both readings, of a small CPU with short lists, in the least bytes that libnodave takes. */
  static final String PARAMETERS =
      parameters(
          "EF 00 EF 80 EE 00 EC 00 ED 00 EA 00",
          "00 22 00 00 00 04 00 04 00 04 00 00 00 00",
          "00 01");

  static final String LIST_WITH_DB16 = ask("1B", "01", "00" + " 00 00".repeat(16) + " 01 0A");

  private Dialogues() {}

  static String start(String function) {
    return " > 02 < 10 06 > " + function + " < 02 > 10 06 < 16 10 03 > 10 06 ";
  }

  static String frame(String data) {
    return " < 02 > 10 06 < " + data + " 10 03 > 10 06 ";
  }

  static String tell(String function, String arguments) {
    return start(function) + "> " + arguments + " 10 04 < 10 06" + END;
  }

  static String ask(String function, String arguments, String answer) {
    return start(function) + "> " + arguments + " 10 04 < 10 06" + frame(answer) + END;
  }

  static String refused(String function, String arguments) {
    return start(function) + "> " + arguments + " 10 04 < 10 15 ";
  }

  static String read(String addresses, String data) {
    return ask("04", addresses, "00 00 00 00 00 " + data);
  }

  static String parameters(String areas, String lists, String type) {
    return ask(
            "18",
            "",
            "00 00 00 00 00 %s 00 00 00 00 00 00 %s 00 00 %s 00 00 00 00"
                .formatted(areas, lists, type))
        .repeat(2);
  }
}
