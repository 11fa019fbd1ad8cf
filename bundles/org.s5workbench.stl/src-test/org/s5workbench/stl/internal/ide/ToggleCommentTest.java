package org.s5workbench.stl.internal.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.s5workbench.model.text.Edit;

class ToggleCommentTest {
  private static String toggled(String text) {
    return Edit.apply("OB 1\n" + text, LineLayout.toggleComment(text, 5)).substring(5);
  }

  @Test
  void allLinesButEmptyOnesGetASemicolonUnlessAllHaveOne() {
    assertEquals(";  :BEC\r\n \r\n;; old\r\n", toggled("  :BEC\r\n \r\n; old\r\n"));
    assertEquals("  :BEC\n\n   old", toggled(";  :BEC\n\n  ; old"));
  }
}
