package org.s5workbench.sim.internal.snapshot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.s5workbench.model.parameters.ParametersFactory;
import org.s5workbench.sim.Rack;
import org.s5workbench.step5.Message;

/**
 * Follows the declared types of all fields from the rack on, and so also those of fields that are
 * null in most runs. An interface stands for each class of the bundle that implements it. Lambdas
 * and the classes of containers show only at run time; {@code RandomRackTest} takes snapshots for
 * them.
 */
class ReachableStateTest {
  private static final List<Class<?>> BUNDLE = new ArrayList<>();
  private static final Set<Class<?>> REACHED = new HashSet<>();
  private static final Set<String> REFUSED = new TreeSet<>();
  private static final Set<String> UNTYPED = new TreeSet<>();

  @BeforeAll
  static void followAllFields() throws Exception {
    Path root = Path.of(Rack.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        String name =
            root.relativize(file)
                .toString()
                .replaceFirst("\\.class$", "")
                .replaceAll("[/\\\\]", ".");
        BUNDLE.add(Class.forName(name, false, Rack.class.getClassLoader()));
      }
    }
    follow(Rack.class, "the rack");
  }

  private static void follow(Type type, String holder) {
    if (type instanceof ParameterizedType generic) {
      follow(generic.getRawType(), holder);
      Stream.of(generic.getActualTypeArguments()).forEach(argument -> follow(argument, holder));
    } else if (type instanceof Class<?> plain) {
      followClass(plain, holder);
    } else if (type instanceof TypeVariable<?> variable
        && variable.getBounds()[0] instanceof ParameterizedType bound) {
      follow(bound.getRawType(), holder);
    } else {
      UNTYPED.add(holder);
    }
  }

  private static void followClass(Class<?> type, String holder) {
    if (type.isArray()) {
      follow(type.getComponentType(), holder);
    } else if (BUNDLE.contains(type)) {
      BUNDLE.stream()
          .filter(type::isAssignableFrom)
          .filter(each -> !Modifier.isAbstract(each.getModifiers()))
          .forEach(each -> inspect(each, holder));
    } else if (type == Object.class || type.isInterface() && !isContainer(type)) {
      UNTYPED.add(holder);
    } else if (!type.isPrimitive() && !type.isInterface()) {
      inspect(type, holder);
    }
  }

  private static boolean isContainer(Class<?> type) {
    return Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
  }

  private static void inspect(Class<?> type, String holder) {
    try {
      if (REACHED.add(type) && StateLayout.kindOf(type) == StateLayout.Kind.FIELDS) {
        StateLayout.fieldsOf(type).forEach(field -> follow(field.getGenericType(), name(field)));
      }
    } catch (IllegalStateException refused) {
      REFUSED.add(holder + ": " + refused.getMessage());
    }
  }

  private static String name(Field field) {
    return field.getDeclaringClass().getSimpleName() + "." + field.getName();
  }

  private static Stream<Field> instanceFields(Stream<Class<?>> types) {
    return types
        .flatMap(type -> Stream.<Class<?>>iterate(type, each -> each != null, Class::getSuperclass))
        .filter(type -> type.getName().startsWith("org.s5workbench."))
        .flatMap(type -> Stream.of(type.getDeclaredFields()))
        .filter(field -> !Modifier.isStatic(field.getModifiers()));
  }

  private static List<String> names(Stream<Class<?>> types) {
    return types.map(Class::getSimpleName).sorted().toList();
  }

  @Test
  void everyFieldHasATypeThatASnapshotKeeps() {
    assertEquals(Set.of(), REFUSED);
  }

  @Test
  void theWalkReachesEveryCpuAndWhatOnlySomeProgramsUse() {
    var missing =
        new TreeSet<>(
            List.of(
                "Cpu110S Cpu928 Cpu944 Cpu945 Cpu948 Cpu95U Coordinator AsciiDriver PageLayout ComputerLink LinkBlock Telegram Job Transfer"
                    .split(" ")));
    missing.removeAll(names(REACHED.stream()));
    assertEquals(Set.of(), missing);
  }

  @Test
  void onlyKnownFieldsHideTheirType() {
    assertEquals(Set.of("Cycle.checkpoint", "FaultEvent.details"), UNTYPED);
  }

  @Test
  void whatIsTakenForImmutableHasOnlyFinalFields() {
    Stream<Class<?>> enums = REACHED.stream().filter(Enum.class::isAssignableFrom);
    assertEquals(
        List.of(),
        instanceFields(Stream.concat(StateLayout.IMMUTABLE.stream(), enums))
            .filter(field -> !Modifier.isFinal(field.getModifiers()))
            .map(ReachableStateTest::name)
            .toList());
  }

  /** Whoever adds to these lists must be sure that a replay does not depend on the state. */
  @Test
  void onlyCachesAndTheDebuggersHooksAreLeftOut() {
    assertEquals(
        List.of(
            "Architecture",
            "BytecodeTranslator",
            "DecodedBlock",
            "Dialect",
            "MemoryMap",
            "Statement"),
        names(REACHED.stream().filter(type -> type.isAnnotationPresent(Stateless.class))));
    assertEquals(
        Set.of(
            "Interpreter.watcher",
            "Ram.probe",
            "Scheduler.aborted",
            "Scheduler.journal",
            "Scheduler.monitor",
            "Scheduler.watched",
            "SimulatedCpu.observers",
            "SimulatedCpu.watch"),
        instanceFields(REACHED.stream())
            .filter(field -> Modifier.isTransient(field.getModifiers()))
            .map(ReachableStateTest::name)
            .collect(Collectors.toSet()));
  }

  static Stream<Object> unlisted() {
    return Stream.of(
        new AtomicInteger(),
        ParametersFactory.eINSTANCE.createTextDb1(),
        Message.of("id", "text"),
        Collections.unmodifiableList(new ArrayList<>()),
        Comparator.comparing(String::length),
        new ThreadLocal<>() {});
  }

  @ParameterizedTest
  @MethodSource("unlisted")
  void aSnapshotRefusesWhatIsNotListed(Object value) {
    var refusal =
        assertThrows(IllegalStateException.class, () -> new SavedState(List.of(value), null));
    assertTrue(refusal.getMessage().startsWith("a snapshot cannot keep a "));
  }
}
