package org.s5workbench.ui.link.download;

import java.util.ArrayList;
import java.util.List;
import org.s5workbench.link.DownloadResult;
import org.s5workbench.link.DownloadResult.Outcome;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.ui.link.PlcIcon;

/** How a download has ended, in the words of its dialog. */
record Report(String link, DownloadResult result) {
  String textOf(BlockId id) {
    return switch (result.outcomes().get(id)) {
      case IN_DOUBT -> "failed: what the PLC holds is not known";
      case LIVE -> "written, but reads back differently in " + result.liveWords().get(id);
      case NOT_WRITTEN -> "not written";
      case VERIFIED -> "written and verified";
    };
  }

  PlcIcon iconOf(BlockId id) {
    return switch (result.outcomes().get(id)) {
      case IN_DOUBT, LIVE -> PlcIcon.DIFFERENT;
      case NOT_WRITTEN -> PlcIcon.NOT_COMPARED;
      case VERIFIED -> PlcIcon.SAME;
    };
  }

  boolean isBad() {
    return result.failure().isPresent() || result.hasStopped();
  }

  boolean isFlawless() {
    return !isBad()
        && result.liveWords().isEmpty()
        && result.notes().isEmpty()
        && result.alarm().isEmpty();
  }

  String summary() {
    List<String> parts = new ArrayList<>();
    result.alarm().ifPresent(parts::add);
    parts.add(progress());
    result.failure().ifPresent(parts::add);
    parts.addAll(result.notes());
    parts.add(
        "Mode before: %s. Mode after: %s.".formatted(result.modeBefore(), result.modeAfter()));
    result.backup().ifPresent(file -> parts.add("The old blocks are in " + file));
    return String.join("\n\n", parts);
  }

  private String progress() {
    String all = Message.count(result.outcomes().size(), "block");
    if (result.failure().isEmpty()) {
      return result.liveWords().isEmpty()
          ? "Wrote %s to %s, and read each one back.".formatted(all, link)
          : "Wrote %s to %s. Some data words could not be verified; check that the program writes them."
              .formatted(all, link);
    } else if (result.blocks(Outcome.NOT_WRITTEN).size() == result.outcomes().size()) {
      return "The PLC is unchanged.";
    }
    return "The download stopped with %d of %s verified. The PLC may now hold old and new blocks side by side."
        .formatted(result.blocks(Outcome.VERIFIED).size(), all);
  }
}
