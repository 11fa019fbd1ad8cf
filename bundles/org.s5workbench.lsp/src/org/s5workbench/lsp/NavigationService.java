package org.s5workbench.lsp;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.xtext.findReferences.IReferenceFinder.IResourceAccess;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.stl.internal.ide.Definition;
import org.s5workbench.stl.internal.ide.Occurrence;
import org.s5workbench.stl.internal.ide.OutlineNode;
import org.s5workbench.stl.internal.ide.Scope;
import org.s5workbench.stl.model.Subject;

/** Definitions, references, highlights and the outline. */
@SuppressWarnings("all") // Xtext's IResourceAccess is not API.
final class NavigationService extends DocumentSymbolService implements IDocumentHighlightService {
  @Inject Workspace workspace;

  @Override
  public List<? extends Location> getDefinitions(
      Document document,
      XtextResource resource,
      DefinitionParams params,
      IResourceAccess access,
      CancelIndicator cancel) {
    TextFile file = workspace.file(resource.getURI());
    return definition(file, workspace.presentScope(file), file.offset(params.getPosition()))
        .stream()
        .toList();
  }

  private Optional<Location> definition(TextFile file, Scope scope, int offset) {
    return Definition.at(file.listing(), scope, offset)
        .map(Definition::target)
        .map(
            target -> {
              if (target instanceof Definition.Here here) {
                return new Location(file.uri(), file.range(here.start(), here.end()));
              } else if (target instanceof Definition.InListing place) {
                return workspace.line(place.source(), place.line());
              }
              Path table =
                  workspace.compilationOf(file).root().orElseThrow().resolve(ProjectFolder.SYMBOLS);
              return workspace.line(table.toString(), ((Definition.InSymbolTable) target).line());
            });
  }

  @Override
  public List<? extends Location> getReferences(
      Document document,
      XtextResource resource,
      ReferenceParams params,
      IResourceAccess access,
      IResourceDescriptions index,
      CancelIndicator cancel) {
    TextFile file = workspace.file(resource.getURI());
    Scope scope = workspace.presentScope(file);
    int offset = file.offset(params.getPosition());
    boolean withDefinition =
        params.getContext() != null && params.getContext().isIncludeDeclaration();
    Subject subject =
        Occurrence.at(file.listing(), scope, offset).map(Occurrence::subject).orElse(null);
    if (subject instanceof Subject.Global global) {
      Analysis analysis = Analysis.of(scope.program());
      return Stream.concat(
              definition(file, scope, offset).filter(found -> withDefinition).stream(),
              uses(
                  analysis,
                  analysis.addressAt(
                      file.name(), params.getPosition().getLine() + 1, global.operand())))
          .distinct()
          .toList();
    }
    return subject == null
        ? List.of()
        : filesThatMayName(subject, file, scope)
            .flatMap(
                other ->
                    Occurrence.in(other.listing(), scope, subject).stream()
                        .filter(
                            found -> withDefinition || found.role() != Occurrence.Role.DEFINITION)
                        .map(
                            found ->
                                new Location(other.uri(), other.range(found.start(), found.end()))))
            .toList();
  }

  /** The protocol cannot mark a use as merely possible, so unknown operands are left to xref. */
  private Stream<Location> uses(Analysis analysis, Address address) {
    Map<String, TextFile> files = new HashMap<>();
    return analysis.referencesTo(address).stream()
        .filter(reference -> reference.operand().isPresent())
        .map(reference -> reference.site().place())
        .map(
            place -> {
              TextFile file = files.computeIfAbsent(place.file(), workspace::file);
              return new Location(
                  file.uri(), file.range(place.line(), place.column(), place.length()));
            });
  }

  private Stream<TextFile> filesThatMayName(Subject local, TextFile file, Scope scope) {
    if (local instanceof Subject.Formal formal) {
      Stream<String> callers =
          Analysis.of(scope.program()).referencesTo(Address.of(formal.block().operand())).stream()
              .map(reference -> reference.site().place().file());
      Stream<String> own =
          scope.program().block(formal.block()).map(block -> block.source().name()).stream();
      return Stream.concat(own, callers).distinct().map(workspace::file);
    }
    return Stream.of(file);
  }

  @Override
  public List<? extends DocumentHighlight> getDocumentHighlights(
      Document document,
      XtextResource resource,
      DocumentHighlightParams params,
      CancelIndicator cancel) {
    TextFile file = workspace.file(resource.getURI());
    return Occurrence.alike(
            file.listing(), workspace.lastScope(file), file.offset(params.getPosition()))
        .stream()
        .map(
            found ->
                new DocumentHighlight(
                    file.range(found.start(), found.end()), DocumentHighlightKind.Text))
        .toList();
  }

  @Override
  public List<DocumentSymbol> getSymbols(
      Document document,
      XtextResource resource,
      DocumentSymbolParams params,
      CancelIndicator cancel) {
    TextFile file = workspace.file(resource.getURI());
    return symbols(OutlineNode.of(file.listing()), file);
  }

  private static List<DocumentSymbol> symbols(List<OutlineNode> nodes, TextFile file) {
    return nodes.stream()
        .map(
            node -> {
              Range whole = file.range(node.start(), node.end());
              return new DocumentSymbol(
                  node.name(),
                  node.segment() == 0 ? SymbolKind.Module : SymbolKind.Namespace,
                  whole,
                  file.range(whole.getStart().getLine() + 1, 1, 0),
                  node.title(),
                  symbols(node.children(), file));
            })
        .toList();
  }
}
