package org.s5workbench.parameters.internal.list;

import org.s5workbench.parameters.CpuError;

/** The system messages of the CPU 948 for DB 1 (tables 8-10 and 8-12). */
public final class ListRules948 extends ListRules {
  @Override
  boolean allowsRepeatedIdentifiers() {
    return false;
  }

  @Override
  CpuError wrongHeader(int expected, int found) {
    return new CpuError("FDB1", 0x3906, expected, found, 0);
  }

  @Override
  CpuError error(ListFault fault, int identifier, int value) {
    int code =
        switch (fault) {
          case REPEATED_IDENTIFIER -> 0x3A07;
          case NUMBER_WITHOUT_LIST -> 0x3B07;
          case NO_MODULE -> 0x3C07;
          case ADDRESS_TOO_HIGH, UNKNOWN_IDENTIFIER, TIMERS -> 0x3D07;
          case TOO_MANY, NO_END -> 0x3E07;
        };
    return new CpuError("FDB1", code, identifier, value, 0xFFFF);
  }

  @Override
  CpuError missing() {
    return new CpuError("KDB1", 0x3806, 0, 0, 0);
  }
}
