package org.s5workbench.debug.internal.engine;

import java.util.Set;
import org.s5workbench.sim.Access;
import org.s5workbench.sim.Variable;

/**
 * A watchpoint as the simulator's thread knows it.
 *
 * @param owner what the user set, handed back in {@link Halt#owners}
 */
public record WatchpointCheck(Object owner, int cpu, Variable variable, Set<Access.Kind> kinds) {}
