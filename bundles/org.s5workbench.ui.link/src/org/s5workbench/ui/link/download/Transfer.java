package org.s5workbench.ui.link.download;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.SubMonitor;
import org.s5workbench.link.Download;
import org.s5workbench.link.DownloadPlan;
import org.s5workbench.link.DownloadResult;
import org.s5workbench.link.DownloadResult.Outcome;
import org.s5workbench.link.LinkException;
import org.s5workbench.link.Programmer;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.ui.link.PlcContents;
import org.s5workbench.ui.links.SharedLink;

/** A download that the user has agreed to. */
record Transfer(DownloadOffer offer, DownloadPlan plan, Path backup, Download.Permissions allowed) {
  /** Once a block is written, the user learns what is in the PLC, however the download ends. */
  Report run(SubMonitor progress) throws LinkException, ProjectException {
    String link = offer.plc().link();
    DownloadResult result;
    try {
      refuseIfChanged(DownloadOffer.fromDisk(offer.project(), progress.split(5)));
      result = SharedLink.named(link).use(progress, programmer -> write(programmer, progress));
    } catch (LinkException | ProjectException e) {
      throw new LinkException("The PLC is unchanged.\n\n" + e.getMessage());
    }
    if (result.blocks(Outcome.IN_DOUBT).isEmpty() && result.liveWords().isEmpty()) {
      List<BlockId> verified = result.blocks(Outcome.VERIFIED);
      PlcContents.add(
          link,
          plan.steps().stream().filter(block -> verified.contains(block.id())).toList(),
          result.modeAfter());
    } else {
      PlcContents.forget(link);
    }
    return new Report(link, result);
  }

  private void refuseIfChanged(Program now) throws ProjectException {
    for (BinaryBlock block : plan.steps()) {
      BlockId id = block.id();
      if (!now.block(id)
          .map(CompiledBlock::binary)
          .equals(offer.program().block(id).map(CompiledBlock::binary))) {
        throw new ProjectException(
            Message.of(
                "block-changed-meanwhile",
                "%s has changed in the project meanwhile. Start the download anew.",
                id));
      }
    }
  }

  private DownloadResult write(Programmer programmer, SubMonitor progress)
      throws LinkException, ProjectException {
    SubMonitor reading = progress.split(40).setWorkRemaining(offer.plc().words());
    DownloadPlan renewed = plan.renewed(programmer, id -> offer.plc().announce(id, reading));
    progress.setWorkRemaining(plan.steps().size() + 1);
    return new Download(programmer, renewed, allowed)
        .run(
            backup,
            id -> {
              progress.subTask("writing " + id);
              progress.split(1, SubMonitor.SUPPRESS_ISCANCELED);
              return !progress.isCanceled();
            });
  }
}
