package org.s5workbench.debug.ui.internal.cpu;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.editing.data.DataEdit;
import org.s5workbench.editing.data.DataFault;
import org.s5workbench.editing.data.DataSheet;
import org.s5workbench.notation.Notation;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.NotationException;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Listings;

/**
 * Puts a data block's current values into its editor, to be looked at and then saved or undone. As
 * a handler it takes the data blocks of the selected file or the active editor.
 */
public final class CopyBack extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    IFile file =
        page.getActivePart() instanceof IEditorPart editor
            ? ResourceUtil.getFile(editor.getEditorInput())
            : ResourceUtil.getFile(
                HandlerUtil.getCurrentStructuredSelection(event).getFirstElement());
    Optional<S5Thread> cpu = Optional.ofNullable(file).flatMap(it -> Cpus.running(it.getProject()));
    List<BlockId> blocks =
        cpu.stream()
            .flatMap(it -> it.program().map().program().blocks().stream())
            .filter(
                block ->
                    block.id().type().isData()
                        && block.source().name().equals(S5Projects.sourceName(file)))
            .map(CompiledBlock::id)
            .toList();
    if (blocks.isEmpty()) {
      Cpus.refuse("select or open a data block of a project that runs in the simulator");
    }
    blocks.forEach(block -> run(cpu.get(), block, page));
    return null;
  }

  public static void run(S5Thread cpu, BlockId id, IWorkbenchPage page) {
    cpu.queue()
        .submit(rack -> rack.cpu(cpu.index()).block(id))
        .thenAcceptAsync(
            block ->
                block.ifPresentOrElse(
                    it -> write(cpu, it, page), () -> Cpus.refuse(id + " is not in the CPU")),
            Display.getCurrent());
  }

  private static void write(S5Thread cpu, BinaryBlock block, IWorkbenchPage page) {
    try {
      IFile file =
          cpu.listings()
              .fileOf(block.id())
              .orElseThrow(() -> new NotationException("it has no listing"));
      ITextEditor editor = Adapters.adapt(IDE.openEditor(page, file), ITextEditor.class);
      if (editor == null) {
        throw new NotationException("its editor is not a text editor");
      }
      IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
      String text = document.get();
      String listing =
          Listings.split(text).stream()
              .filter(part -> part.block().equals(block.id()))
              .findFirst()
              .orElseThrow(() -> new NotationException(file.getName() + " no longer holds it"))
              .text()
              .stripTrailing();
      Notation notation = cpu.map().notation();
      String changed =
          new DataEdit(new DataSheet(listing + "\n", notation.mnemonics(), notation.codePage()))
              .setWords(block.body())
              .text()
              .stripTrailing();
      if (changed.equals(listing)) {
        MessageDialog.openInformation(
            page.getWorkbenchWindow().getShell(),
            "S5 Simulator",
            "The listing of " + block.id() + " has the current values already.");
      } else {
        SimulatorListener.get().changeOf(cpu).ifPresent(change -> change.copiedBack(block));
        document.replace(text.indexOf(listing), listing.length(), changed);
      }
    } catch (PartInitException | BadLocationException | NotationException | DataFault e) {
      Cpus.refuse("the values of " + block.id() + " cannot be copied: " + e.getMessage());
    }
  }
}
