package org.s5workbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.AssertionFailedException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;

/**
 * The workbench of a test; register it with {@code @RegisterExtension}. After each test it closes
 * the editors, removes the projects, and fails if an error or warning was logged.
 */
public final class TestWorkbench implements BeforeEachCallback, AfterEachCallback {
  private static final long PATIENCE_NANOS = 60_000_000_000L;

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugin) -> logged.add(status);
  private Path scratch;

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    scratch = Files.createTempDirectory("s5test").toRealPath();
    Platform.addLogListener(listener);
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException, IOException {
    try {
      Launches.endAll();
      page().closeAllEditors(false);
      awaitBuild();
      ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
      assertCleanLog();
    } finally {
      Platform.removeLogListener(listener);
    }
  }

  public void assertCleanLog() {
    assertEquals(
        List.of(),
        logged.stream()
            .filter(status -> status.matches(IStatus.ERROR | IStatus.WARNING))
            .filter(status -> !isDebugViewRace(status))
            .toList());
  }

  /**
   * The platform's one known error. When a launch is removed, GTK may ask the Debug view for the
   * data of a row that has just lost its element.
   */
  private static boolean isDebugViewRace(IStatus status) {
    return status.getException() instanceof AssertionFailedException failure
        && Stream.of(failure.getStackTrace())
            .map(frame -> frame.getClassName() + "." + frame.getMethodName())
            .toList()
            .containsAll(
                List.of(
                    "org.eclipse.debug.internal.ui.viewers.model.InternalTreeModelViewer.getTreePathFromItem",
                    "org.eclipse.swt.widgets.Tree.cellDataProc"));
  }

  public IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** An empty folder outside the workspace, which is removed after the test. */
  public Path scratch() {
    return scratch;
  }

  /** A project folder in the checkout's {@code examples}. */
  public static Path example(String name) {
    return Path.of("../../examples", name).toAbsolutePath().normalize();
  }

  /** Opens a copy of a project folder, and waits until it is built. */
  public IProject openCopy(Path folder) throws CoreException, ProjectException {
    IProject project = S5Projects.open(ProjectFolder.open(folder).copyInto(scratch), null);
    awaitBuild();
    return project;
  }

  /** Opens a new English project for a CPU 948, with an empty OB 1. */
  public IProject newProject(String name) throws CoreException, ProjectException {
    ProjectFolder.create(scratch.resolve(name), CpuProfile.CPU_948, Mnemonics.ENGLISH);
    return S5Projects.open(scratch.resolve(name), null);
  }

  /** Makes or replaces a file, and waits until the project is built. */
  public IFile write(IProject project, String path, String text) throws CoreException {
    IFile file = project.getFile(path);
    file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
    awaitBuild();
    return file;
  }

  public ITextEditor edit(IFile file) throws CoreException {
    return (ITextEditor) IDE.openEditor(page(), file);
  }

  /** Waits until the active editor shows a file of this name. */
  public IFile awaitEditor(String fileName) {
    await(
        "an editor of " + fileName,
        () ->
            page().getActiveEditor() != null
                && page().getActiveEditor().getEditorInput().getName().equals(fileName));
    return page().getActiveEditor().getEditorInput().getAdapter(IFile.class);
  }

  public static IDocument document(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  public static void awaitBuild() {
    await(
        "the build",
        () -> {
          // Eclipse would leave a second between two builds.
          Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
          return Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0;
        });
  }

  /** Runs the event loop until the condition holds. */
  public static void await(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < deadline, "waited in vain for " + what);
      if (!display.readAndDispatch()) {
        display.timerExec(20, () -> {});
        display.sleep();
      }
    }
  }
}
