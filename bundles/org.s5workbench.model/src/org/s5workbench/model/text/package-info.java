/** Ties models to the texts that they were read from, and writes them back. */
package org.s5workbench.model.text;
