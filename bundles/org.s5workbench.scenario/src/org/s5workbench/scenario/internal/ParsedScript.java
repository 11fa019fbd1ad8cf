package org.s5workbench.scenario.internal;

import java.io.StringReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParser;
import org.s5workbench.project.ProjectException;
import org.s5workbench.scenario.Failure;
import org.s5workbench.scenario.TestCase;
import org.s5workbench.scenario.internal.model.Line;
import org.s5workbench.scenario.internal.model.LoadLine;
import org.s5workbench.scenario.internal.model.MnemonicsLine;
import org.s5workbench.scenario.internal.model.ModelFactory;
import org.s5workbench.scenario.internal.model.Script;
import org.s5workbench.scenario.internal.model.TestSection;
import org.s5workbench.scenario.internal.model.UnreadableLine;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Problem;

/** The model of a scenario, and where each of its lines stands in the file. */
public final class ParsedScript {
  /** Set up when it is first needed, which takes a second. */
  private static final class Language {
    static final IParser PARSER =
        new ScenarioStandaloneSetup()
            .createInjectorAndDoEMFRegistration()
            .getInstance(IParser.class);
  }

  private final Path path;
  private final Optional<Failure> refusal;
  private final Script model;
  private final List<Failure> unreadableHeader;
  private final Map<TestCase, TestSection> tests = new LinkedHashMap<>();

  public ParsedScript(Path path, String text) {
    this.path = path;
    refusal = ScriptLimits.excess(path, text);
    model =
        refusal.isPresent()
            ? ModelFactory.eINSTANCE.createScript()
            : (Script) Language.PARSER.parse(new StringReader(text)).getRootASTElement();
    unreadableHeader = refusal.map(List::of).orElseGet(() -> unreadable(header()));
    for (TestSection test : model.getTests()) {
      ICompositeNode node = NodeModelUtils.getNode(test);
      String name = unquote(test.getName()).orElse(test.getName());
      tests.put(new TestCase(path, name, node.getStartLine(), node.getEndLine()), test);
    }
  }

  /** What stands between double quotes. */
  static Optional<String> unquote(String text) {
    return text.length() > 2 && text.startsWith("\"") && text.endsWith("\"")
        ? Optional.of(text.substring(1, text.length() - 1))
        : Optional.empty();
  }

  Path path() {
    return path;
  }

  public List<TestCase> tests() {
    return List.copyOf(tests.keySet());
  }

  /** The lines before the first test. */
  List<Line> header() {
    return model.getLines();
  }

  TestSection section(TestCase test) {
    return tests.get(test);
  }

  Path resolve(LoadLine line) throws NotationException {
    String name = unquote(line.getPath()).orElse(line.getPath());
    try {
      Path file = path.resolveSibling(name.replace('\\', '/')).normalize();
      return file.toString().isEmpty() ? Path.of(".") : file;
    } catch (InvalidPathException e) {
      throw new NotationException(
          Message.of("not-a-path", "'%s' is not a path: %s", name, e.getReason()));
    }
  }

  int line(EObject object) {
    return NodeModelUtils.getNode(object).getStartLine();
  }

  Failure error(EObject object, Message message) {
    return Failures.error(path.toString(), line(object), message);
  }

  /**
   * Fails if the text was too long to be read. Callers that change the file must not take it for
   * empty.
   */
  public ParsedScript requireRead() throws ProjectException {
    if (refusal.isPresent()) {
      Failure failure = refusal.get();
      throw new ProjectException(
          Problem.error(failure.file(), failure.line(), failure.reason()), failure.lines().get(0));
    }
    return this;
  }

  /** Why nothing of the text has been read. */
  public Optional<Failure> refusal() {
    return refusal;
  }

  /** The unreadable lines before the first test, or the line at which the text became too long. */
  public List<Failure> unreadableLines() {
    return unreadableHeader;
  }

  List<Failure> unreadable(List<Line> lines) {
    return only(UnreadableLine.class, lines).stream()
        .map(
            line ->
                error(
                    line,
                    new Message(
                        "unreadable-line",
                        LineHelp.explain(line.getText()),
                        List.of(line.getText()))))
        .toList();
  }

  /** The mnemonics that these lines name. */
  static Optional<Mnemonics> ownMnemonics(List<Line> lines) {
    return only(MnemonicsLine.class, lines).stream()
        .findFirst()
        .flatMap(line -> Mnemonics.ofCode(line.getCode()));
  }

  static <T> List<T> only(Class<T> kind, List<Line> lines) {
    return lines.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
