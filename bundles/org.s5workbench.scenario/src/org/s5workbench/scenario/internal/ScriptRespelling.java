package org.s5workbench.scenario.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.s5workbench.model.text.Edit;
import org.s5workbench.model.text.Lines;
import org.s5workbench.project.Conversion;
import org.s5workbench.project.ProjectException;
import org.s5workbench.scenario.TestCase;
import org.s5workbench.scenario.internal.model.ExpectRejected;
import org.s5workbench.scenario.internal.model.Line;
import org.s5workbench.scenario.internal.model.LoadLine;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.stl.Respelling;
import org.s5workbench.stl.Source;

/** Respells the lines of one scenario that a conversion is about. */
public final class ScriptRespelling {
  private static final Pattern MODULE_BYTE = Pattern.compile("[A-Za-z]{2}\\h*\\d+");

  private final Conversion conversion;
  private final String text;
  private final ParsedScript script;
  private final Map<Line, Mnemonics> following = new LinkedHashMap<>();
  private final List<Line> fixed = new ArrayList<>();

  public ScriptRespelling(Path path, Conversion conversion) throws ProjectException {
    this.conversion = conversion;
    text = conversion.read(path);
    script = new ParsedScript(path, text).requireRead();
    Optional<Mnemonics> ofFile = ParsedScript.ownMnemonics(script.header());
    sort(script.header(), ofFile);
    for (TestCase test : script.tests()) {
      List<Line> lines = script.section(test).getLines();
      sort(lines, ParsedScript.ownMnemonics(lines).or(() -> ofFile));
    }
  }

  private void sort(List<Line> lines, Optional<Mnemonics> own) {
    if (own.isPresent() && conversion.changesMnemonics()) {
      fixed.addAll(lines);
    } else {
      lines.forEach(line -> following.put(line, own.orElse(conversion.folder().mnemonics())));
    }
  }

  public Path path() {
    return script.path();
  }

  /** What is loaded in the project's mnemonics, as absolute paths. */
  public List<Path> followingLoads() {
    return loads(List.copyOf(following.keySet()));
  }

  /** What is loaded in mnemonics that the scenario names, as absolute paths. */
  public List<Path> fixedLoads() {
    return loads(fixed);
  }

  private List<Path> loads(List<Line> lines) {
    return ParsedScript.only(LoadLine.class, lines).stream().flatMap(this::loaded).toList();
  }

  private Stream<Path> loaded(LoadLine line) {
    try {
      return Stream.of(script.resolve(line).toAbsolutePath().normalize());
    } catch (NotationException noPath) {
      return Stream.empty();
    }
  }

  public boolean expectsRejection() {
    return following.keySet().stream().anyMatch(ExpectRejected.class::isInstance);
  }

  public String pinnedTo(Mnemonics mnemonics) {
    return "mnemonics " + mnemonics.code() + Lines.lineBreak(text) + text;
  }

  public String respell() {
    List<Edit> edits = new ArrayList<>();
    following.keySet().forEach(line -> collect(line, line, edits));
    return Edit.apply(text, edits);
  }

  private void collect(Line line, EObject part, List<Edit> edits) {
    for (EAttribute attribute : part.eClass().getEAllAttributes()) {
      for (INode node : NodeModelUtils.findNodesForFeature(part, attribute)) {
        String old = text.substring(node.getOffset(), node.getEndOffset());
        edits.add(
            new Edit(
                node.getOffset(), node.getEndOffset(), respell(line, attribute.getName(), old)));
      }
    }
    part.eContents().forEach(inner -> collect(line, inner, edits));
  }

  private String respell(Line line, String slot, String old) {
    Respelling respelling = conversion.respelling();
    return switch (slot) {
      case "operand", "block", "blocks" -> respelling.operand(old);
      case "value", "first", "last" -> respelling.constant(old);
      case "modules" ->
          MODULE_BYTE.matcher(old).replaceAll(module -> respelling.operand(module.group()));
      case "listing" ->
          conversion
              .convert(
                  List.of(
                      new Source(
                          path().toString(), old, following.get(line), script.line(line) + 1)))
              .get(0)
              .text();
      default -> old;
    };
  }
}
