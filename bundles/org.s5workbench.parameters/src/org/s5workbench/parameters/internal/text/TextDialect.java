package org.s5workbench.parameters.internal.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.s5workbench.model.parameters.ParametersPackage.Literals;
import org.s5workbench.step5.CpuProfile;

/**
 * The textual DB 1 of one CPU.
 *
 * @param complete whether all of its parameters are known, so that any other is a fault
 */
record TextDialect(CpuProfile cpu, boolean complete, List<Keyword> keywords) {
  static TextDialect of(CpuProfile cpu, boolean complete) {
    return new TextDialect(
        cpu,
        complete,
        Literals.TEXT_DB1.getEAllAttributes().stream()
            .flatMap(attribute -> Keyword.of(cpu, attribute).stream())
            .filter(keyword -> keyword.info().isAvailable())
            .toList());
  }

  List<Section> sections() {
    return keywords.stream().map(Keyword::section).distinct().sorted().toList();
  }

  List<Keyword> keywordsOf(Section section) {
    return keywords.stream().filter(keyword -> keyword.section() == section).toList();
  }

  Optional<Keyword> keyword(EAttribute attribute) {
    return keywords.stream().filter(keyword -> keyword.attribute() == attribute).findFirst();
  }
}
