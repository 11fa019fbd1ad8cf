package org.s5workbench.stl.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.SimpleScope;
import org.s5workbench.model.Block;
import org.s5workbench.model.FormalParameter;
import org.s5workbench.model.Statement;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.text.References;
import org.s5workbench.stl.model.NameIndex;

/** Xtext's scoping and linking, answered by the assembler's resolver. */
public class ResolverServices implements IScopeProvider, ILinkingService {
  @Override
  public List<EObject> getLinkedObjects(EObject context, EReference reference, INode node) {
    return Stream.ofNullable(References.follow(context, reference)).toList();
  }

  @Override
  public IScope getScope(EObject context, EReference reference) {
    List<IEObjectDescription> named =
        Stream.ofNullable(References.of(context))
            .flatMap(references -> references.candidates(context, reference).stream())
            .flatMap(
                object ->
                    Stream.ofNullable(nameOf(object))
                        .filter(name -> !name.isEmpty())
                        .map(name -> EObjectDescription.create(QualifiedName.create(name), object)))
            .toList();
    var index = NameIndex.of(named, description -> description.getName().toString());
    return new SimpleScope(named) {
      @Override
      protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
        return index.find(name.toString()).stream().toList();
      }
    };
  }

  private static String nameOf(EObject object) {
    if (object instanceof Block block) {
      return block.getType() + " " + block.getNumber();
    } else if (object instanceof Statement statement) {
      return statement.getLabel();
    }
    return object instanceof Symbol symbol
        ? symbol.getName()
        : object instanceof FormalParameter formal ? formal.getName() : null;
  }
}
