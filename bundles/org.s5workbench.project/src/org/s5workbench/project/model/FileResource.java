package org.s5workbench.project.model;

import java.io.IOException;
import org.eclipse.emf.ecore.resource.Resource;
import org.s5workbench.model.text.TextModel;
import org.s5workbench.stl.model.CheckedResource;

/** A resource for one file of a project. It is loaded when its contents are first asked for. */
public interface FileResource extends Resource, CheckedResource {
  TextFile file();

  /** Loads it, if need be. */
  TextModel<?> loaded();

  /** Fails rather than give a text that would be read as something else. */
  String textToSave() throws IOException;
}
