package org.s5workbench.stl.internal.ide;

import java.util.List;
import org.s5workbench.model.text.Edit;
import org.s5workbench.step5.BlockId;

/** A way to mend a problem. Editor and language server each carry it out in their own way. */
public sealed interface Fix {
  String title();

  /** Changes the listing that has the problem. */
  record Edits(String title, List<Edit> edits) implements Fix {}

  /** Makes the file of a block. */
  record NewBlock(BlockId id, String listing) implements Fix {
    @Override
    public String title() {
      return "Create " + id;
    }
  }

  /** Adds a row to the symbol table. Only the user knows its address. */
  record NewSymbol(String name) implements Fix {
    @Override
    public String title() {
      return "Add " + name + " to the symbol table";
    }

    /** Appends the row to a table with this text. */
    public Edit row(String table, String address) {
      String lineBreak = table.contains("\r\n") ? "\r\n" : "\n";
      String before = table.isEmpty() || table.endsWith("\n") ? "" : lineBreak;
      return new Edit(table.length(), table.length(), before + address + "\t" + name + lineBreak);
    }
  }

  /**
   * Applies {@link CallUpdate#all} to the present text of several listings.
   *
   * @param sources their {@link Source#name}s
   */
  record AllCalls(BlockId callee, List<String> sources) implements Fix {
    @Override
    public String title() {
      return "Update all calls of " + callee;
    }
  }
}
