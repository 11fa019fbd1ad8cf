/** What the machine code tells about a whole program, and the overviews made from that. */
package org.s5workbench.analysis;
