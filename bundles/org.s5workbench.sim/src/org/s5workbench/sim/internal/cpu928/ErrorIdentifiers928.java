package org.s5workbench.sim.internal.cpu928;

import java.util.List;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.OperandShape;

/** The error identifiers that depend on the failed statement (tables 5-17 to 5-27). */
final class ErrorIdentifiers928 {
  private ErrorIdentifiers928() {}

  static int ofSubstitution(Statement s) {
    return switch (s.action) {
      case PROCESS -> s.area == null ? 0x1803 : s.area == Area.RS ? 0x1801 : 0x1802;
      case PROCESS_INDIRECT -> 0x1803;
      case LOAD, TRANSFER, LOAD_FORMAL_WORD, LOAD_FORMAL_DOUBLE -> 0x1804;
      case AND, AND_NOT, OR, OR_NOT, ASSIGN, SET, RESET_BINARY -> 0x1805;
      default -> 0x1806;
    };
  }

  /** Whether the word is SLW, SRW, LIR or TIR with a number above 15. */
  static boolean hasWideOperand(Statement s) {
    return List.of(0x61, 0x69, 0x40, 0x48).contains(s.firstWord >> 8);
  }

  static int ofOperation(Statement s) {
    return switch (s.firstWord >> 8) {
      case 0x68 -> 0x1812;
      case 0x78 -> 0x1813;
      case 0x70 -> 0x1814;
      case 0x60 -> 0x1815;
      default -> 0x1811;
    };
  }

  static int ofOperand(Statement s) {
    if (s.instruction.operation().shape() instanceof OperandShape.Formal) {
      return s.action == Action.PROCESS || s.action == Action.LOAD_FORMAL_DOUBLE ? 0x1836 : 0x1835;
    }
    return switch (s.action) {
      case GENERATE_DB, GENERATE_DX -> 0x183C;
      case SHIFT_LEFT_DOUBLE, SHIFT_SIGNED_DOUBLE, ROTATE_LEFT, ROTATE_RIGHT -> 0x1832;
      case SEMAPHORE_SET, SEMAPHORE_RELEASE -> 0x1834;
      default -> s.area == null ? 0x1833 : ofArea(s);
    };
  }

  private static int ofArea(Statement s) {
    return switch (s.area) {
      case DB -> 0x1821;
      case OB -> s.value == 0 ? 0x182B : 0x182C;
      case DX -> 0x182D;
      case IW, QW -> 0x182F;
      case FD -> 0x1830;
      case ID, QD -> 0x1831;
      case S -> s.operand().bit() > 7 ? 0x1838 : 0x1837;
      case SY -> 0x1839;
      case SW -> 0x183A;
      case SD -> 0x183B;
      default -> 0x182E;
    };
  }

  static int ofDataAccess(Statement s) {
    int first = s.action == Action.TRANSFER ? 0x1A12 : 0x1A16;
    return switch (s.area) {
      case D -> 0x1A11;
      case DR -> first;
      case DL -> first + 1;
      case DW -> first + 2;
      default -> first + 3;
    };
  }

  /** The identifiers of the global memory and of the pages go by 1, 2 or 4 addresses. */
  static int ofAddress(Statement s) {
    return switch (s.action) {
      case LOAD_LOCAL_WORD, TRANSFER_LOCAL_WORD -> 0x1A50;
      case LOAD_LOCAL_DOUBLE, TRANSFER_LOCAL_DOUBLE -> 0x1A51;
      case TEST_SET_GLOBAL -> 0x1A52;
      case TEST_SET_PAGE -> 0x1A55;
      case LOAD_WORDWISE, TRANSFER_WORDWISE -> ofBytes(s) - 1;
      default -> ofBytes(s);
    };
  }

  private static int ofBytes(Statement s) {
    return (s.keyword().charAt(0) == 'G' ? 0x1A52 : 0x1A55) + "BWD".indexOf(s.keyword().charAt(1));
  }
}
