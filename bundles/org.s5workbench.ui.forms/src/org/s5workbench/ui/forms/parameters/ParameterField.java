package org.s5workbench.ui.forms.parameters;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.forms.IMessageManager;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.forms.widgets.TableWrapData;
import org.s5workbench.editing.parameters.ByteSource;
import org.s5workbench.editing.parameters.ParameterDraft;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.parameters.ParameterInfo;
import org.s5workbench.parameters.Setting;
import org.s5workbench.ui.FocusFrame;
import org.s5workbench.ui.wizards.ProblemsDialog;

/** One parameter: its name, control and unit on a line, and below it what is wrong and its help. */
final class ParameterField {
  private static final int GAP = 10;
  private static final char NO_BREAK = '\u00A0';

  private final ParameterInfo parameter;
  private final FieldSite site;
  private final Label label;
  private final ValueControl value;
  private final Hyperlink reset;
  private final RichText notes;
  private final Map<Hyperlink, Runnable> links = new LinkedHashMap<>();

  ParameterField(Composite parent, ParameterInfo parameter, FieldSite site) {
    this.parameter = parameter;
    this.site = site;
    FormToolkit toolkit = site.toolkit();
    Composite line = line(parent, 4, 0);
    label = toolkit.createLabel(line, parameter.label());
    GridDataFactory.swtDefaults().hint(site.labelWidth(), SWT.DEFAULT).applyTo(label);
    value = new ValueControl(line, parameter, site);
    if (!parameter.unit().isEmpty()) {
      toolkit.createLabel(line, parameter.unit());
    }
    reset = link(line, "Reset", () -> enter(parameter.defaultValue()));
    reset.setToolTipText("Set to the default: " + defaultText());
    ByteList.of(parameter.attribute()).ifPresent(list -> addFillLinks(parent, list));
    notes = new RichText(parent, toolkit, SWT.NO_FOCUS);
    // Tab must lead to the next field: Enter on a link would replace what has just been typed.
    line.setTabList(new Control[] {value.control()});
    offerLinksInMenu();
    value.control().addListener(SWT.KeyUp, event -> reveal());
  }

  /** With the notes, which say why a value is refused. */
  private void reveal() {
    site.form().getForm().showControl(notes.control());
    site.form().getForm().showControl(value.control());
  }

  /** For the menu key and Shift+F10. The mouse keeps a text field's own menu. */
  private void offerLinksInMenu() {
    var manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(
        shown ->
            links.forEach(
                (link, work) -> {
                  var action =
                      new Action(link.getText()) {
                        @Override
                        public void run() {
                          work.run();
                        }
                      };
                  action.setEnabled(link.getVisible());
                  shown.add(action);
                }));
    Control control = value.control();
    Menu menu = manager.createContextMenu(control);
    control.addListener(
        SWT.MenuDetect,
        event -> {
          boolean byKey = event.detail == SWT.MENU_KEYBOARD;
          control.setMenu(byKey ? menu : null);
          if (byKey) {
            Point below = control.toDisplay(0, control.getSize().y);
            event.x = below.x;
            event.y = below.y;
          }
        });
    control.addListener(SWT.Dispose, event -> manager.dispose());
  }

  static Font changedFont() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
  }

  Control control() {
    return value.control();
  }

  private Composite line(Composite parent, int columns, int indent) {
    Composite line = site.toolkit().createComposite(parent);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .spacing(GAP, 0)
        .extendedMargins(indent, 0, indent == 0 ? GAP - 2 : 0, FocusFrame.WIDTH)
        .applyTo(line);
    line.setLayoutData(new TableWrapData(TableWrapData.FILL_GRAB));
    return line;
  }

  private Hyperlink link(Composite parent, String text, Runnable action) {
    Hyperlink link = site.toolkit().createHyperlink(parent, text, SWT.NONE);
    // The dark theme would make it grey, in a box of another grey.
    link.setData("org.eclipse.e4.ui.css.disabled", true);
    link.setBackground(null);
    parent.setBackgroundMode(SWT.INHERIT_DEFAULT);
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
    links.put(link, action);
    return link;
  }

  private void addFillLinks(Composite parent, ByteList list) {
    List<ByteSource> sources =
        Stream.of(ByteSource.values()).filter(source -> source.serves(list)).toList();
    if (!sources.isEmpty()) {
      Composite line = line(parent, sources.size(), site.labelWidth() + GAP);
      sources.forEach(source -> link(line, source.label(), () -> fill(list, source)));
    }
  }

  private void fill(ByteList list, ByteSource source) {
    ParameterFiles.compile(site.editor().file().getProject());
    site.editor().projectChanged();
    if (!label.isDisposed()) {
      source
          .bytes(list, site.block().draft().surroundings())
          .ifPresentOrElse(
              this::enter, () -> site.block().refuse(parameter, source.whyUnknown(list)));
    }
  }

  private void enter(Object newValue) {
    value.control().setFocus();
    site.block().enter(parameter, parameter.format(newValue));
    value.showModel();
    value.selectAll();
  }

  void selectAll() {
    value.selectAll();
  }

  /** Returns whether the field's height may have changed. */
  boolean refresh() {
    ParameterDraft draft = site.block().draft();
    var setting = new Setting(parameter, draft.value(parameter.attribute()));
    Optional<String> refusal = site.block().refusal(parameter.attribute());
    value.refresh(refusal.isPresent());
    label.setFont(setting.isDefault() ? JFaceResources.getDialogFont() : changedFont());
    reset.setVisible(!setting.isDefault() || refusal.isPresent());

    List<String> errors =
        refusal
            .map(reason -> List.of(reason + ". The block keeps: " + setting.valueText()))
            .orElseGet(() -> draft.errorsAt(parameter.attribute()));
    Optional<String> warning = draft.warningAt(parameter.attribute());
    IMessageManager messages = site.form().getMessageManager();
    messages.removeMessages(value.control());
    errors.forEach(
        error -> messages.addMessage(error, error, null, IMessageProvider.ERROR, value.control()));
    return notes.show(
        Stream.of(
                errors.stream().map(ProblemsDialog::sentence).map(RichText::error),
                warning.stream().map(ProblemsDialog::sentence).map(RichText::warning),
                Stream.of(RichText.quiet(help())))
            .flatMap(paragraphs -> paragraphs)
            .collect(Collectors.joining()));
  }

  private String help() {
    String allowed = parameter.choices().isEmpty() ? " Allowed: " + parameter.allowed() + "." : "";
    String keyword =
        parameter.keyword().isEmpty()
            ? ""
            : " (" + parameter.keyword().replace(' ', NO_BREAK) + ")";
    return parameter.help() + allowed + " Default:" + NO_BREAK + defaultText() + "." + keyword;
  }

  private String defaultText() {
    return new Setting(parameter, parameter.defaultValue()).valueText();
  }
}
