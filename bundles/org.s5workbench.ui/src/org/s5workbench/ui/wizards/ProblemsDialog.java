package org.s5workbench.ui.wizards;

import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;

/** Says how an import or export ended, with its errors above its warnings. */
public final class ProblemsDialog extends MessageDialog {
  private static final int TABLE_WIDTH = 780;
  private static final int TABLE_HEIGHT = 220;
  private static final int WHOLE_LINES = 3;

  private static final Map<String, String> FIELDS =
      Map.of(
          "--block",
          "Block",
          "--mnemonics",
          "Mnemonics",
          "--symbol-mnemonics",
          "Symbols are in",
          "--code-page",
          "Code page",
          "--encoding",
          "Text files are in",
          "--overwrite",
          "Replace blocks and symbols");

  private final List<Problem> problems;

  public ProblemsDialog(Shell parent, String title, String summary, List<Problem> problems) {
    super(
        parent,
        title,
        null,
        summary + tally(problems),
        kind(problems),
        0,
        problems.isEmpty()
            ? new String[] {IDialogConstants.OK_LABEL}
            : new String[] {IDialogConstants.OK_LABEL, "&Copy"});
    this.problems = problems.stream().sorted(Comparator.comparing(Problem::severity)).toList();
  }

  public static String sentence(String message) {
    String end = message.endsWith("?") || message.endsWith(".") ? "" : ".";
    return Character.toUpperCase(message.charAt(0)) + message.substring(1) + end;
  }

  /** As in {@code OB1.stl:3}. */
  public static String place(Problem problem) {
    return new File(problem.file()).getName() + (problem.line() > 0 ? ":" + problem.line() : "");
  }

  /** An argument that is an option of the command line is a field of the import wizard here. */
  private static String inFieldNames(String text, Problem problem) {
    String result = text;
    for (String option : problem.arguments().stream().filter(FIELDS::containsKey).toList()) {
      result = result.replace(option, "'" + FIELDS.get(option) + "'");
    }
    return result;
  }

  static String inFieldNames(ProjectException failure) {
    return inFieldNames(failure.getMessage(), failure.problem());
  }

  private static String tally(List<Problem> problems) {
    long errors = problems.stream().filter(Problem::isError).count();
    return problems.isEmpty()
        ? ""
        : "\n\n%s, %s:"
            .formatted(
                Message.count(errors, "error"), Message.count(problems.size() - errors, "warning"));
  }

  private static int kind(List<Problem> problems) {
    if (problems.isEmpty()) {
      return INFORMATION;
    }
    return problems.stream().anyMatch(Problem::isError) ? ERROR : WARNING;
  }

  /** What reading and writing report is not kept in the Problems view, so it can be copied. */
  @Override
  protected void buttonPressed(int button) {
    if (button == 0) {
      super.buttonPressed(button);
      return;
    }
    String text =
        problems.stream()
            .map(problem -> problem + System.lineSeparator())
            .collect(Collectors.joining());
    var clipboard = new Clipboard(getShell().getDisplay());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createCustomArea(Composite parent) {
    if (problems.isEmpty()) {
      return null;
    }
    var table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(TABLE_WIDTH, TABLE_HEIGHT).applyTo(table);
    table.setHeaderVisible(true);
    List.of("Place", "Problem").forEach(title -> new TableColumn(table, SWT.NONE).setText(title));
    ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
    for (Problem problem : problems) {
      var row = new TableItem(table, SWT.NONE);
      row.setImage(
          images.getImage(
              problem.isError()
                  ? ISharedImages.IMG_OBJS_ERROR_TSK
                  : ISharedImages.IMG_OBJS_WARN_TSK));
      row.setText(0, place(problem));
      row.setText(1, inFieldNames(problem.message(), problem));
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
    var whole = new Text(parent, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults()
        .hint(TABLE_WIDTH, WHOLE_LINES * whole.getLineHeight())
        .applyTo(whole);
    table.addListener(SWT.Selection, event -> whole.setText(((TableItem) event.item).getText(1)));
    table.select(0);
    whole.setText(table.getItem(0).getText(1));
    return table;
  }
}
