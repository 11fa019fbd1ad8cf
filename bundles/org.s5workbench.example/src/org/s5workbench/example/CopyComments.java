package org.s5workbench.example;

import java.io.IOException;
import java.nio.file.Path;
import org.s5workbench.model.Statement;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.S5ResourceSet;

/** A script: gives each statement that has no comment the comment of its operand's symbol. */
public final class CopyComments {
  private CopyComments() {}

  public static void main(String[] args) throws ProjectException, IOException {
    S5ResourceSet project = S5ResourceSet.open(Path.of(args[0]));
    project
        .getAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof Statement statement
                  && statement.getComment() == null
                  && statement.getOperand() != null
                  && statement.getOperand().getSymbol() != null) {
                statement.setComment(statement.getOperand().getSymbol().getComment());
              }
            });
    project.save();
  }
}
