package org.s5workbench.sim.internal.snapshot;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A snapshot does not look into objects of this class. They must be immutable, or a cache that is
 * still right after an earlier state has been restored.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Stateless {}
