package org.s5workbench.editing.parameters;

/**
 * Something wrong with a block as a whole.
 *
 * @param place as in {@code DW 5}
 * @param line of the file, from 1
 */
public record Finding(String place, int line, String message) {}
