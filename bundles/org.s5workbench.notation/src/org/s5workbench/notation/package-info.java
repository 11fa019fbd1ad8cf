/** How operands, values, times, places and stops are written for users, and read from them. */
package org.s5workbench.notation;
