package org.s5workbench.stl.internal.ide;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.model.ActualParameter;
import org.s5workbench.model.BlockName;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Constant;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.stl.Listings;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.model.Layout;
import org.s5workbench.stl.model.Spelling;

/** The listing of a missing block. A function block is declared to fit its call. */
final class BlockStub {
  private BlockStub() {}

  static String of(BlockId id, EditedPart part, EObject use) {
    if (!id.type().isFunction()) {
      return Listings.newBlock(id, "", "");
    }
    String name = id.type() + Integer.toString(id.number());
    var declarations = new StringBuilder();
    for (ListingLine line :
        part.callee(use).isPresent() ? CallUpdate.linesOf(part, use) : List.<ListingLine>of()) {
      if (part.objectAt(line) instanceof BlockName given && given.getText() != null) {
        name = given.getText();
      } else if (part.objectAt(line) instanceof ActualParameter actual) {
        String type = typeOf(actual, part).map(it -> it.text(part.scope().mnemonics())).orElse("");
        declarations.append(Layout.declaration(Spelling.name(actual.getName()), type)).append('\n');
      }
    }
    String empty = Listings.newBlock(id, name, "");
    return new StringBuilder(empty).insert(empty.lastIndexOf("SEGMENT"), declarations).toString();
  }

  /** Outputs are declared as results, and all else as inputs. */
  private static Optional<ParameterType> typeOf(ActualParameter actual, EditedPart part) {
    Optional<ConstantFormat> format = part.resolver().constant(actual).map(Constant::format);
    Optional<Area> area = part.address(actual).map(Operand::area);
    boolean isOutput = area.filter(it -> it.name().startsWith("Q")).isPresent();
    return Stream.of(ParameterType.values())
        .filter(
            type ->
                format.isPresent()
                    ? type.constantFormat().equals(format)
                    : area.filter(type.areas()::contains).isPresent())
        .min(
            Comparator.comparing(type -> type.text(Mnemonics.ENGLISH).startsWith("Q") != isOutput));
  }
}
