package org.s5workbench.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.UserFiles;

/** The installed manual, which is read in the system's browser. */
public final class Manual {
  public static final String INDEX = "index";
  private static final String ENDING = ".html";
  private static final String TITLE = "Manual";

  private Manual() {}

  public static void open(String name) {
    Path page = ProductFolder.MANUAL.folder().resolve(name + ENDING);
    if (!Files.isRegularFile(page)) {
      MessageDialog.openError(shell(), TITLE, "The manual is not installed: there is no " + page);
    } else if (!Program.launch(page.toString())) {
      MessageDialog.openInformation(
          shell(), TITLE, "No web browser could be started. Open this file in one:\n\n" + page);
    }
  }

  public static void search(String phrase) {
    pageAbout(phrase)
        .ifPresentOrElse(
            Manual::open,
            () ->
                MessageDialog.openInformation(
                    shell(), TITLE, "No page of the manual has '" + phrase + "'."));
  }

  /** The page that has the phrase most often, at the start of a word. */
  public static Optional<String> pageAbout(String phrase) {
    Pattern wanted = Pattern.compile("(?iu)(?<!\\w)" + Pattern.quote(phrase.strip()));
    return Stream.ofNullable(ProductFolder.MANUAL.folder().toFile().listFiles())
        .flatMap(Stream::of)
        .filter(file -> file.getName().endsWith(ENDING))
        .sorted()
        .map(file -> Map.entry(file.getName(), wanted.matcher(text(file)).results().count()))
        .filter(hits -> hits.getValue() > 0)
        .max(Comparator.comparing(Map.Entry::getValue))
        .map(hits -> hits.getKey().replace(ENDING, ""));
  }

  private static String text(File page) {
    try {
      return UserFiles.readText(page.toPath()).replaceAll("<[^>]*>", "").replaceAll("\\s+", " ");
    } catch (ProjectException e) {
      ILog.get().warn(e.getMessage(), e);
      return "";
    }
  }

  private static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}
