package org.s5workbench.editing.parameters;

import java.util.List;
import java.util.Optional;
import org.s5workbench.parameters.ParameterInfo;
import org.s5workbench.project.RackPlan;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;

/** Short ways to make and change drafts. */
final class Drafts {
  private Drafts() {}

  static ProjectContext alone(CpuProfile cpu, Mnemonics mnemonics) {
    return new ProjectContext(cpu, mnemonics, CodePage.DOS_437, RackPlan.ALONE, Optional.empty());
  }

  static ParameterDraft of(CpuProfile cpu, String text) {
    return of(alone(cpu, Mnemonics.ENGLISH), text);
  }

  static ParameterDraft of(ProjectContext around, String text) {
    return new ParameterDraft(BlockListing.allIn(text, around).get(0));
  }

  static ParameterInfo parameter(ParameterDraft draft, String label) {
    return draft.codec().parameters().stream()
        .filter(info -> info.label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  static ParameterDraft with(ParameterDraft draft, String label, String typed)
      throws NotationException {
    return draft.with(parameter(draft, label), typed);
  }

  static List<String> errorsAt(ParameterDraft draft, String label) {
    return draft.errorsAt(parameter(draft, label).attribute());
  }
}
