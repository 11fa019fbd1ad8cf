/** What the form editors show of the model, and the commands with which they change it. No SWT. */
package org.s5workbench.editing;
