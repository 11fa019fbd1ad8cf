package org.s5workbench.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.s5workbench.analysis.ProjectTexts;
import org.s5workbench.scenario.internal.model.AfterLine;
import org.s5workbench.scenario.internal.model.CpuLine;
import org.s5workbench.scenario.internal.model.Line;
import org.s5workbench.scenario.internal.model.OnCpu;
import org.s5workbench.scenario.internal.model.ProgramLine;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.model.Place;

/** The operands and listings in scenarios, with their places. */
public final class Mentions {
  private static final Pattern WHOLE = Pattern.compile(".+");
  private static final Pattern LIST_ITEM = Pattern.compile("[^,\\s](?:[^,]*[^,\\s])?");

  private final List<Source> listings = new ArrayList<>();
  private final List<ProjectTexts.Mention> operands = new ArrayList<>();

  public List<Source> listings() {
    return listings;
  }

  public List<ProjectTexts.Mention> operands() {
    return operands;
  }

  /**
   * @param place of the project's CPU in its rack, from 0; lines about other CPUs are passed over
   */
  public void add(ParsedScript script, Mnemonics ofProject, int place) {
    int own = ownPlace(script.header(), place);
    Mnemonics ofFile = section(script, script.header(), ofProject, own);
    script.tests().forEach(test -> section(script, script.section(test).getLines(), ofFile, own));
  }

  /** A test that names its CPUs has a rack of its own, with the project on the first. */
  private static int ownPlace(List<Line> lines, int outer) {
    return ParsedScript.only(CpuLine.class, lines).isEmpty() ? outer : 0;
  }

  private Mnemonics section(ParsedScript script, List<Line> lines, Mnemonics outer, int place) {
    Mnemonics mnemonics = ParsedScript.ownMnemonics(lines).orElse(outer);
    String own = String.valueOf(ownPlace(lines, place) + 1);
    boolean addressed = true;
    for (Line line : lines) {
      if (line instanceof OnCpu on) {
        addressed = on.getNumber().equals(own);
      } else if (addressed && line instanceof ProgramLine program && program.getListing() != null) {
        listings.add(
            new Source(
                script.path().toString(), program.getListing(), mnemonics, script.line(line) + 1));
      } else if (addressed) {
        operand(script, line instanceof AfterLine after ? after.getStimulus() : line, mnemonics);
      }
    }
    return mnemonics;
  }

  private void operand(ParsedScript script, EObject line, Mnemonics mnemonics) {
    for (String name : List.of("operand", "block", "blocks")) {
      EStructuralFeature feature = line.eClass().getEStructuralFeature(name);
      for (INode node :
          feature == null ? List.<INode>of() : NodeModelUtils.findNodesForFeature(line, feature)) {
        int column =
            node.getOffset() - node.getRootNode().getText().lastIndexOf('\n', node.getOffset());
        for (MatchResult item :
            (name.equals("blocks") ? LIST_ITEM : WHOLE)
                .matcher(node.getText())
                .results()
                .toList()) {
          var place =
              new Place(
                  script.path().toString(),
                  node.getStartLine(),
                  column + item.start(),
                  item.group().length());
          operands.add(new ProjectTexts.Mention(place, item.group(), mnemonics));
        }
      }
    }
  }
}
