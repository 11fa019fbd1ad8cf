package org.s5workbench.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.runtime.Platform;

/** The folders that the product has beside its plug-ins. */
public enum ProductFolder {
  EXAMPLES,
  MANUAL;

  /** A system property such as {@code s5.examples} names another place. It need not exist. */
  public Path folder() {
    String name = name().toLowerCase(Locale.ROOT);
    // Eclipse does not escape this URL, so it cannot be read as a URI.
    var home = new File(Platform.getInstallLocation().getURL().getPath());
    return Path.of(System.getProperty("s5." + name, new File(home, name).getPath()));
  }
}
