package org.s5workbench.ui.analysis.size;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.MemoryUse;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Message;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.ui.S5Icon;
import org.s5workbench.ui.analysis.Analyses;
import org.s5workbench.ui.analysis.Column;
import org.s5workbench.ui.analysis.Node;
import org.s5workbench.ui.analysis.Spot;
import org.s5workbench.ui.analysis.TreeView;

/** The size of the program against the CPU's memory, and its blocks from the largest down. */
public final class SizeView extends TreeView<Analysis> {
  private static final List<Column> COLUMNS =
      List.of(
          Column.text("Block", 14),
          Column.text("Name", 24),
          Column.number("Words", 10),
          Column.number("Share", 10),
          Column.text("", 1));

  private MemoryBars bars;

  private record Sized(Program program, CompiledBlock block, int total) implements Node {
    @Override
    public String key() {
      return block.id().toString();
    }

    @Override
    public List<String> cells() {
      return row(key(), Analyses.nameOf(program, block.id()), words(), total);
    }

    int words() {
      return block.binary().length();
    }

    @Override
    public Image icon() {
      return S5Icon.of(block.id().type()).image();
    }

    @Override
    public Optional<Spot> spot() {
      return Optional.of(Spot.of(block));
    }

    @Override
    public Optional<Address> address() {
      return Optional.of(Address.of(block.id().operand()));
    }
  }

  @Override
  protected void createContent(Composite parent) {
    var halves = new SashForm(parent, SWT.HORIZONTAL);
    bars = new MemoryBars(halves);
    createTree(halves, COLUMNS);
    addMenu(tree().control());
  }

  @Override
  protected Function<Analysis, Analysis> request() {
    return Function.identity();
  }

  @Override
  protected String show(Analysis analysis) {
    Program program = analysis.program();
    MemoryUse use = analysis.memory();
    bars.show(program.cpu(), use);
    Map<BlockType, List<Sized>> byType =
        program.blocks().stream()
            .filter(block -> !program.cpu().integralBlocks().contains(block.id()))
            .map(block -> new Sized(program, block, use.totalWords()))
            .sorted(Comparator.comparingInt(Sized::words).reversed())
            .collect(
                Collectors.groupingBy(
                    sized -> sized.block().id().type(), TreeMap::new, Collectors.toList()));
    List<Node> groups = new ArrayList<>();
    byType.forEach(
        (type, blocks) ->
            groups.add(
                new Node.Group(
                    row(
                        type.name(),
                        Message.count(blocks.size(), "block"),
                        blocks.stream().mapToInt(Sized::words).sum(),
                        use.totalWords()),
                    S5Icon.of(type)::image,
                    blocks)));
    tree().show(groups, false);
    return String.format(
        Locale.ROOT,
        "%,d words with headers: %,d of code, %,d of data, %,d of filler",
        use.totalWords(),
        use.codeWords(),
        use.dataWords(),
        use.fillerWords());
  }

  private static List<String> row(String title, String name, int words, int total) {
    return List.of(
        title,
        name,
        String.format(Locale.ROOT, "%,d", words),
        String.format(Locale.ROOT, "%.1f %%", 100.0 * words / total));
  }

  @Override
  protected void clear() {
    bars.clear();
    super.clear();
  }
}
