package org.s5workbench.ui.tests.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.s5workbench.ui.tests.TestWorkbench;

/** The parameter forms, by keyboard alone. */
class KeyboardTest {
  private static final String TEXT_DB1 = "DB 1\n0: KS = 'DB1 END';\n";
  private static final String LIST_DB1 =
      "DB 1\n0: KS = 'MASK01';\n3: KH = DE00;\n4: KF = +2;\n5: KH = EEEE;\n";
  private static final String DX0 = "DX 0\n0: KS = 'MASKX0';\n3: KH = EEEE;\n";

  @RegisterExtension final TestWorkbench workbench = new TestWorkbench();

  private ParameterForm open(String cpu, String block) throws Exception {
    return ParameterForm.open(
        workbench, workbench.write(ParameterForm.project(workbench, cpu, ""), "set-up.stl", block));
  }

  /** Read from the tab lists, since a window without a window manager may not get the focus. */
  private static Stream<Control> stops(Control control) {
    if (!control.isVisible() || control instanceof Label) {
      return Stream.empty();
    }
    return control instanceof Composite parent
            && !(control instanceof Combo
                || control instanceof Canvas && parent.getChildren().length == 0)
        ? Stream.of(parent.getTabList()).flatMap(KeyboardTest::stops)
        : Stream.of(control);
  }

  private static void assertTabVisitsTheFieldsOnly(ParameterForm form) {
    for (String tab : form.tabs()) {
      form.turnTo(tab);
      ParameterForm.settle();
      List<Control> fields =
          ParameterForm.within(form.form().getBody())
              .filter(it -> it instanceof Text || it instanceof Combo || it instanceof Button)
              .toList();
      assertFalse(fields.isEmpty());
      assertEquals(fields, stops(form.form().getBody()).toList(), tab);
    }
  }

  @Test
  void tabPassesResetInTheTextualDb1() throws Exception {
    ParameterForm form = open("945", TEXT_DB1);
    form.enter(ParameterForm.CYCLE, "300");
    assertTabVisitsTheFieldsOnly(form);
  }

  @Test
  void tabPassesResetInDx0() throws Exception {
    ParameterForm form = open("928B", DX0);
    form.enter(ParameterForm.CYCLE, "300");
    assertTabVisitsTheFieldsOnly(form);
  }

  @Test
  void tabPassesTheLinksThatReplaceAList() throws Exception {
    assertTabVisitsTheFieldsOnly(open("948", LIST_DB1));
  }

  @Test
  void theMenuKeyOffersReset() throws Exception {
    ParameterForm form = open("95U", TEXT_DB1);
    form.enter(ParameterForm.CYCLE, "300");
    Control field = form.field(ParameterForm.CYCLE);
    var key = new Event();
    key.detail = SWT.MENU_KEYBOARD;
    field.notifyListeners(SWT.MenuDetect, key);
    field.getMenu().notifyListeners(SWT.Show, new Event());
    assertEquals("Reset", field.getMenu().getItem(0).getText());
    field.getMenu().getItem(0).notifyListeners(SWT.Selection, new Event());
    assertEquals("500", ((Text) field).getSelectionText());
  }

  @Test
  void theLastFieldIsScrolledIntoViewWithItsNotes() throws Exception {
    ParameterForm form = open("948", DX0);
    Control field = form.field("Interprocessor flags as one block");
    field.notifyListeners(SWT.KeyUp, new Event());
    Control notes =
        ParameterForm.within(form.form())
            .dropWhile(it -> it != field)
            .filter(FormText.class::isInstance)
            .findFirst()
            .orElseThrow();
    assertTrue(form.form().getOrigin().y > 0);
    assertTrue(
        form.form().toControl(notes.toDisplay(0, notes.getSize().y)).y <= form.form().getSize().y);
  }
}
