package org.s5workbench.ui.forms.parameters;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.statushandlers.StatusManager;
import org.s5workbench.editing.ModelChange;
import org.s5workbench.editing.parameters.ParameterDraft;
import org.s5workbench.parameters.ParameterInfo;
import org.s5workbench.step5.NotationException;

/**
 * The draft that the fields of one block show. What is typed goes into the text, and comes back
 * from there.
 */
final class BlockInput {

  /** Keystrokes in one field, which together are one change of the draft before them. */
  private record Typing(ParameterInfo parameter, ParameterDraft before) {}

  private final ParameterEditor editor;

  private final Map<EAttribute, String> refusals = new HashMap<>();
  private ParameterDraft draft;
  private Typing typing;

  BlockInput(ParameterEditor editor, ParameterDraft first) {
    this.editor = editor;
    draft = first;
  }

  ParameterDraft draft() {
    return draft;
  }

  void show(ParameterDraft next) {
    draft = next;
  }

  /** Why the last thing entered in this field is not in the block. */
  Optional<String> refusal(EAttribute attribute) {
    return Optional.ofNullable(refusals.get(attribute));
  }

  /**
   * Takes a field's text after a keystroke. It replaces what the keystroke before wrote, so that
   * there is one step to undo, and the 255 on the way to a wrong 2555 does not stay in the block.
   */
  void type(ParameterInfo parameter, String text) {
    editor.documentChanged();
    if (!isTyping(parameter)) {
      typing = new Typing(parameter, draft);
    }
    ParameterDraft before = typing.before();
    if (!before.text().equals(draft.text())) {
      undo();
    }
    refusals.remove(parameter.attribute());
    try {
      Optional<ModelChange> change = before.set(parameter, text);
      if (change.isPresent()) {
        editor.execute(change.get());
      }
    } catch (NotationException e) {
      refusals.put(parameter.attribute(), e.getMessage());
    }
    editor.readText();
  }

  /** Takes a whole value, as a step of its own. */
  void enter(ParameterInfo parameter, String text) {
    endTyping();
    type(parameter, text);
    endTyping();
  }

  void refuse(ParameterInfo parameter, String reason) {
    refusals.put(parameter.attribute(), reason);
    editor.readText();
  }

  boolean isTyping(ParameterInfo parameter) {
    return typing != null && typing.parameter() == parameter;
  }

  void endTyping() {
    typing = null;
  }

  /** The text was changed elsewhere, so the fields give up what they hold that it does not. */
  void dropTyping() {
    endTyping();
    refusals.clear();
  }

  private void undo() {
    try {
      DocumentUndoManagerRegistry.getDocumentUndoManager(editor.document()).undo();
    } catch (ExecutionException e) {
      StatusManager.getManager().handle(Status.error("The last keystroke cannot be undone", e));
    }
  }
}
