package org.s5workbench.ui.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ComboViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.core.S5Projects;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.ui.FocusFrame;

/** Lays labelled fields out in rows, and tells of each change to one. */
final class Form {
  private static final int FIELD_WIDTH = 380;

  private final Composite body;
  private final Runnable changed;

  Form(Composite parent, Runnable changed) {
    this.changed = changed;
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).spacing(8, 6).applyTo(body);
  }

  /** The absolute path in a field; empty if it holds none. */
  static Optional<Path> pathIn(Text field) {
    List<String> names = namesIn(field);
    return names.size() == 1 ? path(names.get(0)) : Optional.empty();
  }

  /** The whole text is one name, unless it consists of names in double quotes. */
  static List<String> namesIn(Text field) {
    String text = field.getText().strip();
    if (text.length() > 2 && text.startsWith("\"") && text.endsWith("\"")) {
      return List.of(text.substring(1, text.length() - 1).split("\"\\s*\""));
    }
    return text.isEmpty() ? List.of() : List.of(text);
  }

  static Optional<Path> path(String name) {
    try {
      return Optional.of(Path.of(name).normalize()).filter(Path::isAbsolute);
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }

  /** Keeps a field at what is proposed, until the user types something else into it. */
  static Consumer<String> proposer(Text field) {
    return proposal -> {
      if (field.getText().isEmpty() || field.getText().equals(field.getData())) {
        field.setData(proposal);
        field.setText(proposal);
      }
    };
  }

  Composite body() {
    return body;
  }

  Text text(String label) {
    return field(label, 2);
  }

  /**
   * @param style {@code SWT.OPEN} or {@code SWT.SAVE}
   * @param patterns such as {@code *.S5D;*.s5d}
   */
  Text file(String label, int style, String kind, String patterns) {
    Text field = field(label, 1);
    browse(body, "Browse...", field, () -> fileDialog(field, style, kind, patterns).open());
    return field;
  }

  /** A field for several files, or for a folder; see {@link #namesIn}. */
  Text filesOrFolder(String label, String kind, String patterns) {
    Text field = field(label, 1);
    var buttons = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(buttons);
    browse(
        buttons,
        "Files...",
        field,
        () -> chooseFiles(fileDialog(field, SWT.OPEN | SWT.MULTI, kind, patterns)));
    browse(buttons, "Folder...", field, () -> chooseFolder(field));
    return field;
  }

  Text folder(String label) {
    Text field = field(label, 1);
    browse(body, "Browse...", field, () -> chooseFolder(field));
    return field;
  }

  private FileDialog fileDialog(Text field, int style, String kind, String patterns) {
    var dialog = new FileDialog(body.getShell(), style | SWT.SHEET);
    dialog.setFilterNames(new String[] {kind, "All files"});
    dialog.setFilterExtensions(new String[] {patterns, "*"});
    pathIn(field)
        .filter(path -> path.getParent() != null)
        .ifPresent(
            path -> {
              dialog.setFilterPath(path.getParent().toString());
              dialog.setFileName(path.getFileName().toString());
            });
    return dialog;
  }

  private static String chooseFiles(FileDialog dialog) {
    String first = dialog.open();
    return first == null || dialog.getFileNames().length < 2
        ? first
        : Stream.of(dialog.getFileNames())
            .map(name -> "\"" + Path.of(dialog.getFilterPath()).resolve(name) + "\"")
            .collect(Collectors.joining(" "));
  }

  private String chooseFolder(Text field) {
    var dialog = new DirectoryDialog(body.getShell(), SWT.SHEET);
    dialog.setFilterPath(field.getText());
    return dialog.open();
  }

  <T> Choice<T> choice(String label, List<T> values, Function<T, String> text) {
    new Label(body, SWT.NONE).setText(label);
    var viewer = new ComboViewer(body, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(viewer.getControl());
    FocusFrame.around(viewer.getControl());
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    @SuppressWarnings("unchecked")
    Function<Object, String> anyText = (Function<Object, String>) text;
    viewer.setLabelProvider(LabelProvider.createTextProvider(anyText));
    var choice = new Choice<T>(viewer);
    choice.offer(values);
    choice.onChange(changed);
    return choice;
  }

  Choice<Mnemonics> mnemonics() {
    return choice("&Mnemonics:", List.of(Mnemonics.values()), Form::withExample);
  }

  static String withExample(Mnemonics language) {
    return language.title() + (language == Mnemonics.GERMAN ? " (U E 1.0)" : " (A I 1.0)");
  }

  /** The S5 projects of the workspace, with this one chosen if it is among them. */
  Choice<IProject> project(IProject selected) {
    List<IProject> projects = S5Projects.all();
    Choice<IProject> choice = choice("&Project:", projects, IProject::getName);
    projects.stream().filter(project -> project.equals(selected)).forEach(choice::set);
    return choice;
  }

  Button check(String label) {
    var button = new Button(body, SWT.CHECK);
    button.setText(label);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(button);
    button.addListener(SWT.Selection, event -> changed.run());
    return button;
  }

  /** A field that only shows text. Tab and Enter leave it. */
  Text output(String label, int lines) {
    var title = new Label(body, SWT.NONE);
    title.setText(label);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(title);
    var field = new Text(body, SWT.BORDER | SWT.READ_ONLY | SWT.MULTI | SWT.WRAP);
    GridDataFactory.fillDefaults()
        .hint(FIELD_WIDTH, lines * field.getLineHeight())
        .span(2, 1)
        .applyTo(field);
    field.addListener(SWT.Traverse, event -> event.doit = true);
    return field;
  }

  void separator() {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .span(3, 1)
        .applyTo(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
  }

  private Text field(String label, int columns) {
    new Label(body, SWT.NONE).setText(label);
    var field = new Text(body, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .span(columns, 1)
        .applyTo(field);
    field.addModifyListener(event -> changed.run());
    return field;
  }

  private static void browse(Composite parent, String label, Text field, Supplier<String> dialog) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(label);
    GridDataFactory.fillDefaults().applyTo(button);
    button.addListener(
        SWT.Selection, event -> Optional.ofNullable(dialog.get()).ifPresent(field::setText));
  }
}
