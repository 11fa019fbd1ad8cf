package org.s5workbench.analysis.warnings;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.s5workbench.analysis.references.Extent;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.analysis.references.Target;
import org.s5workbench.step5.Area;

/** The references that can run, sorted by {@link Extent#space} once for all checks. */
final class LiveReferences {
  private final Map<Area, List<Reference>> bySpace = new EnumMap<>(Area.class);

  LiveReferences(List<Reference> references) {
    Stream.of(Area.values()).forEach(area -> bySpace.put(Extent.spaceOf(area), new ArrayList<>()));
    references.stream().filter(reference -> reference.site().isReachable()).forEach(this::add);
  }

  private void add(Reference reference) {
    if (reference.target() instanceof Target.Direct direct) {
      bySpace.get(Extent.spaceOf(direct.operand().area())).add(reference);
    } else {
      bySpace.keySet().stream()
          .filter(reference::touches)
          .forEach(space -> bySpace.get(space).add(reference));
    }
  }

  /** Those that name an operand of the space, and the unknown ones that may reach it. */
  List<Reference> to(Area space) {
    return bySpace.get(space);
  }
}
