package org.s5workbench.ui.wizards;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.step5.Range;
import org.s5workbench.stl.Listings;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.ui.Task;

/** Asks for a block that the project's CPU can have, and the project has not. */
final class NewBlockPage extends FormPage {
  /** DB 0 and DB 1 belong to the system, and so are never proposed. */
  private static final int FIRST_USER_DB = 2;

  private final IProject selected;
  private Choice<IProject> project;
  private Choice<BlockType> type;
  private Text number;
  private Text name;
  private Text title;
  private Program program;
  private String unreadable;

  NewBlockPage(IProject selected) {
    super("S5 Block", "Add an empty block to a project.");
    this.selected = selected;
  }

  @Override
  void createFields(Form form) {
    project = form.project(selected);
    type = form.choice("&Type:", List.<BlockType>of(), each -> each + " - " + each.description());
    number = form.text("N&umber:");
    name = form.text("&Name:");
    name.setMessage("Of a function block; up to " + FunctionHead.NAME_LENGTH + " characters");
    title = form.text("T&itle:");
    title.setMessage("Optional");
    type.onChange(this::typeChosen);
    project.onChange(this::projectChosen);
    projectChosen();
  }

  @Override
  Control firstField() {
    return type.viewer().getControl();
  }

  private void projectChosen() {
    IProject chosen = project.get();
    program = null;
    unreadable = "There is no S5 project yet; create or import one first.";
    if (chosen != null) {
      unreadable = "Reading the project was cancelled.";
      program =
          Task.await(
                  "Reading the project",
                  progress -> S5Projects.program(chosen, progress),
                  cause -> unreadable = cause.getMessage())
              .orElse(null);
    }
    if (program != null) {
      type.offer(
          Stream.of(BlockType.values())
              .filter(each -> program.cpu().programmable(each).isPresent())
              .toList());
      type.set(BlockType.PB);
    }
    validate();
  }

  private void typeChosen() {
    BlockType chosen = type.get();
    if (chosen == null || program == null) {
      return;
    }
    name.setEnabled(chosen.isFunction());
    Range range = program.cpu().programmable(chosen).orElseThrow();
    int lowest = program.cpu().range(chosen.area()).orElse(range).first();
    number.setText(
        IntStream.rangeClosed(
                Math.max(lowest, chosen == BlockType.DB ? FIRST_USER_DB : 1), range.last())
            .mapToObj(each -> new BlockId(chosen, each))
            .filter(id -> program.block(id).isEmpty() && !fileOf(id).exists())
            .filter(id -> !program.cpu().integralBlocks().contains(id))
            .map(id -> String.valueOf(id.number()))
            .findFirst()
            .orElse(""));
  }

  @Override
  Optional<Objection> check() {
    if (program == null || type.get() == null) {
      return Objection.error(unreadable);
    }
    Range range = program.cpu().programmable(type.get()).orElse(null);
    BlockId id = id().orElse(null);
    if (id == null || range == null || !range.contains(id.number())) {
      return Objection.error(
          "The %s has %s %s.".formatted(program.cpu().title(), type.get(), range));
    } else if (program.block(id).isPresent()) {
      return Objection.error("The project has " + id + " already.");
    } else if (file().exists()) {
      return Objection.error("The file " + file().getProjectRelativePath() + " exists already.");
    } else if (id.type().isFunction() && name.getText().isBlank()) {
      return Objection.missing("Give the function block a name.");
    }
    ProgramText alone =
        new ProgramText(program.cpu(), program.text().codePage())
            .plus(List.of(new Source(id.toString(), listing(), Mnemonics.ENGLISH)));
    return new StlCompiler()
        .compile(alone).problems().stream()
            .filter(Problem::isError)
            .findFirst()
            .flatMap(problem -> Objection.error(ProblemsDialog.sentence(problem.message())));
  }

  private Optional<BlockId> id() {
    return BlockId.parse(type.get() + " " + number.getText());
  }

  private IFile fileOf(BlockId id) {
    return project.get().getFile(IPath.fromPath(ProjectFolder.blockFile(id)));
  }

  IFile file() {
    return fileOf(id().orElseThrow());
  }

  String listing() {
    return Listings.newBlock(id().orElseThrow(), name.getText().strip(), title.getText().strip());
  }
}
