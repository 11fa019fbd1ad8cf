package org.s5workbench.ui.forms.data;

import java.util.List;
import org.s5workbench.ui.forms.SourceFormEditor;

/** The editor of a listing that holds one data block. */
public final class DataEditor extends SourceFormEditor {
  public static final String ID = "org.s5workbench.ui.forms.data";

  public DataEditor() {
    super(STL_EDITOR);
  }

  @Override
  protected List<DataPage> createFormPages() {
    return List.of(new DataPage(this));
  }
}
