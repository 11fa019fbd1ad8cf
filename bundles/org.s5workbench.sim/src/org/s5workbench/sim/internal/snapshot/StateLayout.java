package org.s5workbench.sim.internal.snapshot;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.s5workbench.parameters.CpuError;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Range;

/**
 * Where the objects of a class keep state.
 *
 * @param variables the fields that can change
 * @param references the fields that can lead to more state
 */
record StateLayout(Kind kind, List<Field> variables, List<Field> references) {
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

  private static final String OWN = "org.s5workbench.sim.";

  /** The classes of other bundles whose objects never change. The same holds for enums. */
  static final Set<Class<?>> IMMUTABLE =
      Set.of(
          String.class,
          Boolean.class,
          Integer.class,
          Long.class,
          BinaryBlock.class,
          BlockId.class,
          CpuError.class,
          Operand.class,
          Range.class);

  /** The containers that can be emptied and filled again. A view of another one cannot. */
  private static final Set<Class<?>> CONTAINERS =
      Set.of(
          ArrayList.class,
          ArrayDeque.class,
          HashSet.class,
          LinkedHashSet.class,
          HashMap.class,
          LinkedHashMap.class,
          EnumMap.class,
          TreeMap.class);

  /** The classes behind {@code List.of}, {@code Stream.toList} and the like. */
  private static final String FIXED_CONTAINER = "java.util.ImmutableCollections$";

  private static final ClassValue<StateLayout> SHAPES =
      new ClassValue<>() {
        @Override
        protected StateLayout computeValue(Class<?> type) {
          Kind kind = kindOf(type);
          List<Field> fields = kind == Kind.FIELDS ? fieldsOf(type) : List.of();
          return new StateLayout(
              kind,
              fields.stream().filter(field -> !Modifier.isFinal(field.getModifiers())).toList(),
              fields.stream().filter(field -> !field.getType().isPrimitive()).toList());
        }
      };

  static StateLayout of(Object object) {
    return SHAPES.get(object.getClass());
  }

  /** Throws for a class that is not listed, since a snapshot might lose its state. */
  static Kind kindOf(Class<?> type) {
    String name = type.getName();
    if (type.isArray()) {
      boolean primitive = type.getComponentType().isPrimitive();
      return type == byte[].class ? Kind.BYTES : primitive ? Kind.PRIMITIVES : Kind.ARRAY;
    } else if (IMMUTABLE.contains(type)
        || Enum.class.isAssignableFrom(type)
        || type.isAnnotationPresent(Stateless.class)) {
      return Kind.STATELESS;
    } else if (name.startsWith(OWN)) {
      return Kind.FIELDS;
    } else if (CONTAINERS.contains(type)
        || EnumSet.class.isAssignableFrom(type)
        || name.startsWith(FIXED_CONTAINER)) {
      return Map.class.isAssignableFrom(type) ? Kind.MAP : Kind.COLLECTION;
    } else if (type == BitSet.class || type == Optional.class) {
      return type == BitSet.class ? Kind.BITS : Kind.OPTIONAL;
    }
    throw refuse(type);
  }

  private static IllegalStateException refuse(Class<?> type) {
    return new IllegalStateException("a snapshot cannot keep a " + type.getName());
  }

  /** The fields that a snapshot saves or follows. */
  static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> level = type;
        level != Object.class && level != Record.class;
        level = level.getSuperclass()) {
      if (!level.getName().startsWith(OWN)) {
        throw refuse(level);
      }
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

  /** The fields that can change, or the elements. */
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
