package org.s5workbench.debug.ui.internal;

import java.net.URI;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** The debugger's images, by the name of their file. For the UI thread. */
public final class Icons {
  private static final String OWN = "platform:/plugin/org.s5workbench.debug.ui/icons/";

  private Icons() {}

  public static ImageDescriptor descriptor(String name) {
    return ImageDescriptor.createFromURI(URI.create(OWN + name + ".svg"));
  }

  public static Image image(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    if (registry.getDescriptor(OWN + name) == null) {
      registry.put(OWN + name, descriptor(name));
    }
    return registry.get(OWN + name);
  }
}
