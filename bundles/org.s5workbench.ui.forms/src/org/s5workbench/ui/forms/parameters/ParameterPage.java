package org.s5workbench.ui.forms.parameters;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.databinding.EMFDataBindingContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormText;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;
import org.eclipse.ui.forms.widgets.TableWrapData;
import org.eclipse.ui.forms.widgets.TableWrapLayout;
import org.s5workbench.editing.parameters.ParameterDraft;
import org.s5workbench.parameters.ParameterInfo;
import org.s5workbench.ui.forms.DocumentPage;

/** The groups of a block's parameters that the model puts on one page. */
final class ParameterPage extends DocumentPage {
  private static final int MARGIN = 10;

  private final ParameterEditor editor;
  private final BlockModel block;
  private final List<ParameterInfo> parameters;
  private final List<ParameterField> fields = new ArrayList<>();
  private final Map<String, Composite> groups = new HashMap<>();
  private RichText findings;
  private Control lastFocus;

  ParameterPage(ParameterEditor editor, BlockModel block, String page) {
    super(
        editor,
        block.draft().codec().block() + page,
        page.isEmpty() ? block.draft().codec().block().toString() : page);
    this.editor = editor;
    this.block = block;
    parameters =
        block.draft().codec().parameters().stream()
            .filter(info -> info.page().equals(page))
            .toList();
  }

  @Override
  protected void createBody(Composite body, FormToolkit toolkit) {
    getManagedForm().getForm().setText(block.draft().codec().toString());
    var layout = new TableWrapLayout();
    layout.leftMargin = MARGIN;
    layout.rightMargin = MARGIN;
    layout.topMargin = MARGIN;
    layout.verticalSpacing = MARGIN;
    body.setLayout(layout);
    findings = new RichText(body, toolkit, SWT.NONE);
    findings.onLink(line -> editor.showLine(Integer.parseInt(line)));

    var bindings = new EMFDataBindingContext();
    body.addDisposeListener(event -> bindings.dispose());
    var site = new FieldSite(editor, block, getManagedForm(), bindings, labelWidth(body));
    for (ParameterInfo parameter : parameters) {
      Composite group =
          groups.computeIfAbsent(parameter.group(), title -> group(body, toolkit, title));
      var field = new ParameterField(group, parameter, site);
      field.control().addListener(SWT.FocusIn, event -> enter(field));
      fields.add(field);
    }
    groups.values().forEach(this::tabToFields);
  }

  /** On the return from another window, the caret stays where it was. */
  private void enter(ParameterField field) {
    if (lastFocus != field.control()) {
      if (lastFocus instanceof Text left) {
        left.clearSelection();
      }
      lastFocus = field.control();
      field.selectAll();
    }
  }

  private void tabToFields(Composite group) {
    group.setTabList(
        fields.stream()
            .map(field -> field.control().getParent())
            .filter(line -> line.getParent() == group)
            .toArray(Control[]::new));
  }

  /** The text at the top is a stop only while it has links, since it shows no focus otherwise. */
  private void tabToFindings(boolean linked) {
    Composite body = getManagedForm().getForm().getBody();
    body.setTabList(
        Stream.of(body.getChildren())
            .filter(child -> linked || !(child instanceof FormText))
            .toArray(Control[]::new));
  }

  /** Returns to the field that was last used, without scrolling there. */
  @Override
  public void setFocus() {
    if (!fields.isEmpty()) {
      ScrolledForm form = getManagedForm().getForm();
      Point origin = form.getOrigin();
      if (!Objects.requireNonNullElse(lastFocus, fields.get(0).control()).setFocus()) {
        super.setFocus();
      }
      form.setOrigin(origin);
    }
  }

  private int labelWidth(Composite body) {
    var gc = new GC(body);
    try {
      gc.setFont(ParameterField.changedFont());
      return parameters.stream().mapToInt(info -> gc.textExtent(info.label()).x).max().orElse(0)
          + MARGIN;
    } finally {
      gc.dispose();
    }
  }

  private static Composite group(Composite body, FormToolkit toolkit, String title) {
    Section section = toolkit.createSection(body, ExpandableComposite.TITLE_BAR);
    section.setText(title);
    section.setLayoutData(new TableWrapData(TableWrapData.FILL_GRAB));
    Composite client = toolkit.createComposite(section);
    var layout = new TableWrapLayout();
    layout.topMargin = 0;
    layout.verticalSpacing = 1;
    client.setLayout(layout);
    section.setClient(client);
    return client;
  }

  @Override
  protected void refresh() {
    boolean resized = findings.show(findingsText());
    tabToFindings(!block.draft().findings().isEmpty());
    // Fields that showed their defaults would pass for what the block says.
    groups.values().forEach(group -> group.getParent().setVisible(block.draft().isReadable()));
    for (ParameterField field : fields) {
      resized |= field.refresh();
    }
    if (resized) {
      getManagedForm().reflow(true);
    }
  }

  private String findingsText() {
    ParameterDraft draft = block.draft();
    if (draft.isReadable() && draft.findings().isEmpty()) {
      return RichText.quiet(
          "The CPU reads this block at a cold restart. Values that differ from the default have a bold name. Shift+F10 in a field offers its links.");
    }
    String heading =
        draft
            .obstacle()
            .map(RichText::warning)
            .orElse(RichText.error("The CPU does not start with this block."));
    return draft.findings().stream()
        .map(
            finding ->
                RichText.linked(
                    finding.place(), Integer.toString(finding.line()), finding.message()))
        .collect(Collectors.joining("", heading, ""));
  }
}
