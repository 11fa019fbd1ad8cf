package org.s5workbench.ui.forms.parameters;

import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** What the fields of one page share. */
record FieldSite(ParameterEditor editor, BlockInput block, IManagedForm form, int labelWidth) {

  FormToolkit toolkit() {
    return form.getToolkit();
  }
}
