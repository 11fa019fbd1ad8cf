package org.s5workbench.diagram;

import java.util.List;
import org.s5workbench.model.text.Edit;

/**
 * What an edit of a diagram does to the text of its listing.
 *
 * @param edits in order
 * @param line in the changed text, that of the new or changed element
 */
public record ListingChange(List<Edit> edits, int line) {}
