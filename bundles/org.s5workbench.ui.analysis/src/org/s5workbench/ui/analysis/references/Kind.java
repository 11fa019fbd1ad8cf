package org.s5workbench.ui.analysis.references;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.step5.code.Access;
import org.s5workbench.ui.S5Icon;
import org.s5workbench.ui.analysis.Actions;
import org.s5workbench.ui.analysis.AnalysisIcon;

/** The sorts of references that can be shown or hidden. */
enum Kind {
  READ("Reads", AnalysisIcon.READ::descriptor),
  WRITE("Writes", AnalysisIcon.WRITE::descriptor),
  CALL("Calls and Opens", AnalysisIcon.CALL::descriptor),
  PARAMETER("Actual Parameters", S5Icon.PARAMETER::descriptor),
  OVERLAPPING("Overlapping Accesses", AnalysisIcon.OVERLAP::descriptor),
  POSSIBLE("Accesses Chosen at Run Time", AnalysisIcon.UNKNOWN::descriptor);

  private final String title;
  private final Supplier<ImageDescriptor> icon;

  Kind(String title, Supplier<ImageDescriptor> icon) {
    this.title = title;
    this.icon = icon;
  }

  /** A parameter that is read and written is shown with the reads and with the writes. */
  static boolean shows(Set<Kind> shown, Hit hit) {
    Reference reference = hit.reference();
    boolean byAccess =
        reference.accesses().isEmpty()
            ? shown.contains(READ)
            : reference.accesses().stream().anyMatch(access -> shown.contains(of(access)));
    return byAccess
        && (!reference.isParameter() || shown.contains(PARAMETER))
        && switch (hit.match()) {
          case EXACT -> true;
          case OVERLAPPING -> shown.contains(OVERLAPPING);
          case POSSIBLE -> shown.contains(POSSIBLE);
        };
  }

  private static Kind of(Access access) {
    if (access.writes()) {
      return WRITE;
    }
    return access.reads() ? READ : CALL;
  }

  IAction toggle(Consumer<Boolean> work) {
    return Actions.toggle("Show " + title, icon.get(), true, work);
  }
}
