package org.s5workbench.stl.internal.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.TokenKind;

class ColouringTest {
  @Test
  void eachLineGetsTheTokensThatAScanOfEverythingGivesIt() {
    String call = " :JU FB 1\nNAME :X\n" + "P :KF +1 ; one\n".repeat(40) + "M1 :A -B\n";
    String text =
        "; top\nPB 1\n" + call.repeat(3) + "DB 2 ; data\n" + "0: KH = 0000; c\n".repeat(90);
    for (ListingLine line : new ScannedListing(text).lines()) {
      assertEquals(
          line.tokens().stream().filter(token -> token.kind() != TokenKind.SEGMENT_START).toList(),
          Colouring.tokens(text, line.start(), line.end()));
    }
  }
}
