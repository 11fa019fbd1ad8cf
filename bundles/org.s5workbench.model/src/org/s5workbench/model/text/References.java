package org.s5workbench.model.text;

import java.util.List;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.s5workbench.model.Listing;

/** Answers for the references inside one listing. Whoever reads the listing attaches it. */
public abstract class References extends AdapterImpl {
  /** What the generated getters call. Null for an object that is in no listing that was read. */
  public static EObject follow(EObject from, EReference reference) {
    References references = of(from);
    return references == null ? null : references.resolve(from, reference);
  }

  /** Those of the listing around an object, or null. */
  public static References of(EObject object) {
    for (EObject around = object; around != null; around = around.eContainer()) {
      if (around instanceof Listing) {
        return (References) EcoreUtil.getExistingAdapter(around, References.class);
      }
    }
    return null;
  }

  protected abstract EObject resolve(EObject from, EReference reference);

  /** All that the reference could lead to from here. */
  public abstract List<? extends EObject> candidates(EObject from, EReference reference);

  @Override
  public boolean isAdapterForType(Object type) {
    return type == References.class;
  }
}
