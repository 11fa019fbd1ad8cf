package org.s5workbench.ui.forms.parameters;

import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormText;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.TableWrapData;

/** Wrapping paragraphs in the theme's colours. The static methods make the paragraphs. */
final class RichText {
  private static final String HELP_COLOR = "org.s5workbench.ui.forms.help";

  private final FormText text;
  private String shown;

  RichText(Composite parent, FormToolkit toolkit, int style) {
    text = new FormText(parent, SWT.WRAP | style);
    text.setHyperlinkSettings(toolkit.getHyperlinkGroup());
    toolkit.adapt(text, false, false);
    text.setParagraphsSeparated(false);
    text.marginHeight = 2;
    text.setColor("quiet", JFaceResources.getColorRegistry().get(HELP_COLOR));
    text.setColor("error", JFaceColors.getErrorText(parent.getDisplay()));
    ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
    text.setImage("error", images.getImage(ISharedImages.IMG_OBJS_ERROR_TSK));
    text.setImage("warning", images.getImage(ISharedImages.IMG_OBJS_WARN_TSK));
    text.setLayoutData(new TableWrapData(TableWrapData.FILL_GRAB));
  }

  /** Returns whether anything has changed. */
  boolean show(String paragraphs) {
    if (paragraphs.equals(shown)) {
      return false;
    }
    shown = paragraphs;
    text.setText("<form>" + paragraphs + "</form>", true, false);
    return true;
  }

  Control control() {
    return text;
  }

  void onLink(Consumer<String> follow) {
    text.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(event -> follow.accept((String) event.getHref())));
  }

  static String quiet(String words) {
    return "<p><span color='quiet'>%s</span></p>".formatted(escape(words));
  }

  static String error(String words) {
    return "<li style='image' value='error'><span color='error'>%s</span></li>"
        .formatted(escape(words));
  }

  static String warning(String words) {
    return "<li style='image' value='warning'>%s</li>".formatted(escape(words));
  }

  static String linked(String link, String target, String words) {
    return "<li style='text' value=''><a href='%s'>%s</a>: %s</li>"
        .formatted(target, escape(link), escape(words));
  }

  /** A message may quote any byte of a damaged block. */
  private static String escape(String words) {
    return words
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("\\p{Cntrl}", " ");
  }
}
