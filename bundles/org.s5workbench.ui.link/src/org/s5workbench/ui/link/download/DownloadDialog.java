package org.s5workbench.ui.link.download;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.s5workbench.core.S5Projects;
import org.s5workbench.link.Download;
import org.s5workbench.link.DownloadPlan;
import org.s5workbench.step5.BlockId;
import org.s5workbench.ui.LatestJob;
import org.s5workbench.ui.link.BackupField;
import org.s5workbench.ui.link.BlockRow;
import org.s5workbench.ui.link.BlockState;
import org.s5workbench.ui.links.PlcDialog;

/** Names the blocks and the risks, and asks. Cancel is the default. */
final class DownloadDialog extends PlcDialog {
  private static final int WIDTH = 700;
  private static final int WARNING_WIDTH = 620;
  private static final int MARGIN = 4;
  private static final int TABLE_HEIGHT = 160;
  private static final int TEXT_HEIGHT = 130;

  private final DownloadOffer offer;
  private CheckboxTableViewer blocks;
  private StyledText consequences;
  private Button liveData;
  private Button force;

  /** Null if the PLC tells its CPU. */
  private Button cpuConfirmed;

  /** Empty while the choice is being checked. */
  private Optional<DownloadPlan> plan = Optional.empty();

  private LatestJob checking;
  private BackupField backup;
  private Transfer transfer;

  DownloadDialog(Shell shell, DownloadOffer offer) {
    super(
        shell,
        "Download from %s to %s".formatted(offer.project().getName(), offer.plc().link()),
        "The blocks that are replaced are saved first, and each new one is read back to verify it.");
    this.offer = offer;
  }

  Transfer transfer() {
    return transfer;
  }

  @Override
  protected void createFields(Composite form) {
    createWarning(form);
    blocks = CheckboxTableViewer.newCheckList(form, SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(WIDTH, TABLE_HEIGHT)
        .applyTo(blocks.getTable());
    BlockRow.present(blocks);
    blocks.setInput(offer.rows());
    blocks.setAllChecked(offer.selected());
    blocks.addCheckStateListener(event -> chosenChanged());
    var buttons = new Composite(form, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(buttons);
    addChoice(buttons, "Changed &Code and New Blocks", DownloadDialog::isChangedOrNew);
    addChoice(buttons, "&All", row -> true);
    addChoice(buttons, "&None", row -> false);
    consequences =
        new StyledText(form, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY);
    consequences.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, TEXT_HEIGHT).applyTo(consequences);
    if (offer.check().plc().parameters().cpu().isEmpty()) {
      cpuConfirmed =
          checkBox(form, "The &PLC has the project's CPU: " + offer.program().cpu().title());
      cpuConfirmed.addListener(SWT.Selection, event -> chosenChanged());
    }
    liveData =
        checkBox(form, "&Go on if the running program changes a data block before it is read back");
    force = checkBox(form, "&Override the refusal, although the CPU may stop");
    force.addListener(SWT.Selection, event -> check());
    checking = new LatestJob("Checking a download", consequences);
    startChecking();
    Path proposal = BackupField.propose(S5Projects.folderOf(offer.project()), "replaced");
    backup = new BackupField(form, "&Save the old blocks in:", proposal, this::check);
  }

  private static Button checkBox(Composite form, String label) {
    var box = new Button(form, SWT.CHECK);
    box.setText(label);
    return box;
  }

  private void createWarning(Composite form) {
    var row = new Composite(form, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 0).applyTo(row);
    new Label(row, SWT.NONE).setImage(form.getDisplay().getSystemImage(SWT.ICON_WARNING));
    var text = new Label(row, SWT.WRAP);
    text.setText(Download.WARNING);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(WARNING_WIDTH, SWT.DEFAULT)
        .applyTo(text);
  }

  /**
   * A data block that the PLC has is ticked only by hand or by All: it holds the plant's values.
   */
  private static boolean isChangedOrNew(BlockRow row) {
    return row.state() == BlockState.ONLY_IN_PROJECT
        || row.state() == BlockState.DIFFERENT && !row.id().type().isData();
  }

  private void addChoice(Composite parent, String label, Predicate<BlockRow> which) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(label);
    setButtonLayoutData(button);
    button.addListener(
        SWT.Selection,
        event -> {
          blocks.setCheckedElements(offer.rows().stream().filter(which).toArray());
          chosenChanged();
        });
  }

  private void chosenChanged() {
    startChecking();
    check();
  }

  /** Each step of a download is checked, which takes seconds for a large program. */
  private void startChecking() {
    SortedSet<BlockId> chosen = chosen();
    boolean confirmed = cpuConfirmed != null && cpuConfirmed.getSelection();
    plan = Optional.empty();
    consequences.setText("");
    force.setSelection(false);
    force.setEnabled(false);
    liveData.setEnabled(chosen.stream().anyMatch(id -> id.type().isData()));
    checking.start(
        0, progress -> offer.check().plan(chosen, confirmed, progress::checkCanceled), this::show);
  }

  /** The worst comes first, so that no long list of blocks hides it. */
  private void show(DownloadPlan made) {
    plan = Optional.of(made);
    String stressed =
        "The CPU's mode is %s.\n".formatted(offer.check().plc().mode())
            + lines("Refused: ", made.refusals())
            + lines("Warning: ", made.warnings());
    consequences.setText(stressed + lines("", made.changes()));
    consequences.setStyleRange(new StyleRange(0, stressed.length(), null, null, SWT.BOLD));
    force.setEnabled(made.isRefused());
    check();
  }

  private String lines(String lead, List<String> texts) {
    String folder = S5Projects.folderOf(offer.project()) + File.separator;
    return texts.stream()
        .map(text -> lead + text.replace(folder, "") + "\n")
        .collect(Collectors.joining());
  }

  private SortedSet<BlockId> chosen() {
    return Stream.of(blocks.getCheckedElements())
        .map(row -> ((BlockRow) row).id())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    // No mnemonic: the dialog comes when the line is done, perhaps in the midst of typing.
    createButton(parent, OK, "Download", false);
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, true).setFocus();
  }

  @Override
  protected Optional<String> objection() {
    if (chosen().isEmpty()) {
      return Optional.of("Tick the blocks to download.");
    } else if (plan.isEmpty()) {
      return Optional.of("The blocks are being checked against the PLC.");
    } else if (plan.get().isRefused() && !force.getSelection()) {
      return Optional.of("This download is refused, for the reasons below.");
    }
    return backup
        .objection()
        .or(
            () ->
                backup
                    .file()
                    .filter(Files::exists)
                    .map(file -> "The backup file exists already; choose a new one."));
  }

  @Override
  protected void okPressed() {
    transfer =
        new Transfer(
            offer,
            plan.orElseThrow(),
            backup.file().orElseThrow(),
            new Download.Permissions(liveData.getSelection(), force.getSelection()));
    super.okPressed();
  }
}
