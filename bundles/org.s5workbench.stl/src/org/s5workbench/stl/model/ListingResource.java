package org.s5workbench.stl.model;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.s5workbench.model.Listing;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.internal.StlStandaloneSetup;
import org.s5workbench.stl.internal.syntax.ListingPiece;
import org.s5workbench.stl.internal.syntax.ParsedListing;

/** A listing as an Xtext resource. Without a project it stands alone, in English, for a CPU 948. */
public class ListingResource extends XtextResource implements CheckedResource {
  private ListingModel model;
  private Map<EObject, List<Problem>> problems;

  public ListingResource() {
    setTrackingModification(true);
  }

  /** Makes a subclass's instance ready for use. */
  protected final void setUp() {
    Language.INJECTOR.injectMembers(this);
  }

  private static final class Language {
    static final Injector INJECTOR = new StlStandaloneSetup().createInjectorAndDoEMFRegistration();
  }

  /** Null until it is loaded. */
  public final ListingModel model() {
    return model;
  }

  @Override
  protected void updateInternalState(IParseResult result) {
    var source =
        new Source(String.valueOf(getURI()), result.getRootNode().getText(), Mnemonics.ENGLISH);
    model =
        new ListingModel(
            new ParsedListing(ListingPiece.whole(source), result), surroundings(), this::mnemonics);
    super.updateInternalState(result);
  }

  protected Mnemonics mnemonics() {
    return Mnemonics.ENGLISH;
  }

  protected Surroundings surroundings() {
    return new ModelSurroundings() {
      @Override
      protected Stream<Listing> listings(Predicate<BlockId> wanted) {
        return Stream.of(model.root());
      }
    };
  }

  @Override
  public void setModified(boolean modified) {
    super.setModified(modified);
    problems = null;
    if (model != null) {
      model.changed();
    }
  }

  /**
   * The text of the model as it is now. It fails rather than give one that would be read otherwise.
   */
  protected final String checkedText() throws IOException {
    if (model == null) {
      throw new IOException(
          getURI().lastSegment()
              + ": only a listing that was loaded can be saved; S5ResourceSet.createListing makes a new one");
    }
    String text = model.write();
    if (!getContents().equals(List.of(model.root()))) {
      throw new IOException(
          getURI().lastSegment()
              + ": the resource must keep its listing; add and remove blocks in that");
    }
    Optional<EObject> faulty = text.equals(model.text()) ? Optional.empty() : model.unwritable();
    if (faulty.isPresent()) {
      int line = model.objectsByLine().indexOf(faulty.get()) + 1;
      throw new IOException(
          "%s%s: this %s would be read back as something else, so nothing is written"
              .formatted(
                  getURI().lastSegment(),
                  line == 0 ? "" : ":" + line,
                  faulty.get().eClass().getName()));
    }
    return text;
  }

  /** EMF empties the file before it asks for the text, so a refusal must come earlier. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    String text = checkedText();
    if (text.indexOf('\uFFFD') >= 0
        || !Charset.forName(getEncoding()).newEncoder().canEncode(text)) {
      throw new IOException(
          "%s: the listing has characters that would be lost in %s; name its encoding when it is loaded"
              .formatted(getURI().lastSegment(), getEncoding()));
    }
    super.save(options);
  }

  @Override
  public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(checkedText().getBytes(getEncoding()));
  }

  @Override
  public List<Problem> problemsOf(EObject object) {

    if (problems == null) {
      var text =
          ListingModel.ALONE.plus(
              List.of(new Source(model.source().name(), model.write(), mnemonics())));
      problems = CheckedResource.byObject(model, new StlCompiler().compile(text).problems());
    }
    return problems.getOrDefault(object, List.of());
  }
}
