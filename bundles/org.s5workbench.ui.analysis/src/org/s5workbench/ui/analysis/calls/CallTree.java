package org.s5workbench.ui.analysis.calls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.analysis.references.Call;
import org.s5workbench.analysis.references.CallStructure;
import org.s5workbench.analysis.references.Calls;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.ui.S5Icon;
import org.s5workbench.ui.analysis.Analyses;
import org.s5workbench.ui.analysis.AnalysisIcon;
import org.s5workbench.ui.analysis.Column;
import org.s5workbench.ui.analysis.Node;
import org.s5workbench.ui.analysis.Spot;

/** The calls of a program as rows, downwards or upwards. */
final class CallTree {
  static final List<Column> COLUMNS =
      List.of(
          Column.text("Block", 26),
          Column.text("Name", 18),
          Column.text("Level", 8),
          Column.text("Depth", 11),
          Column.text("Call", 24),
          Column.text("Note", 20));

  private final Program program;
  private final CallStructure calls;
  private final Map<BlockId, List<Call>> callers = new TreeMap<>();
  private final Map<BlockId, OptionalInt> depths = new HashMap<>();
  private final List<BlockId> recursive;
  private final List<BlockId> uncalled;
  private final List<BlockId> missing;
  private final List<Call> indirect = new ArrayList<>();

  CallTree(Analysis analysis) {
    program = analysis.program();
    calls = analysis.calls();
    for (CompiledBlock block : program.blocks()) {
      depths.put(block.id(), calls.depth(block.id()));
      for (Call call : calls.callsFrom(block.id())) {
        call.callee()
            .map(callee -> callers.computeIfAbsent(callee, key -> new ArrayList<>()))
            .orElse(indirect)
            .add(call);
      }
    }
    recursive = calls.recursive();
    uncalled = calls.uncalled();
    missing = callers.keySet().stream().filter(this::isMissing).toList();
  }

  /** The blocks that the CPU calls, and then those that need a look. */
  List<Node> whole() {
    List<Node> nodes = new ArrayList<>();
    calls.roots().forEach(root -> nodes.add(of(root, false)));
    String doubt = indirect.isEmpty() ? "" : "; a call chosen at run time may reach them";
    addGroup(nodes, "Never called", uncalled, false, doubt);
    addGroup(nodes, "Missing", missing, true, "");
    addGroup(nodes, "Recursive", recursive, false, "");
    return nodes;
  }

  private void addGroup(
      List<Node> nodes, String title, List<BlockId> blocks, boolean upwards, String note) {
    if (!blocks.isEmpty()) {
      nodes.add(
          new Node.Group(
              List.of(title, "", "", "", "", Message.count(blocks.size(), "block") + note),
              AnalysisIcon.GROUP::image,
              blocks.stream().map(block -> of(block, upwards)).toList()));
    }
  }

  Node of(BlockId block, boolean upwards) {
    return new Row(Optional.of(block), List.of(), List.of(), upwards);
  }

  String summary() {
    List<OptionalInt> ofRoots = calls.roots().stream().map(depths::get).toList();
    return "nesting depth %s, %s never called, %d missing, %d recursive"
        .formatted(
            ofRoots.contains(OptionalInt.empty())
                ? "unlimited"
                : ofRoots.stream().mapToInt(OptionalInt::getAsInt).max().orElse(0),
            Message.count(uncalled.size(), "block"),
            missing.size(),
            recursive.size());
  }

  String summary(BlockId block, boolean upwards) {
    if (!upwards) {
      return "what " + block + " calls";
    }
    return "what calls "
        + block
        + (indirect.isEmpty()
            ? ""
            : ", apart from " + Message.count(indirect.size(), "call") + " chosen at run time");
  }

  private boolean isMissing(BlockId block) {
    return Calls.isAbsent(block, program);
  }

  /** A block, with the calls that link it to the row above. */
  private final class Row implements Node {
    private final Optional<BlockId> block;
    private final List<Call> links;
    private final List<BlockId> above;
    private final boolean upwards;

    Row(Optional<BlockId> block, List<Call> links, List<BlockId> above, boolean upwards) {
      this.block = block;
      this.links = links;
      this.above = above;
      this.upwards = upwards;
    }

    @Override
    public String key() {
      return block.map(BlockId::toString).orElse("?");
    }

    @Override
    public List<String> cells() {
      return List.of(
          key(),
          block.map(id -> Analyses.nameOf(program, id)).orElse(""),
          upwards ? "" : String.valueOf(above.size() + 1),
          block
              .map(depths::get)
              .map(depth -> depth.isPresent() ? String.valueOf(depth.getAsInt()) : "unlimited")
              .orElse(""),
          links.isEmpty() ? "" : links.get(0).site().toString(),
          String.join(", ", notes()));
    }

    private List<String> notes() {
      Map<String, Boolean> notes = new LinkedHashMap<>();
      notes.put("chosen at run time", block.isEmpty());
      notes.put("missing", block.filter(CallTree.this::isMissing).isPresent());
      notes.put("integral", block.filter(program.cpu().integralBlocks()::contains).isPresent());
      notes.put("recursion", closesLoop());
      notes.put(
          "called by the CPU",
          block.filter(calls.roots()::contains).isPresent() && (upwards || links.isEmpty()));
      notes.put("never called", upwards && block.filter(uncalled::contains).isPresent());
      notes.put(links.size() + " calls", links.size() > 1);
      notes.put("conditional", !links.isEmpty() && links.stream().allMatch(Call::conditional));
      return notes.keySet().stream().filter(notes::get).toList();
    }

    private boolean closesLoop() {
      return block.filter(above::contains).isPresent();
    }

    @Override
    public Image icon() {
      if (block.isEmpty()) {
        return AnalysisIcon.UNKNOWN.image();
      }
      if (isMissing(block.get())) {
        return PlatformUI.getWorkbench()
            .getSharedImages()
            .getImage(ISharedImages.IMG_OBJS_WARN_TSK);
      }
      return closesLoop() ? AnalysisIcon.RECURSION.image() : S5Icon.of(block.get().type()).image();
    }

    @Override
    public List<Row> children() {
      if (block.isEmpty() || closesLoop()) {
        return List.of();
      }
      List<BlockId> path = Stream.concat(above.stream(), block.stream()).toList();
      Map<Optional<BlockId>, List<Call>> linked = new LinkedHashMap<>();
      for (Call call :
          upwards ? callers.getOrDefault(block.get(), List.of()) : calls.callsFrom(block.get())) {
        linked
            .computeIfAbsent(
                upwards ? Optional.of(call.site().block()) : call.callee(),
                key -> new ArrayList<>())
            .add(call);
      }
      return linked.entrySet().stream()
          .map(next -> new Row(next.getKey(), next.getValue(), path, upwards))
          .toList();
    }

    @Override
    public Optional<Spot> spot() {
      return links.isEmpty()
          ? block.flatMap(program::block).map(Spot::of)
          : Optional.of(Spot.of(links.get(0).site()));
    }

    @Override
    public Optional<Address> address() {
      return block.map(id -> Address.of(id.operand()));
    }
  }
}
