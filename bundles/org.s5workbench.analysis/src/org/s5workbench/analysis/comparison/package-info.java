/** Compares programs on their machine code. */
package org.s5workbench.analysis.comparison;
