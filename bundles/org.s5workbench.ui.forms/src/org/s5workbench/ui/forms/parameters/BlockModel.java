package org.s5workbench.ui.forms.parameters;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.databinding.observable.list.IObservableList;
import org.eclipse.core.databinding.observable.value.ComputedValue;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.databinding.EMFProperties;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.statushandlers.StatusManager;
import org.s5workbench.editing.parameters.ParameterDraft;
import org.s5workbench.model.ParameterSet;
import org.s5workbench.parameters.ParameterInfo;
import org.s5workbench.step5.NotationException;

/**
 * The parameter set that the fields of one block are bound to. It always says what the text says:
 * what is typed goes into the text, and comes back from there.
 */
final class BlockModel {
  private static final String READ_ONLY = "The file cannot be changed";

  /** Keystrokes in one field, which together are one change of the draft before them. */
  private record Typing(ParameterInfo parameter, ParameterDraft before) {}

  private final ParameterEditor editor;
  private final ParameterSet set;
  private final Map<EAttribute, String> refusals = new HashMap<>();
  private ParameterDraft draft;
  private Typing typing;

  BlockModel(ParameterEditor editor, ParameterDraft first) {
    this.editor = editor;
    set = first.codec().defaults();
    show(first);
  }

  ParameterDraft draft() {
    return draft;
  }

  void show(ParameterDraft next) {
    draft = next;
    for (EAttribute attribute : set.eClass().getEAllAttributes()) {
      if (!Objects.equals(set.eGet(attribute), next.value(attribute))) {
        set.eSet(attribute, next.value(attribute));
      }
    }
  }

  @SuppressWarnings("unchecked") // EMF's properties have raw types.
  IObservableValue<Object> observe(EAttribute attribute) {
    if (!attribute.isMany()) {
      return EMFProperties.value(attribute).observe(set);
    }
    IObservableList<Object> list = EMFProperties.list(attribute).observe(set);
    return ComputedValue.create(() -> List.copyOf(list));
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
    String wanted = before.text();
    refusals.remove(parameter.attribute());
    try {
      wanted = before.with(parameter, text).text();
    } catch (NotationException e) {
      refusals.put(parameter.attribute(), e.getMessage());
    }
    if (!wanted.equals(draft.text()) && !before.text().equals(draft.text())) {
      undo();
    }
    if (!editor.edit(wanted)) {
      refusals.put(parameter.attribute(), READ_ONLY);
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
