/** Reads and changes the listing of a parameter block. No SWT. */
package org.s5workbench.editing.parameters;
