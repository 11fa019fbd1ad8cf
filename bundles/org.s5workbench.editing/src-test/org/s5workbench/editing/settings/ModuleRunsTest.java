package org.s5workbench.editing.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Modules;
import org.s5workbench.step5.NotationException;

class ModuleRunsTest {
  @Test
  void aNewModuleFollowsThoseOfItsKind() throws Exception {
    assertEquals("IB 0..3", ModuleRuns.addAfter(null, -1).format(Mnemonics.ENGLISH));
    Modules modules = Modules.parse("QB 4..5 IB 20 QB 8", Mnemonics.ENGLISH);
    assertEquals(
        "QB 4..5 QB 9..10 IB 20 QB 8", ModuleRuns.addAfter(modules, 0).format(Mnemonics.ENGLISH));
  }

  @Test
  void withoutItsLastModuleEveryAddressOfARackAnswers() throws Exception {
    assertNull(ModuleRuns.remove(Modules.parse("IB 0 QB 0", Mnemonics.ENGLISH), List.of(0, 1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "256", "", "x", "-4"})
  void aByteMustBeInRange(String text) {
    assertThrows(NotationException.class, () -> ModuleRuns.parseByte(text, 4));
  }
}
