package org.s5workbench.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.progress.IProgressService;
import org.s5workbench.project.ProjectException;

/** Long work that the user waits for, and may cancel. */
public interface Task<T> {
  T run(SubMonitor progress) throws ProjectException, CoreException;

  /**
   * Runs it off the UI thread. Empty if it was cancelled or has failed.
   *
   * @param failed is told why it has failed
   */
  static <T> Optional<T> await(
      IRunnableContext context, String name, Task<T> task, Consumer<Throwable> failed) {
    List<T> result = new ArrayList<>();
    try {
      context.run(
          true,
          true,
          monitor -> {
            try {
              result.add(task.run(SubMonitor.convert(monitor, name, 100)));
            } catch (ProjectException | CoreException e) {
              throw new InvocationTargetException(e);
            }
          });
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof ProjectException || e.getCause() instanceof CoreException)) {
        ILog.get().error(name + " failed", e.getCause());
      }
      failed.accept(e.getCause());
    }
    return result.stream().findFirst();
  }

  /** The same with a busy cursor, which gives way to a progress dialog if it takes long. */
  static <T> Optional<T> await(String name, Task<T> task, Consumer<Throwable> failed) {
    IProgressService service = PlatformUI.getWorkbench().getProgressService();
    return await((fork, cancel, work) -> service.busyCursorWhile(work), name, task, failed);
  }
}
