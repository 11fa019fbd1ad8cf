package org.s5workbench.debug.internal.breakpoints;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.model.Breakpoint;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.sim.Access;
import org.s5workbench.sim.Variable;

/** Halts after an access to an operand of a project's CPU. */
public final class S5Watchpoint extends Breakpoint {
  /** What it halts on. The names are stored. */
  public enum Trigger {
    CHANGE("change", Access.Kind.CHANGE),
    WRITE("write", Access.Kind.WRITE, Access.Kind.CHANGE),
    READ("read", Access.Kind.READ),
    ACCESS("read or write", Access.Kind.values());

    private final String words;
    private final Set<Access.Kind> kinds;

    Trigger(String words, Access.Kind... kinds) {
      this.words = words;
      this.kinds = Set.of(kinds);
    }

    public String words() {
      return words;
    }

    public Set<Access.Kind> kinds() {
      return kinds;
    }
  }

  private static final String MARKER = S5Debug.ID + ".watchpoint";
  private static final String OPERAND = S5Debug.ID + ".operand";
  private static final String TRIGGER = S5Debug.ID + ".trigger";

  /** Makes and registers it, or changes and enables the one that the operand has. */
  public static S5Watchpoint set(IProject project, Variable variable, Trigger trigger)
      throws CoreException {
    Optional<S5Watchpoint> existing = find(project, variable);
    if (existing.isPresent()) {
      existing.get().change(variable, trigger);
      existing.get().setEnabled(true);
      return existing.get();
    }
    return Breakpoints.register(
        new S5Watchpoint(),
        project,
        MARKER,
        Map.of(OPERAND, StoredOperands.format(variable), TRIGGER, trigger.name()));
  }

  public static List<S5Watchpoint> all() {
    return Breakpoints.all(S5Watchpoint.class).toList();
  }

  public static Optional<S5Watchpoint> find(IProject project, Variable variable) {
    return all().stream()
        .filter(it -> it.project().equals(project) && it.variable().equals(Optional.of(variable)))
        .findFirst();
  }

  public IProject project() {
    return getMarker().getResource().getProject();
  }

  /** Empty once it is deleted. */
  public Optional<Variable> variable() {
    return StoredOperands.parse(getMarker().getAttribute(OPERAND, ""));
  }

  public Trigger trigger() {
    String stored = getMarker().getAttribute(TRIGGER, "");
    return Stream.of(Trigger.values())
        .filter(it -> it.name().equals(stored))
        .findFirst()
        .orElse(Trigger.CHANGE);
  }

  public void change(Variable variable, Trigger trigger) throws CoreException {
    setAttributes(
        new String[] {OPERAND, TRIGGER},
        new Object[] {StoredOperands.format(variable), trigger.name()});
  }

  @Override
  public String getModelIdentifier() {
    return S5Debug.ID;
  }
}
