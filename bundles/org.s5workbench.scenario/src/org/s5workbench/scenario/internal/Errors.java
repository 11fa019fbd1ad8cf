package org.s5workbench.scenario.internal;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.project.ProjectException;
import org.s5workbench.scenario.Failure;
import org.s5workbench.scenario.internal.model.Line;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;

/** Collects what is wrong with a test before it runs. */
final class Errors {
  /** Turns a line into a value or a step. */
  interface Reader<L, T> {
    T read(L line) throws NotationException, ProjectException;
  }

  private final ParsedScript script;
  private final Set<Failure> found = new LinkedHashSet<>();

  Errors(ParsedScript script) {
    this.script = script;
  }

  void add(EObject line, Message message) {
    found.add(script.error(line, message));
  }

  void addAll(List<Failure> failures) {
    found.addAll(failures);
  }

  /** Empty if the line has an error. */
  <L extends Line, T> Optional<T> read(L line, Reader<L, T> reader) {
    try {
      return Optional.of(reader.read(line));
    } catch (NotationException e) {
      add(line, e.reason());
    } catch (ProjectException e) {
      add(line, Failures.reasonWithPlace(e));
    }
    return Optional.empty();
  }

  boolean isEmpty() {
    return found.isEmpty();
  }

  List<Failure> sorted() {
    return found.stream()
        .sorted(Comparator.comparing(Failure::file).thenComparingInt(Failure::line))
        .toList();
  }
}
