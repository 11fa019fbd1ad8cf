package org.s5workbench.core;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IPersistableAnnotationModel;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.s5workbench.core.internal.Encodings;
import org.s5workbench.model.text.Lines;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.UserFiles;

/**
 * Has Eclipse's text buffers read a file as the command line does, and saves them as it does.
 * Eclipse's own save writes in place, so a failure would cut the file short.
 */
public final class TextBuffers {

  private static final char UNREADABLE = '\uFFFD';

  private TextBuffers() {}

  /** Reads an unchanged buffer again if its encoding is wrong, and drops the end mark of DOS. */
  public static void align(ITextFileBuffer buffer) throws CoreException {
    Path path = pathOf(buffer);
    if (buffer.isDirty() || !Files.isRegularFile(path)) {
      return;
    }
    if (adoptEncoding(buffer, read(path))) {
      buffer.revert(null);
    }
    var document = (IDocumentExtension4) buffer.getDocument();
    int end = Lines.withoutEndMark(buffer.getDocument().get()).length();
    int markLength = buffer.getDocument().getLength() - end;
    if (markLength > 0) {
      // A dirty buffer turns clean when its document gets the stamp of the saved state.
      buffer.setDirty(true);
      try {
        document.replace(end, markLength, "", document.getModificationStamp());
      } catch (BadLocationException e) {
        throw new CoreException(Status.error(path + ": the text has changed meanwhile", e));
      }
    }
  }

  /**
   * Stands in for {@link ITextFileBuffer#commit}. It locks the file's project, not just the file.
   *
   * @param overwrite whether a file that has changed on disk may be replaced
   */
  public static void save(ITextFileBuffer buffer, boolean overwrite) throws CoreException {
    IFile file = FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation());
    if (!buffer.isDirty()) {
      return;
    } else if (!Files.isRegularFile(pathOf(buffer)) || !overwrite && !buffer.isSynchronized()) {
      // Eclipse makes the file anew, or refuses in the way that has its editors ask the user.
      buffer.commit(null, overwrite);
    } else if (file == null || !file.exists()) {
      replace(buffer, null);
    } else {
      IWorkspace workspace = file.getWorkspace();
      workspace.run(
          (ICoreRunnable) monitor -> replace(buffer, file),
          file.getProject(),
          IWorkspace.AVOID_UPDATE,
          null);
    }
  }

  private static void replace(ITextFileBuffer buffer, IFile file) throws CoreException {
    Path path = pathOf(buffer);
    byte[] old = read(path);
    IDocument document = buffer.getDocument();
    refuseUnreadable(path, document.get(), old);
    byte[] bytes = Encodings.encodeLike(path, old, document.get());
    if (file != null) {
      keepInLocalHistory(file);
    }
    try {
      UserFiles.write(path, bytes);
    } catch (ProjectException e) {
      throw new CoreException(Status.error(e.getMessage(), e));
    }
    if (file != null) {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      // Undo tells the saved state by this stamp.
      file.revertModificationStamp(((IDocumentExtension4) document).getModificationStamp());
    }
    if (buffer.getAnnotationModel() instanceof IPersistableAnnotationModel markers) {
      markers.commit(document);
    }
    adoptEncoding(buffer, bytes);
    buffer.revert(null);
  }

  /** Returns whether the buffer had another one. */
  private static boolean adoptEncoding(ITextFileBuffer buffer, byte[] bytes) {
    String encoding = Encodings.forEclipse(pathOf(buffer), bytes).name();
    boolean differs = !encoding.equals(buffer.getEncoding());
    if (differs) {
      buffer.setEncoding(encoding);
    }
    return differs;
  }

  /** Only a write puts a state into the history, so this appends nothing. */
  private static void keepInLocalHistory(IFile file) throws CoreException {
    long stamp = file.getModificationStamp();
    file.appendContents(
        InputStream.nullInputStream(), IResource.FORCE | IResource.KEEP_HISTORY, null);
    file.revertModificationStamp(stamp);
  }

  private static void refuseUnreadable(Path path, String text, byte[] old) throws CoreException {
    int at = text.indexOf(UNREADABLE);
    if (at >= 0 && !Encodings.holds(path, old, UNREADABLE)) {
      throw new CoreException(
          Status.error(
              "%s:%d: saving would lose the bytes that are shown as %c; type the right characters there"
                  .formatted(path, text.substring(0, at + 1).lines().count(), UNREADABLE)));
    }
  }

  private static byte[] read(Path path) throws CoreException {
    try {
      return UserFiles.read(path);
    } catch (ProjectException e) {
      throw new CoreException(Status.error(e.getMessage(), e));
    }
  }

  private static Path pathOf(ITextFileBuffer buffer) {
    return Path.of(buffer.getFileStore().toURI());
  }
}
