package org.s5workbench.ui.diagram;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.ImageData;
import org.s5workbench.diagram.Representation;

/** The commands of a diagram; each has a definition and an icon under its name. */
enum Command {
  SHOW_STL,
  SHOW_LAD,
  SHOW_CSF,
  CONTACT,
  PARALLEL,
  OPEN_BRANCH,
  CLOSE_BRANCH,
  COIL,
  BOX,
  PIN,
  CALL,
  RUNG,
  SEGMENT,
  OPERAND,
  NEGATE,
  DELETE,
  TOGGLE_INPUT,
  ZOOM_OUT,
  ZOOM_IN,
  ZOOM_RESET;

  static final Set<Command> SHOWING = EnumSet.range(SHOW_STL, SHOW_CSF);
  static final Set<Command> INSERTING = EnumSet.range(CONTACT, SEGMENT);
  static final Set<Command> CHANGING = EnumSet.range(OPERAND, DELETE);
  static final Set<Command> ZOOMING = EnumSet.range(ZOOM_OUT, ZOOM_RESET);

  private static final Pattern WORD_START = Pattern.compile("_(.)");

  String commandId() {
    return Preferences.BUNDLE + "." + camelCase();
  }

  ImageDescriptor icon() {
    return ResourceLocator.imageDescriptorFromBundle(Command.class, "icons/" + camelCase() + ".svg")
        .orElseThrow();
  }

  /** The platform's own way makes a disabled icon the brightest in a dark theme. */
  ImageDescriptor fadedIcon() {
    ImageDescriptor icon = icon();
    return ImageDescriptor.createFromImageDataProvider(
        zoom -> {
          ImageData data = icon.getImageData(zoom);
          for (int i = 0;
              data != null && data.alphaData != null && i < data.alphaData.length;
              i++) {
            data.alphaData[i] = (byte) (Byte.toUnsignedInt(data.alphaData[i]) / 4);
          }
          return data;
        });
  }

  /** What one of the {@link #SHOWING} commands switches to. */
  Representation representation() {
    return Representation.values()[ordinal()];
  }

  private String camelCase() {
    return WORD_START
        .matcher(name().toLowerCase(Locale.ROOT))
        .replaceAll(it -> it.group(1).toUpperCase(Locale.ROOT));
  }
}
