package org.s5workbench.ui.tests.diagram;

import static org.s5workbench.ui.tests.TestWorkbench.await;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.s5workbench.diagram.sheet.Pick;
import org.s5workbench.diagram.sheet.Sheet;
import org.s5workbench.ui.S5Perspective;
import org.s5workbench.ui.diagram.DiagramLayer;
import org.s5workbench.ui.editor.EditorLayer;
import org.s5workbench.ui.tests.Launches;
import org.s5workbench.ui.tests.TestWorkbench;

/**
 * Works a diagram through its commands, mouse events and dialogs. Register it after the workbench.
 */
final class Diagrams implements AfterEachCallback {
  private static final String BUNDLE = "org.s5workbench.ui.diagram";

  private final TestWorkbench workbench;
  IFile file;
  ITextEditor editor;
  DiagramLayer layer;

  Diagrams(TestWorkbench workbench) {
    this.workbench = workbench;
  }

  @Override
  public void afterEach(ExtensionContext context) throws Exception {
    findDialog().ifPresent(Shell::close);
    Launches.endAll();
    var breakpoints = DebugPlugin.getDefault().getBreakpointManager();
    breakpoints.removeBreakpoints(breakpoints.getBreakpoints(), true);
    InstanceScope.INSTANCE.getNode(BUNDLE).clear();
    PlatformUI.getWorkbench()
        .showPerspective(S5Perspective.ID, workbench.page().getWorkbenchWindow());
  }

  /** Shows a program of one listing as ladder diagram. */
  void open(String listing) throws Exception {
    open(workbench.write(workbench.newProject("plant"), "blocks/OB1.stl", listing));
  }

  void open(IFile listing) throws Exception {
    file = listing;
    editor = workbench.edit(file);
    layer = (DiagramLayer) editor.getAdapter(EditorLayer.class);
    command("showLad");
    sheet();
  }

  Sheet sheet() {
    await("the diagram", () -> layer.sheet().isPresent());
    return layer.sheet().orElseThrow();
  }

  void command(String name) throws Exception {
    workbench.page().activate(editor);
    editor
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand(name.contains(".") ? name : BUNDLE + "." + name, null);
  }

  Pick pick(String operand) {
    return sheet()
        .picks()
        .filter(pick -> pick.spot().named().filter(it -> it.operand().equals(operand)).isPresent())
        .findFirst()
        .orElseThrow();
  }

  void click(String operand) {
    mouse(SWT.MouseDown, operand);
  }

  void doubleClick(String operand) {
    click(operand);
    mouse(SWT.MouseDoubleClick, operand);
  }

  private void mouse(int type, String operand) {
    Rectangle at = layer.canvas().boundsOf(pick(operand));
    var event = new Event();
    event.button = 1;
    event.x = at.x + at.width / 2;
    event.y = at.y + 2;
    layer.canvas().notifyListeners(type, event);
  }

  void key(int code) {
    var event = new Event();
    event.keyCode = code;
    layer.canvas().notifyListeners(SWT.KeyDown, event);
  }

  String selected() {
    sheet();
    return layer.canvas().selected().orElseThrow().spot().statement().operand();
  }

  int caretLine() {
    return ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine() + 1;
  }

  void goTo(int line) throws BadLocationException {
    editor.selectAndReveal(TestWorkbench.document(editor).getLineOffset(line - 1), 0);
  }

  String text() {
    return TestWorkbench.document(editor).get();
  }

  /** The statements, without their layout. */
  String code() {
    return text()
        .lines()
        .filter(line -> line.contains(":"))
        .map(line -> line.substring(line.indexOf(':') + 1).replaceAll(" +", " "))
        .collect(Collectors.joining(", "));
  }

  /** Runs a command, fills its dialog in if it has one, and waits for the new diagram. */
  void edit(String command, String kind, String... values) throws Exception {
    String before = text();
    command(command);
    if (findDialog().isPresent()) {
      answer(kind, values);
    }
    await("the edit", () -> !text().equals(before));
    sheet();
  }

  void answer(String kind, String... values) {
    for (Combo kinds : inDialog(Combo.class)) {
      kinds.select(
          kinds.indexOf(
              Stream.of(kinds.getItems())
                  .filter(item -> item.startsWith(kind))
                  .findFirst()
                  .orElseThrow()));
      kinds.notifyListeners(SWT.Selection, new Event());
    }
    for (int i = 0; i < values.length; i++) {
      inDialog(Text.class).get(i).setText(values[i]);
    }
    findDialog().orElseThrow().getDefaultButton().notifyListeners(SWT.Selection, new Event());
  }

  <T> List<T> inDialog(Class<T> type) {
    return controls(findDialog().orElseThrow()).filter(type::isInstance).map(type::cast).toList();
  }

  private Optional<Shell> findDialog() {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell.getData() instanceof Dialog)
        .findFirst();
  }

  private static Stream<Control> controls(Composite parent) {
    return Stream.of(parent.getChildren())
        .flatMap(
            child ->
                child instanceof Composite inner
                    ? Stream.concat(Stream.of(child), controls(inner))
                    : Stream.of(child));
  }
}
