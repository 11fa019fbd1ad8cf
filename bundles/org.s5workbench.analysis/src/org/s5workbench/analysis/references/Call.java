package org.s5workbench.analysis.references;

import java.util.Optional;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.step5.BlockId;

/**
 * A statement that calls a logic block. A block that is passed as a parameter is called by the
 * {@code DO =} of the function block that gets it.
 *
 * @param callee empty if it is chosen at run time
 * @param conditional whether the calling block can run without making this call
 */
public record Call(Site site, Optional<BlockId> callee, boolean conditional) {}
