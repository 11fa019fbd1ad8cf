package org.s5workbench.project.model;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.s5workbench.model.text.TextModel;
import org.s5workbench.step5.Problem;

/** The symbol table or the settings of a project. */
public final class TableFile extends ResourceImpl implements FileResource {
  private final ProjectFiles project;
  private final TextFile file;
  private final Function<String, TextModel<?>> reader;
  private TextModel<?> model;

  TableFile(ProjectFiles project, Path path, Function<String, TextModel<?>> reader) {
    super(URI.createFileURI(path.toString()));
    setTrackingModification(true);
    this.project = project;
    this.reader = reader;
    file = new TextFile(path);
  }

  @Override
  public TextFile file() {
    return file;
  }

  @Override
  public TextModel<?> loaded() {
    load(Map.of());
    return model;
  }

  @Override
  public void load(Map<?, ?> options) {
    if (model == null) {
      model = reader.apply(file.read());
      super.getContents().add(model.root());
      setModified(false);
    }
  }

  @Override
  public EList<EObject> getContents() {
    if (file != null) {
      loaded();
    }
    return super.getContents();
  }

  @Override
  protected void doUnload() {
    super.doUnload();
    model = null;
    isLoaded = false;
    project.changed(this);
  }

  @Override
  public void setModified(boolean modified) {
    super.setModified(modified);
    if (modified) {
      project.changed(this);
    }
  }

  @Override
  public List<Problem> problemsOf(EObject object) {
    return project.problemsOf(object);
  }

  @Override
  public String textToSave() throws IOException {
    String text = loaded().write();
    project.requireWritable(this, text);
    return text;
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    TextFile.save(List.of(this));
  }

  @Override
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(file.encode(textToSave()));
  }
}
