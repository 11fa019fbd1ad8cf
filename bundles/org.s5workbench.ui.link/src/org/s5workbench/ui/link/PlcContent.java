package org.s5workbench.ui.link;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.core.runtime.SubMonitor;
import org.s5workbench.link.LinkException;
import org.s5workbench.link.PlcMode;
import org.s5workbench.link.Programmer;
import org.s5workbench.link.Upload;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.ui.links.SharedLink;

/**
 * What was read from a PLC.
 *
 * @param cpu its mode and system parameters, by their names
 * @param lengths the directory: each block's words with the header
 * @param code the blocks whose content was read too
 * @param doubts a sentence for each data block whose words stayed unsure
 */
public record PlcContent(
    String link,
    LocalDateTime time,
    Map<String, String> cpu,
    SortedMap<BlockId, Integer> lengths,
    SortedMap<BlockId, BinaryBlock> code,
    List<String> doubts) {
  private static final String MODE = "mode";

  /** Reads the system parameters and the directory, but no block. */
  public static PlcContent directory(Programmer programmer, SubMonitor progress)
      throws LinkException {
    progress.subTask("reading the directory of " + programmer.name());
    List<BlockId> blocks = programmer.directory();
    progress.setWorkRemaining(blocks.size());
    SortedMap<BlockId, Integer> lengths = new TreeMap<>();
    for (BlockId id : blocks) {
      progress.checkCanceled();
      if (!id.equals(Upload.ADDRESS_LIST)) {
        lengths.put(id, programmer.info(id).map(Programmer.BlockInfo::words).orElse(0));
      }
      progress.worked(1);
    }
    Map<String, String> cpu = new LinkedHashMap<>(Map.of(MODE, programmer.mode().toString()));
    cpu.putAll(programmer.parameters().describe());
    return new PlcContent(
        programmer.name(), LocalDateTime.now(), cpu, lengths, new TreeMap<>(), List.of());
  }

  /** Reads everything. The view gets the directory at once, since the blocks may take minutes. */
  static PlcContent read(String link, SubMonitor monitor) throws LinkException {
    SubMonitor progress = monitor.setWorkRemaining(100);
    return SharedLink.named(link)
        .use(
            progress,
            programmer -> {
              PlcContent directory = directory(programmer, progress.split(10));
              PlcContents.put(directory);
              progress.setWorkRemaining(directory.words());
              PlcContent content =
                  directory.of(Upload.of(programmer, id -> directory.announce(id, progress)));
              PlcContents.put(content);
              return content;
            });
  }

  /** This directory's CPU with all of its blocks. */
  public PlcContent of(Upload upload) {
    return new PlcContent(link, time, cpu, new TreeMap<>(), new TreeMap<>(), upload.doubts())
        .with(upload.blocks());
  }

  PlcContent in(PlcMode mode) {
    Map<String, String> facts = new LinkedHashMap<>(cpu);
    facts.put(MODE, mode.toString());
    return new PlcContent(link, time, facts, lengths, code, doubts);
  }

  /** Tells of a block that is about to be read, or throws if the user has cancelled. */
  public void announce(BlockId id, SubMonitor progress) {
    progress.checkCanceled();
    progress.subTask("reading " + id);
    progress.split(lengths.getOrDefault(id, 0));
  }

  public int words() {
    return lengths.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** This content, once these blocks are known to be in the PLC. */
  public PlcContent with(Collection<BinaryBlock> blocks) {
    var more = new PlcContent(link, time, cpu, new TreeMap<>(lengths), new TreeMap<>(code), doubts);
    for (BinaryBlock block : blocks) {
      more.lengths.put(block.id(), block.length());
      more.code.put(block.id(), block);
    }
    return more;
  }

  String timeText() {
    return time.format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss"));
  }
}
