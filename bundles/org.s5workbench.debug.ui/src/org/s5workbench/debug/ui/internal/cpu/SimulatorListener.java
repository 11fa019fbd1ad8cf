package org.s5workbench.debug.ui.internal.cpu;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.breakpoints.CpuProgram;
import org.s5workbench.debug.internal.change.LiveChange;
import org.s5workbench.debug.internal.change.Transfer;
import org.s5workbench.debug.internal.model.BlockFrame;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.panel.IstackText;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.StatusMessage;
import org.s5workbench.sim.Mode;
import org.s5workbench.step5.BlockId;

/**
 * Listens to all running simulators. It transfers saved blocks, and shows the ISTACK when a rack
 * stops.
 */
public final class SimulatorListener implements IDebugEventSetListener {
  private static final SimulatorListener INSTANCE = new SimulatorListener();
  private static final Set<String> POINTERS =
      Set.of(
          IDebugUIConstants.ANNOTATION_TYPE_INSTRUCTION_POINTER_CURRENT,
          IDebugUIConstants.ANNOTATION_TYPE_INSTRUCTION_POINTER_SECONDARY);

  private final Map<CpuProgram, LiveChange> changes = new ConcurrentHashMap<>();
  private final Map<S5Target, LiveChange.Outcome> outcomes = new ConcurrentHashMap<>();

  private SimulatorListener() {
    DebugPlugin.getDefault().addDebugEventListener(this);
  }

  public static SimulatorListener get() {
    return INSTANCE;
  }

  /** From now on, saving a project of this rack transfers its blocks. */
  public void transferSaves(S5Target target) {
    for (S5Thread cpu : target.threads()) {
      Optional<IProject> project =
          S5Projects.all().stream().filter(cpu.program()::isOf).findFirst();
      if (project.isPresent()) {
        changes.computeIfAbsent(
            cpu.program(), it -> new LiveChange(target, it, project.get(), new Dialogs(target)));
      }
    }
  }

  Optional<LiveChange> changeOf(S5Thread cpu) {
    return Optional.ofNullable(changes.get(cpu.program()));
  }

  /** The result of the transfer after the last save. */
  public Optional<LiveChange.Outcome> outcome(S5Target target) {
    return Optional.ofNullable(outcomes.get(target));
  }

  @Override
  public void handleDebugEvents(DebugEvent[] events) {
    for (DebugEvent event : events) {
      if (event.getSource() instanceof S5Target target && event.getKind() == DebugEvent.TERMINATE) {
        outcomes.remove(target);
        target.threads().stream()
            .map(cpu -> changes.remove(cpu.program()))
            .filter(Objects::nonNull)
            .forEach(LiveChange::dispose);
      } else if (event.getSource() instanceof BlockFrame frame && frame.isReplaced()) {
        frame.file().ifPresent(file -> inWindow(window -> removePointers(file)));
      } else if (event.getSource() instanceof S5Thread cpu
          && event.getKind() == DebugEvent.CHANGE
          && event.getDetail() == DebugEvent.STATE
          && cpu.mode() == Mode.STOP) {
        cpu.queue()
            .post(
                rack -> {
                  if (rack.cpus().stream().allMatch(each -> IstackText.hasFailed(rack, each))) {
                    inWindow(window -> showIstack(window, cpu));
                  }
                });
      }
    }
  }

  /** The platform would leave its arrow at whatever statement has moved into that line. */
  private static void removePointers(IFile file) {
    ITextFileBuffer buffer =
        ITextFileBufferManager.DEFAULT.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
    IAnnotationModel model = buffer == null ? null : buffer.getAnnotationModel();
    if (model != null) {
      List<Annotation> all = new ArrayList<>();
      model.getAnnotationIterator().forEachRemaining(all::add);
      all.stream().filter(it -> POINTERS.contains(it.getType())).forEach(model::removeAnnotation);
    }
  }

  private static void showIstack(IWorkbenchWindow window, S5Thread cpu) {
    // A busy UI thread may come to this when the CPU runs again, or when the simulator has ended.
    if (cpu.isTerminated() || cpu.mode() != Mode.STOP) {
      return;
    }
    try {
      IWorkbenchPage page = window.getActivePage();
      page.bringToTop(page.showView(IstackView.ID, null, IWorkbenchPage.VIEW_VISIBLE));
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus());
    }
  }

  private static void inWindow(Consumer<IWorkbenchWindow> work) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    if (!workbench.isClosing()) {
      workbench.getDisplay().asyncExec(() -> Cpus.window().ifPresent(work));
    }
  }

  private final class Dialogs implements LiveChange.User {
    private final S5Target target;

    Dialogs(S5Target target) {
      this.target = target;
    }

    @Override
    public Transfer.Choice ask(BlockId block) {
      int answer = PlatformUI.getWorkbench().getDisplay().syncCall(() -> question(block));
      return answer < 0 ? Transfer.Choice.LEAVE : Transfer.Choice.values()[answer];
    }

    private static int question(BlockId block) {
      return MessageDialog.open(
          MessageDialog.QUESTION,
          Cpus.shell(),
          "Transfer " + block,
          block
              + " holds other values in the CPU than in the project.\n\nOnly Edited Words takes the words that you have changed and the new length; the others keep their current values at their present numbers.",
          SWT.SHEET,
          "Only &Edited Words",
          "&Overwrite All",
          "&Do Not Transfer");
    }

    @Override
    public void tell(LiveChange.Outcome outcome) {
      outcomes.put(target, outcome);
      inWindow(
          window -> {
            // Only the status line of the active part is seen.
            IWorkbenchPart part = window.getActivePage().getActivePart();
            if (part != null) {
              StatusMessage.show(part.getSite(), outcome.message(), !outcome.inStep());
            }
          });
    }
  }
}
