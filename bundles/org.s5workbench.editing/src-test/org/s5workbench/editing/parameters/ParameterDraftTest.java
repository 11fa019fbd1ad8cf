package org.s5workbench.editing.parameters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.parameters.ParameterInfo;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;

class ParameterDraftTest {
  private static final String EMPTY_DX0 = "DX 0\n 0: KS = 'MASKX0';\n 3: KH = EEEE;\n";

  @Test
  void everyChoiceAndLimitOfEveryParameterCanBeEntered() throws NotationException {
    for (CpuProfile cpu : CpuProfile.values()) {
      ProjectContext around = Drafts.alone(cpu, Mnemonics.ENGLISH);
      for (ParameterCodec codec : ParameterCodec.of(cpu)) {
        ParameterDraft draft = Drafts.of(around, ParameterDraft.newListing(codec, around));
        assertEquals(List.of(), draft.findings());
        for (ParameterInfo parameter : codec.parameters()) {
          for (String typed : samples(parameter)) {
            draft = draft.with(parameter, typed);
            assertEquals(parameter.parse(typed), draft.value(parameter.attribute()));
          }
        }
      }
    }
  }

  private static List<String> samples(ParameterInfo parameter) {
    if (!parameter.choices().isEmpty()) {
      return parameter.choices().stream().map(parameter::format).toList();
    }
    return switch (parameter.attribute().getEType().getName()) {
      case "Location" -> List.of("DB10DW4", "", "FY20");
      case "ClockSetting" -> List.of("2 05.04. 15:XX:00");
      case "OperatingHours" -> List.of("000010:30:00");
      case "EndCharacters" -> List.of("13 10");
      case "EString" -> List.of("Tom's $1B; # ü $\"");
      default ->
          parameter.ranges().stream()
              .flatMap(range -> Stream.of(range.last(), range.first()))
              .map(String::valueOf)
              .toList();
    };
  }

  @Test
  void theValueThatIsInForceChangesNothing() throws NotationException {
    ParameterDraft draft = Drafts.of(CpuProfile.CPU_948, EMPTY_DX0);
    assertSame(draft, Drafts.with(draft, "Cycle monitoring time", " 200"));
  }

  @Test
  void aForbiddenCombinationIsWrittenAndShownAtItsField() throws NotationException {
    ParameterDraft draft =
        Drafts.with(Drafts.of(CpuProfile.CPU_948, EMPTY_DX0), "System interrupt E", "priority 1");
    assertEquals(
        List.of("process interrupts by IB 0 are on; they must be off with system interrupts"),
        Drafts.errorsAt(draft, "Process interrupts by IB 0"));
    assertEquals(List.of(), Drafts.with(draft, "Process interrupts by IB 0", "off").findings());
  }

  @Test
  void aChangeThatWouldDropOtherSettingsIsRefused() {
    ParameterDraft draft =
        Drafts.of(CpuProfile.CPU_945, "DB 1\n 0: KS = 'DB1 ASC: BDR 300 ; END';\n");
    assertEquals(
        "a driver has parameters, but none is chosen; choose one, or 'deactivated' to keep the parameters unused",
        assertThrows(NotationException.class, () -> Drafts.with(draft, "Driver", "not set"))
            .getMessage());
  }

  @Test
  void aFaultIsLocatedInTheFileAndUnknownWordsSurviveAnEdit() throws NotationException {
    ParameterDraft draft =
        Drafts.of(
            CpuProfile.CPU_928B,
            "PB 1\n :BE\n\n\n; set-up\nDX 0\n 0: KS = 'MASKX0';\n 3: KH = 0201;\n 4: KH = 7777;\n 5: KH = EEEE;\n");
    assertEquals("DW 4", draft.findings().get(0).place());
    assertEquals(9, draft.findings().get(0).line());
    assertTrue(
        Drafts.with(draft, "Cycle monitoring time", "99").text().contains(" 4: KH = 7777;\n"));
  }

  @Test
  void ordinaryDataInDb1AreNotMovedByParameters() {
    ParameterDraft draft = Drafts.of(CpuProfile.CPU_944, "DB 1\n 0: KF = +120;\n 1: KF = 0;\n");
    assertTrue(draft.obstacle().orElseThrow().contains("ordinary data"));
    assertThrows(NotationException.class, () -> Drafts.with(draft, "Restart delay", "50"));
  }

  @Test
  void aListingWithErrorsIsNotChanged() {
    ParameterDraft draft = Drafts.of(CpuProfile.CPU_948, EMPTY_DX0.replace("EEEE", "EEEG"));
    assertEquals("Line 3", draft.findings().get(0).place());
    assertThrows(NotationException.class, () -> Drafts.with(draft, "Basic clock", "50"));
  }
}
