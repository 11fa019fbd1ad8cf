package org.s5workbench.cli;

import java.io.Console;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.s5workbench.link.Download;
import org.s5workbench.link.DownloadCheck;
import org.s5workbench.link.DownloadPlan;
import org.s5workbench.link.DownloadResult;
import org.s5workbench.link.DownloadResult.Outcome;
import org.s5workbench.link.Link;
import org.s5workbench.link.LinkException;
import org.s5workbench.link.PlcState;
import org.s5workbench.link.Programmer;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "download",
    description = {
      "Writes blocks into a PLC. It checks them against the CPU and its program, asks, saves what it replaces, and reads back to verify.",
      Download.WARNING
    })
final class DownloadCommand extends ProgramCommand {
  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "BLOCK",
      description = "As in FB10, or 'all'.")
  private List<String> names;

  @Option(names = "--to", paramLabel = "LINK", required = true, description = LinkOption.HELP)
  private String link;

  @Option(
      names = "--backup",
      paramLabel = "FILE",
      required = true,
      description = "A new S5D file for the blocks that are replaced.")
  private Path backup;

  @Option(names = "--yes", description = "Does not ask.")
  private boolean confirmed;

  @Option(
      names = "--live-data",
      description = "Goes on if a data block reads back with other values, and names those words.")
  private boolean liveData;

  @Option(names = "--force", description = "Writes even what the checks refuse. The CPU may stop.")
  private boolean forced;

  @Override
  public Integer call() throws ProjectException, LinkException {
    Program program = load().compile();
    if (refuses(program, "downloaded")) {
      return Status.FAULTY;
    }
    Map<Boolean, List<BlockId>> chosen = chosen(program);
    List<BlockId> blocks = new ArrayList<>(chosen.get(false));
    List<BlockId> stubs = chosen.get(true);
    Download.checkBackup(backup);
    err().println(Download.WARNING);
    err().println("To " + link + ": " + DownloadPlan.names(blocks));
    if (!stubs.isEmpty()) {
      err()
          .println(
              "Built into a real CPU, and so sent only to the simulator: "
                  + DownloadPlan.names(stubs));
    }
    try (var programmer = new Programmer(Link.open(link))) {
      if (programmer.parameters().isSimulated()) {
        blocks.addAll(stubs);
      }
      PlcState plc = PlcState.read(programmer, this::reading);
      DownloadPlan plan =
          new DownloadCheck(program, plc).plan(blocks, settings.overrides().cpu().isPresent());
      show(plan, plc);
      if (plan.isRefused() && !forced) {
        err()
            .println("Nothing was downloaded. --force overrides the checks, and may stop the CPU.");
        return Status.FAULTY;
      }
      if (!confirmed && !asked()) {
        err().println("Nothing was downloaded. Answer yes at a terminal, or give --yes.");
        return Status.UNUSABLE;
      }
      return report(write(programmer, confirmed ? plan : plan.renewed(programmer, this::reading)));
    }
  }

  private void reading(BlockId id) {
    err().println("Reading " + id);
  }

  private void show(DownloadPlan plan, PlcState plc) {
    out().println("mode before: " + plc.mode());
    plan.changes().forEach(err()::println);
    plan.warnings().forEach(warning -> err().println("warning: " + warning));
    plan.refusals()
        .forEach(reason -> err().println((forced ? "overridden: " : "refused: ") + reason));
    if (plan.isRefused() && plc.parameters().cpu().isEmpty()) {
      err().println("--cpu confirms which CPU the PLC has.");
    }
  }

  private DownloadResult write(Programmer programmer, DownloadPlan plan) throws ProjectException {
    return new Download(programmer, plan, new Download.Permissions(liveData, forced))
        .run(
            backup,
            id -> {
              err().println("Writing " + id);
              return true;
            });
  }

  private int report(DownloadResult result) {
    result.notes().forEach(note -> err().println("warning: " + note));
    result
        .liveWords()
        .forEach(
            (id, words) ->
                err().println(id + " is not verified: it reads back differently in " + words));
    String written = Message.count(result.outcomes().size(), "block");
    int unverified = result.liveWords().size();
    String old =
        result
            .backup()
            .map(file -> "; the old ones are in " + file + ".")
            .orElse("; none was replaced.");
    if (result.failure().isPresent()) {
      List<BlockId> done = new ArrayList<>(result.blocks(Outcome.VERIFIED));
      done.addAll(result.blocks(Outcome.LIVE));
      err().println("s5: " + result.failure().get());
      err()
          .println("Blocks written: " + (done.isEmpty() ? "none" : DownloadPlan.names(done)) + old);
    } else if (result.alarm().isPresent()) {
      err().println("Wrote " + written + old);
    } else if (unverified > 0) {
      err().println("Wrote " + written + ", and verified all but " + unverified + old);
    } else {
      err().println("Wrote and verified " + written + old);
    }
    out().println("mode after: " + result.modeAfter());
    result.alarm().ifPresent(alarm -> err().println("*** " + alarm + " ***"));
    if (result.failure().isPresent()) {
      return Status.UNUSABLE;
    }
    return result.hasStopped() ? Status.FAULTY : Status.FINE;
  }

  /** Under true, the stubs of integral blocks that "all" has brought in. */
  private Map<Boolean, List<BlockId>> chosen(Program program) {
    boolean all = names.equals(List.of("all"));
    return (all ? program.blocks().stream() : names.stream().map(name -> block(program, name)))
        .map(CompiledBlock::id)
        .distinct()
        .collect(
            Collectors.partitioningBy(id -> all && program.cpu().integralBlocks().contains(id)));
  }

  private static boolean asked() {
    Console console = System.console();
    return console != null && "yes".equalsIgnoreCase(console.readLine("Type yes to go on: "));
  }
}
