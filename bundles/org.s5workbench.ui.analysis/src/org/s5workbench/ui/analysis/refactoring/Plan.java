package org.s5workbench.ui.analysis.refactoring;

import java.util.function.Function;
import org.s5workbench.analysis.refactoring.Change;
import org.s5workbench.analysis.refactoring.Refactorings;

/** A rename or rewiring that the user has asked for. */
record Plan(String name, Function<Refactorings, Change> work) {}
