/** The checks of a whole program. */
package org.s5workbench.analysis.warnings;
