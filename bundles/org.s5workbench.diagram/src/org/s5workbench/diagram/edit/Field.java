package org.s5workbench.diagram.edit;

/**
 * An operand or text that an edit asks for.
 *
 * @param lead the STL that would stand before it, from which its proposals follow; empty for a text
 */
public record Field(String label, String lead, String initial) {
  public boolean isOperand() {
    return !lead.isEmpty();
  }
}
