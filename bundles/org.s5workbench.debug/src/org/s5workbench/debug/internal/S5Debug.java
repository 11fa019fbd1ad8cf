package org.s5workbench.debug.internal;

import java.util.Collection;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugException;

/** The identifiers of the debug model. */
public final class S5Debug {
  /** Of the bundle and of its debug model. */
  public static final String ID = "org.s5workbench.debug";

  private static final int NAMED = 6;

  private S5Debug() {}

  public static IStatus error(String message) {
    return new Status(IStatus.ERROR, ID, DebugException.TARGET_REQUEST_FAILED, message, null);
  }

  public static DebugException failure(String message) {
    return new DebugException(error(sentence(message)));
  }

  /** The first few items, as in {@code PB 1, PB 2 and 3 more}. */
  public static String some(Collection<?> items) {
    return items.stream().limit(NAMED).map(Object::toString).collect(Collectors.joining(", "))
        + (items.size() > NAMED ? " and " + (items.size() - NAMED) + " more" : "");
  }

  /** A message of the simulator or the notation, made a sentence of its own. */
  public static String sentence(String message) {
    if (message.isEmpty()) {
      return message;
    }
    String capital = Character.toUpperCase(message.charAt(0)) + message.substring(1);
    return capital.endsWith(".") ? capital : capital + ".";
  }
}
