package org.s5workbench.scenario.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.s5workbench.model.text.Lines;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.RackSetup;
import org.s5workbench.scenario.Failure;
import org.s5workbench.scenario.TestCase;
import org.s5workbench.scenario.internal.model.OnCpu;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.internal.ide.Scope;
import org.s5workbench.stl.model.ListingModel;

/** Checks and completes a scenario that is being edited, against the saved project. Thread-safe. */
public final class ScenarioServices {
  /** Gives the lines before the first test a test that adds nothing to them. */
  private static final String EMPTY_TEST = "\ntest \"-\"\n";

  private final Path path;
  private final Programs programs = new Programs(Overrides.NONE);

  public ScenarioServices(Path path) {
    this.path = path;
  }

  /** The errors that show without running. Of those in other files, the first is put on line 1. */
  public List<Problem> problems(String text) {
    programs.forgetFiles();
    var script = new ParsedScript(path, Lines.withLineFeeds(text));
    Map<Boolean, List<Failure>> isOwn =
        Stream.concat(script.unreadableLines().stream(), TestPlan.errorsOf(script, programs))
            .distinct()
            .collect(Collectors.partitioningBy(failure -> failure.file().equals(path.toString())));
    return Stream.concat(
            isOwn.get(false).stream()
                .limit(1)
                .map(failure -> Problem.error(path.toString(), 1, withPlace(failure))),
            isOwn.get(true).stream()
                .map(failure -> Problem.error(path.toString(), failure.line(), failure.reason())))
        .toList();
  }

  private static Message withPlace(Failure failure) {
    return new Message(failure.reason().id(), failure.lines().get(0), failure.reason().arguments());
  }

  public List<ContentAssistEntry> complete(String text, int offset) {
    int line = Lines.withLineFeeds(text.substring(0, offset)).split("\n", -1).length;
    return ScenarioCompletion.at(text, scopeAt(text, line), offset);
  }

  private Scope scopeAt(String text, int line) {
    var script = new ParsedScript(path, Lines.withLineFeeds(text) + EMPTY_TEST);
    if (script.refusal().isPresent()) {
      return emptyScope();
    }
    List<TestCase> tests = script.tests();
    TestCase test =
        tests.stream()
            .filter(it -> script.line(script.section(it)) <= line)
            .reduce(tests.get(tests.size() - 1), (earlier, later) -> later);
    try {
      var errors = new Errors(script);
      var setup = new Setup(script, script.section(test), programs, errors);
      RackSetup rack = setup.compile();
      int cpu =
          ParsedScript.only(OnCpu.class, script.section(test).getLines()).stream()
              .filter(on -> script.line(on) < line)
              .flatMap(
                  on -> errors.read(on, it -> Section.slot(it, rack.programs().size())).stream())
              .reduce(rack.place(), (earlier, later) -> later);
      return new Scope(rack.programs().get(cpu), setup.test().mnemonics());
    } catch (ProjectException reportedByTheCheck) {
      return emptyScope();
    }
  }

  private static Scope emptyScope() {
    return new Scope(new StlCompiler().compile(ListingModel.ALONE), Mnemonics.ENGLISH);
  }
}
