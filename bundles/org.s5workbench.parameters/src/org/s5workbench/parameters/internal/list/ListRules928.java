package org.s5workbench.parameters.internal.list;

import org.s5workbench.parameters.ByteList;
import org.s5workbench.parameters.CpuError;

/** The error identifiers of the CPUs 928 and 928B for DB 1 (table 5-11). */
public final class ListRules928 extends ListRules {
  @Override
  CpuError wrongHeader(int expected, int found) {
    return new CpuError("DB1-FE", 0x0410, found);
  }

  @Override
  CpuError error(ListFault fault, int identifier, int value) {
    // The codes of the four lists follow each other in the order of the enum.
    int list = list(identifier).map(ByteList::ordinal).orElse(0);
    int code =
        switch (fault) {
          case TOO_MANY -> 0x0411 + list;
          case TIMERS -> 0x0415;
          case NO_MODULE -> 0x0419 + list;
          default -> 0x0410;
        };
    return new CpuError("DB1-FE", code, value);
  }

  @Override
  CpuError missing() {
    return wrongHeader(0, 0);
  }
}
