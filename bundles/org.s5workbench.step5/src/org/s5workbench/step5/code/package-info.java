/** How machine code divides into statements, and what each operation reads and writes. */
package org.s5workbench.step5.code;
