package org.s5workbench.debug.ui.internal;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.s5workbench.debug.internal.S5Debug;

/** Wrapping text with links in a grid layout. It takes no room while it is empty. */
public final class MessageLine {
  private final Link link;

  /**
   * @param follow gets the target of the link that was chosen
   */
  public MessageLine(Composite parent, Consumer<String> follow) {
    link = new Link(parent, SWT.WRAP);
    link.setVisible(false);
    GridDataFactory.fillDefaults()
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(4, 0)
        .exclude(true)
        .applyTo(link);
    link.addListener(SWT.Selection, event -> follow.accept(event.text));
  }

  /** A message may quote a block's text, which must not become a link. */
  public static String words(String text) {
    return LegacyActionTools.escapeMnemonics(S5Debug.sentence(text))
        .replaceAll("(?i)<(?=/?a)", "<\u200B");
  }

  public void show(List<String> lines) {
    String text = String.join("\n", lines);
    if (!text.equals(link.getText())) {
      link.setText(text);
      link.setVisible(!text.isEmpty());
      ((GridData) link.getLayoutData()).exclude = text.isEmpty();
      link.requestLayout();
    }
  }
}
