/** The decoded code of one block: statements, control flow and the open data block. */
package org.s5workbench.analysis.code;
