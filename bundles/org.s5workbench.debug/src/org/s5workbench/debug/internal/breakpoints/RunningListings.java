package org.s5workbench.debug.internal.breakpoints;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.source.LineMap;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.model.Statement;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.BlockId;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;

/** The files of a running program, which the user may have edited since it was launched. */
public final class RunningListings {
  private record Edit(Source source, String text, LineMap lines) {}

  private final ProgramMap map;
  private final Map<String, Edit> edits = new ConcurrentHashMap<>();

  public RunningListings(ProgramMap map) {
    this.map = map;
  }

  static Optional<Source> sourceOf(Program program, IFile file) {
    String name = S5Projects.sourceName(file);
    return program.text().sources().stream().filter(it -> it.name().equals(name)).findFirst();
  }

  public Optional<Source> sourceOf(IFile file) {
    return sourceOf(map.program(), file);
  }

  private Optional<IFile> fileOf(Source source) {
    return S5Projects.all().stream()
        .flatMap(project -> S5Projects.fileOf(project, source.name()).stream())
        .filter(IFile::exists)
        .findFirst();
  }

  /** Empty once its listings are gone. */
  Optional<IProject> project() {
    return map.program().text().sources().stream()
        .flatMap(source -> fileOf(source).stream())
        .findFirst()
        .map(IFile::getProject);
  }

  public Optional<IFile> fileOf(BlockId block) {
    return map.block(block).flatMap(found -> fileOf(found.source()));
  }

  /** The line that this statement has in the editor now, or -1. */
  public int lineOf(Place place) {
    return map.block(place.block())
        .flatMap(
            block ->
                block.lineAt(place.offset()).map(at -> linesOf(block.source()).toEdited(at.line())))
        .orElse(-1);
  }

  /** Where the CPU begins the statement on this line of the text that it runs. */
  List<Place> placesOfRunning(IFile file, int line) {
    return sourceOf(file)
        .flatMap(source -> map.statementFor(source, line))
        .map(ProgramMap.StatementLine::places)
        .orElse(List.of());
  }

  /** The model's statement for this line of the text that the CPU runs. */
  Optional<Statement> statementOn(IFile file, int line) {
    return placesOfRunning(file, line).stream()
        .findFirst()
        .flatMap(
            place -> map.of(place.block()).flatMap(block -> block.statementAt(place.offset())));
  }

  /** Where the CPU begins the statement on this line of the editor; nowhere if it is new. */
  public List<Place> placesOf(IFile file, int line) {
    return onLine(file, line, map::statementFor)
        .map(ProgramMap.StatementLine::places)
        .orElse(List.of());
  }

  /** The operand that this line of the editor names, as far as the program tells. */
  public Optional<Variable> variableOn(IFile file, int line) {
    return onLine(
        file,
        line,
        (source, running) ->
            map.blockAt(source, running)
                .flatMap(block -> block.variableOn(running, Optional.empty())));
  }

  /** Looks up a line of the editor by the number that it has in the running text. */
  private <T> Optional<T> onLine(
      IFile file, int line, BiFunction<Source, Integer, Optional<T>> lookUp) {
    return sourceOf(file)
        .flatMap(
            source ->
                linesOf(source).toRunning(line).flatMap(running -> lookUp.apply(source, running)));
  }

  public boolean isEdited(BlockId block) {
    return map.block(block).filter(it -> linesOf(it.source()).isEdited()).isPresent();
  }

  public LineMap linesOf(Source source) {
    if (source.firstLine() > 1) {
      // It is a part of a scenario, whose lines are not followed.
      return new LineMap("", "");
    }
    String text = fileOf(source).flatMap(RunningListings::currentText).orElse(source.text());
    return edits
        .compute(
            source.name(),
            (name, known) ->
                known != null && known.source() == source && known.text().equals(text)
                    ? known
                    : new Edit(source, text, new LineMap(source.text(), text)))
        .lines();
  }

  private static Optional<String> currentText(IFile file) {
    ITextFileBuffer buffer =
        ITextFileBufferManager.DEFAULT.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
    try {
      return Optional.of(buffer == null ? file.readString() : buffer.getDocument().get());
    } catch (CoreException deletedMeanwhile) {
      return Optional.empty();
    }
  }
}
