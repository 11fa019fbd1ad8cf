/** The files of variable tables, for the debugger and for the refactorings that change them. */
package org.s5workbench.scenario.table;
