/** Keeps a slip in the name of an output file from destroying another file. */
package org.s5workbench.project.output;
