package org.s5workbench.sim.internal.snapshot;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Where the objects of a class keep state.
 *
 * @param variables the fields that can change
 * @param references the fields that can lead to more state
 */
record Shape(Kind kind, List<Field> variables, List<Field> references) {
  enum Kind {
    STATELESS,
    FIELDS,
    BYTES,
    PRIMITIVES,
    ARRAY,
    COLLECTION,
    MAP,
    BITS,
    OPTIONAL
  }

  private static final String OWN = "org.s5workbench.sim.internal.";
  private static final List<Class<?>> VALUES =
      List.of(
          Enum.class,
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          OptionalInt.class,
          Class.class,
          MethodHandle.class);
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          Kind kind = kindOf(type);
          List<Field> fields = kind == Kind.FIELDS ? fieldsOf(type) : List.of();
          return new Shape(
              kind,
              fields.stream().filter(field -> !Modifier.isFinal(field.getModifiers())).toList(),
              fields.stream().filter(field -> !field.getType().isPrimitive()).toList());
        }
      };

  static Shape of(Object object) {
    return SHAPES.get(object.getClass());
  }

  private static Kind kindOf(Class<?> type) {
    String name = type.getName();
    if (type.isArray()) {
      boolean primitive = type.getComponentType().isPrimitive();
      return type == byte[].class ? Kind.BYTES : primitive ? Kind.PRIMITIVES : Kind.ARRAY;
    } else if (type.isAnnotationPresent(Stateless.class)
        || VALUES.stream().anyMatch(value -> value.isAssignableFrom(type))) {
      return Kind.STATELESS;
    } else if (name.startsWith(OWN)) {
      return Kind.FIELDS;
    } else if (!name.startsWith("java.") || name.startsWith("java.time.") || type.isHidden()) {
      // The API's records, the facts of STEP 5 and decoded parameter sets are only ever read.
      return Kind.STATELESS;
    }
    return Map.<Class<?>, Kind>of(
            Collection.class,
            Kind.COLLECTION,
            Map.class,
            Kind.MAP,
            BitSet.class,
            Kind.BITS,
            Optional.class,
            Kind.OPTIONAL)
        .entrySet()
        .stream()
        .filter(known -> known.getKey().isAssignableFrom(type))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("a snapshot cannot keep a " + name));
  }

  private static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> level = type; level.getName().startsWith(OWN); level = level.getSuperclass()) {
      for (Field field : level.getDeclaredFields()) {
        if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
          field.setAccessible(true);
          fields.add(field);
        }
      }
    }
    return fields;
  }

  boolean canChange() {
    return kind == Kind.FIELDS ? !variables.isEmpty() : kind != Kind.OPTIONAL;
  }

  /** What the object refers to. */
  Object[] parts(Object object) {
    return switch (kind) {
      case FIELDS -> read(references, object);
      case ARRAY -> (Object[]) object;
      case COLLECTION -> ((Collection<?>) object).toArray();
      case MAP -> keysAndValues((Map<?, ?>) object);
      case OPTIONAL -> new Object[] {((Optional<?>) object).orElse(null)};
      default -> new Object[0];
    };
  }

  /** Those of its values that can change, for all kinds that hold objects. */
  Object[] values(Object object) {
    return kind == Kind.FIELDS ? read(variables, object) : parts(object);
  }

  @SuppressWarnings("unchecked")
  void setValues(Object object, Object[] values) {
    if (kind == Kind.FIELDS) {
      write(object, values);
    } else if (kind == Kind.ARRAY) {
      System.arraycopy(values, 0, object, 0, values.length);
    } else if (kind == Kind.COLLECTION) {
      ((Collection<Object>) object).clear();
      Collections.addAll((Collection<Object>) object, values);
    } else {
      ((Map<Object, Object>) object).clear();
      for (int i = 0; i < values.length; i += 2) {
        ((Map<Object, Object>) object).put(values[i], values[i + 1]);
      }
    }
  }

  private static Object[] keysAndValues(Map<?, ?> map) {
    List<Object> both = new ArrayList<>(2 * map.size());
    map.forEach((key, value) -> Collections.addAll(both, key, value));
    return both.toArray();
  }

  private static Object[] read(List<Field> fields, Object object) {
    Object[] values = new Object[fields.size()];
    try {
      for (int i = 0; i < values.length; i++) {
        values[i] = fields.get(i).get(object);
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return values;
  }

  private void write(Object object, Object[] values) {
    try {
      for (int i = 0; i < values.length; i++) {
        variables.get(i).set(object, values[i]);
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
