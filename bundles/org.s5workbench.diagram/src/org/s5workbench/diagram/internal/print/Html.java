package org.s5workbench.diagram.internal.print;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** HTML that is well-formed XML too. Texts are escaped; only what is called markup is not. */
final class Html {
  private final StringBuilder out = new StringBuilder();

  Html markup(String markup) {
    out.append(markup);
    return this;
  }

  /** The tag may have attributes. */
  Html element(String tag, String markup) {
    return markup("<" + tag + ">" + markup + "</" + tag.split(" ")[0] + ">\n");
  }

  Html text(String tag, String text) {
    return element(tag, Markup.escape(text));
  }

  /** Adds a table, unless it has no rows. The headings are repeated on each printed page. */
  Html table(String style, List<String> headings, List<String> rows) {
    if (rows.isEmpty()) {
      return this;
    }
    String head =
        headings.stream()
            .map(text -> "<th>" + Markup.escape(text) + "</th>")
            .collect(Collectors.joining());
    return element(
        "table class=\"" + style + "\"",
        (head.isEmpty() ? "" : "<thead><tr>" + head + "</tr></thead>")
            + "<tbody>"
            + String.join("\n", rows)
            + "</tbody>");
  }

  static String row(Optional<String> id, String... markup) {
    return "<tr"
        + id.map(one -> " id=\"" + one + "\"").orElse("")
        + "><td>"
        + String.join("</td><td>", markup)
        + "</td></tr>";
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
