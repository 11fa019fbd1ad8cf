package org.s5workbench.debug.ui.internal.scenario;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.s5workbench.debug.ui.internal.Icons;
import org.s5workbench.debug.ui.internal.ThemeColor;
import org.s5workbench.scenario.Coverage;
import org.s5workbench.scenario.Failure;
import org.s5workbench.scenario.TestCase;
import org.s5workbench.scenario.TestResult;
import org.s5workbench.step5.Range;

/** The results of a run by file and test, with each failure and the coverage below them. */
final class ResultTree {
  /** What a row leads to, and the test that it belongs to; without one, the whole file. */
  record Row(String file, int line, Optional<TestCase> test) {}

  private final Tree tree;
  private final Map<Path, TreeItem> files = new HashMap<>();

  ResultTree(Composite parent) {
    tree = new Tree(parent, SWT.SINGLE | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
  }

  Tree tree() {
    return tree;
  }

  Optional<Row> selected() {
    return Stream.of(tree.getSelection()).findFirst().map(item -> (Row) item.getData());
  }

  void clear() {
    tree.removeAll();
    files.clear();
  }

  void add(TestResult result) {
    TestCase test = result.test();
    TreeItem file =
        files.computeIfAbsent(
            test.file(),
            path ->
                fill(
                    new TreeItem(tree, SWT.NONE),
                    path.getFileName().toString(),
                    "passed",
                    new Row(path.toString(), 0, Optional.empty())));
    Optional<TestCase> own = Optional.of(test).filter(it -> it.line() > 0);
    TreeItem item =
        own.isEmpty()
            ? file
            : fill(
                new TreeItem(file, SWT.NONE),
                test.name(),
                result.passed() ? "passed" : "failed",
                new Row(test.file().toString(), test.line(), own));
    for (Failure failure : result.failures()) {
      String where =
          (failure.file().equals(test.file().toString())
                  ? ""
                  : Path.of(failure.file()).getFileName() + ", ")
              + (failure.line() > 0 ? "line " + failure.line() + ": " : "");
      var row = new Row(failure.file(), failure.line(), own);
      fill(new TreeItem(item, SWT.NONE), where + failure.message(), null, row)
          .setForeground(ThemeColor.BAD.on(tree));
      failure
          .details()
          .forEach(detail -> addDetail(item, detail, failure.links().get(detail), row));
    }
    file.setExpanded(true);
    if (!result.passed()) {
      file.setImage(Icons.image("failed"));
      item.setExpanded(true);
      if (tree.getSelectionCount() == 0) {
        tree.setSelection(item.getItem(0));
      }
    }
  }

  /**
   * @param link null if the detail names no line; its row then leads to the failure
   */
  private static void addDetail(TreeItem test, String detail, Failure.Link link, Row failure) {
    String text =
        link == null
            ? detail
            : detail.replace(link.file(), Path.of(link.file()).getFileName().toString());
    fill(
        new TreeItem(test, SWT.NONE),
        "    " + text,
        null,
        link == null ? failure : new Row(link.file(), link.line(), failure.test()));
  }

  void addCoverage(List<Coverage.Block> blocks) {
    TreeItem all =
        fill(
            new TreeItem(tree, SWT.NONE, 0),
            "Coverage: " + Coverage.summary(blocks),
            "coverage",
            null);
    for (Coverage.Block block : blocks) {
      int line = block.missed().stream().mapToInt(Range::first).findFirst().orElse(0);
      TreeItem item =
          fill(
              new TreeItem(all, SWT.NONE),
              block.id() + ": " + Coverage.summary(List.of(block)),
              null,
              new Row(block.source().name(), line, Optional.empty()));
      item.setForeground(line > 0 ? ThemeColor.REMARKABLE.on(tree) : null);
    }
    all.setExpanded(true);
    if (tree.getSelectionCount() == 0) {
      tree.setTopItem(all);
    }
  }

  private static TreeItem fill(TreeItem item, String text, String icon, Row row) {
    item.setText(text);
    item.setImage(icon == null ? null : Icons.image(icon));
    item.setData(row);
    return item;
  }
}
