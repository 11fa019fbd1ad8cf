package org.s5workbench.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.s5workbench.step5.BlockType;

/** The product's icons. */
public enum S5Icon {
  OB,
  PB,
  SB,
  FB,
  FX,
  DB,
  DX,
  PROJECT,
  LISTING,
  SEGMENT,
  OPERATION,
  OPERAND,
  SYMBOL,
  LABEL,
  PARAMETER,
  IMPORT,
  EXPORT,
  EXAMPLE,
  NEW_PROJECT,
  WIZARD;

  public static S5Icon of(BlockType type) {
    return valueOf(type.name());
  }

  public ImageDescriptor descriptor() {
    String path = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
    return ResourceLocator.imageDescriptorFromBundle(S5Icon.class, path).orElseThrow();
  }

  /** Shared, so never dispose of it. The Debug view's label jobs ask too, off the UI thread. */
  public Image image() {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = S5Icon.class.getName() + "." + name();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor());
    }
    return registry.get(key);
  }
}
