/** Which statement uses which operand, and which block calls which. */
package org.s5workbench.analysis.references;
