package org.s5workbench.ui.tests.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.IMessage;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.stl.Listings;
import org.s5workbench.stl.Program;
import org.s5workbench.ui.forms.DocumentPage;
import org.s5workbench.ui.forms.parameters.ParameterEditor;
import org.s5workbench.ui.tests.TestWorkbench;

/** Works the parameter editor through its widgets, as a user does. */
record ParameterForm(ParameterEditor editor) {
  static final String CYCLE = "Cycle monitoring time";

  static IProject project(TestWorkbench workbench, String cpu, String moreSettings)
      throws Exception {
    IProject project = workbench.newProject("plant");
    workbench.write(
        project,
        SettingsFile.NAME,
        "format = 1\nmnemonics = en\ncpu = " + cpu + "\n" + moreSettings);
    return project;
  }

  static ParameterForm open(TestWorkbench workbench, IFile file) throws CoreException {
    var form =
        new ParameterForm(
            assertInstanceOf(ParameterEditor.class, IDE.openEditor(workbench.page(), file)));
    TestWorkbench.await("the layout", () -> form.form().getForm().getHead().getSize().y > 0);
    return form;
  }

  static void settle() {
    Display display = Display.getCurrent();
    boolean[] reached = {false};
    display.asyncExec(() -> reached[0] = true);
    TestWorkbench.await("the event queue", () -> reached[0]);
  }

  /** Runs a command as its key or menu item would. */
  static void run(String command) throws Exception {
    PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(command, null);
    settle();
  }

  static Stream<Control> within(Control parent) {
    Control[] children =
        parent instanceof Composite composite ? composite.getChildren() : new Control[0];
    return Stream.concat(Stream.of(parent), Stream.of(children).flatMap(ParameterForm::within));
  }

  ScrolledForm form() {
    return editor.getActivePageInstance().getManagedForm().getForm();
  }

  List<String> tabs() {
    return editor.formPages().stream().map(DocumentPage::getTitle).toList();
  }

  void turnTo(String tab) {
    editor.setActivePage(editor.formPages().get(tabs().indexOf(tab)).getId());
  }

  /** The first of that name on the page. */
  Label label(String name) {
    return (Label)
        within(form())
            .filter(control -> control instanceof Label label && label.getText().equals(name))
            .findFirst()
            .orElseThrow();
  }

  Control field(String name) {
    return label(name).getParent().getChildren()[1];
  }

  boolean isMarked(String name) {
    return (label(name).getFont().getFontData()[0].getStyle() & SWT.BOLD) != 0;
  }

  String shown(String name) {
    Control field = field(name);
    if (field instanceof Button box) {
      return box.getSelection() ? "yes" : "no";
    }
    return field instanceof Combo list ? list.getText() : ((Text) field).getText();
  }

  /** A text is typed key by key. */
  void enter(String name, String value) {
    Control field = field(name);
    if (field instanceof Text text) {
      IntStream.rangeClosed(0, value.length())
          .forEach(end -> text.setText(value.substring(0, end)));
      text.notifyListeners(SWT.FocusOut, new Event());
    } else if (field instanceof Combo list) {
      list.select(list.indexOf(value));
      list.notifyListeners(SWT.Selection, new Event());
    } else {
      ((Button) field).setSelection(value.equals("yes"));
      field.notifyListeners(SWT.Selection, new Event());
    }
    settle();
  }

  /** Follows the first link with this text after a field. */
  void click(String name, String link) {
    Label label = label(name);
    within(form())
        .dropWhile(control -> control != label)
        .filter(control -> control instanceof Hyperlink found && found.getText().equals(link))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.KeyDown, enterKey());
    settle();
  }

  static Event enterKey() {
    var key = new Event();
    key.character = SWT.CR;
    return key;
  }

  List<String> errorsAt(String name) {
    return Stream.ofNullable(form().getForm().getChildrenMessages())
        .flatMap(Stream::of)
        .filter(message -> message.getControl() == field(name))
        .map(IMessage::getMessage)
        .toList();
  }

  String source() {
    return editor.document().get();
  }

  void save() {
    editor.getSite().getPage().saveEditor(editor, false);
    TestWorkbench.awaitBuild();
    settle();
  }

  /** Saves, and gives the words that the project's one parameter block is built to. */
  int[] savedWords() throws ProjectException {
    save();
    Program program = S5Projects.program(editor.file().getProject());
    assertEquals(List.of(), program.problems());
    return program.block(Listings.split(source()).get(0).block()).orElseThrow().binary().body();
  }
}
