package org.s5workbench.debug.internal.breakpoints;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.model.LineBreakpoint;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.debug.internal.inspect.HaltRule;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.model.Statement;

/** Halts before the statement on its line. */
public final class S5LineBreakpoint extends LineBreakpoint {
  private static final String MARKER = S5Debug.ID + ".lineBreakpoint";
  private static final String CONDITION = S5Debug.ID + ".condition";
  private static final String CALL_PATH = S5Debug.ID + ".callPath";
  private static final String FIRST_HIT = S5Debug.ID + ".firstHit";

  /** Makes and registers a breakpoint. */
  public static S5LineBreakpoint create(IFile file, int line) throws CoreException {
    return Breakpoints.register(
        new S5LineBreakpoint(),
        file,
        MARKER,
        Map.of(IMarker.LINE_NUMBER, line, IMarker.MESSAGE, message(HaltRule.ALWAYS)));
  }

  public static List<S5LineBreakpoint> in(IResource resource) {
    return Breakpoints.all(S5LineBreakpoint.class)
        .filter(it -> resource.getFullPath().isPrefixOf(it.file().getFullPath()))
        .toList();
  }

  private static String message(HaltRule rule) {
    return ("Breakpoint " + rule.describe()).strip();
  }

  public IResource file() {
    return getMarker().getResource();
  }

  /** As of the last save; -1 once the breakpoint is deleted. */
  public int line() {
    return getMarker().getAttribute(IMarker.LINE_NUMBER, -1);
  }

  /** It adapts to the model's {@link Statement} that it halts at, in the project as last built. */
  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type != Statement.class) {
      return super.getAdapter(type);
    }
    return S5Projects.lastProgram(file().getProject())
        .flatMap(
            program ->
                new RunningListings(new ProgramMap(program)).statementOn((IFile) file(), line()))
        .map(type::cast)
        .orElse(null);
  }

  public HaltRule rule() {
    IMarker marker = getMarker();
    return new HaltRule(
        marker.getAttribute(CONDITION, ""),
        marker.getAttribute(CALL_PATH, ""),
        marker.getAttribute(FIRST_HIT, 1));
  }

  public void setRule(HaltRule rule) throws CoreException {
    setAttributes(
        new String[] {CONDITION, CALL_PATH, FIRST_HIT, IMarker.MESSAGE},
        new Object[] {rule.condition(), rule.callPath(), rule.firstHit(), message(rule)});
  }

  @Override
  public String getModelIdentifier() {
    return S5Debug.ID;
  }
}
