package org.s5workbench.stl.internal.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.s5workbench.model.S5Package;
import org.s5workbench.model.Segment;

/** Puts the objects of a listing in the order of its text. */
public final class LineOrder {
  private record Child(EObject object, int place) {}

  private LineOrder() {}

  /**
   * The object and all in it, without operands. The model keeps directives, declarations and faulty
   * lines in separate lists, so their order among each other comes from the text.
   *
   * @param origins gives the line that an object was read from, or less than 0
   */
  public static List<EObject> of(EObject root, ToIntFunction<EObject> origins) {
    List<EObject> all = new ArrayList<>();
    add(root, origins, all);
    return all;
  }

  private static void add(EObject object, ToIntFunction<EObject> origins, List<EObject> all) {
    all.add(object);
    List<Child> children = new ArrayList<>();
    int latest = -1;
    for (EReference feature : object.eClass().getEAllContainments()) {
      List<EObject> values = valuesOf(object, feature);
      // The places are dealt out anew, so that objects which were moved keep their new order.
      int[] places = values.stream().mapToInt(origins).filter(line -> line >= 0).sorted().toArray();
      int place = places.length == 0 ? latest : places[0];
      int next = 0;
      for (EObject value : values) {
        place = origins.applyAsInt(value) < 0 ? place : places[next++];
        children.add(new Child(value, place));
      }
      latest = Math.max(latest, place);
    }
    children.sort(
        Comparator.comparing((Child child) -> child.object() instanceof Segment)
            .thenComparingInt(Child::place));
    children.forEach(child -> add(child.object(), origins, all));
  }

  private static List<EObject> valuesOf(EObject object, EReference feature) {
    if (feature.getEType() == S5Package.Literals.OPERAND_TEXT || !object.eIsSet(feature)) {
      return List.of();
    }
    Object value = object.eGet(feature);
    return value instanceof List<?> list
        ? list.stream().map(EObject.class::cast).toList()
        : List.of((EObject) value);
  }
}
