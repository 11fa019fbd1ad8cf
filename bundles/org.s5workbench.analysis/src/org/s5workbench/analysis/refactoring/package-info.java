/** Rename, rewire, and the conversion between symbols and addresses. */
package org.s5workbench.analysis.refactoring;
