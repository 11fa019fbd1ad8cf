package org.s5workbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the exported API to the list in releng/api/released.txt. With the property {@code
 * api.release} set to true, it adds today's API to that list.
 */
class ReleasedApiTest {
  private static final Path LIST = Path.of("../../releng/api/released.txt");
  private static final String OWN = "org.s5workbench.";
  private static final List<String> BUNDLES =
      List.of("step5", "model", "stl", "sim", "project", "scenario");

  /** EMF generates the only classes that implement these interfaces. */
  private static final String GENERATED = "model.";

  @Test
  void nothingThatWasReleasedIsGoneOrHasChanged() throws Exception {
    SortedSet<String> today = api();
    SortedSet<String> released = new TreeSet<>(Files.readAllLines(LIST));
    assertEquals(
        List.of(),
        released.stream().filter(line -> !today.contains(line)).toList(),
        "no longer in the API");

    if (Boolean.getBoolean("api.release")) {
      Files.write(LIST, today);
    }
  }

  private static SortedSet<String> api() throws IOException, ClassNotFoundException {
    SortedSet<String> lines = new TreeSet<>();
    for (String name : BUNDLES) {
      Path bundle = Path.of("..", OWN + name);
      for (String exported : exportedToAll(bundle)) {
        for (String folder : List.of("src", "src-gen")) {
          String[] files =
              bundle
                  .resolve(folder)
                  .resolve(exported.replace('.', '/'))
                  .toFile()
                  .list((in, file) -> file.matches("\\w+\\.java"));
          for (String file : files == null ? new String[0] : files) {
            describe(
                Class.forName(
                    exported + "." + file.replace(".java", ""),
                    false,
                    ReleasedApiTest.class.getClassLoader()),
                lines);
          }
        }
      }
    }
    return lines;
  }

  private static List<String> exportedToAll(Path bundle) throws IOException {
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      String header = new Manifest(in).getMainAttributes().getValue("Export-Package");
      return Stream.of(header.replaceAll("\"[^\"]*\"", "").split(","))
          .map(String::strip)
          .filter(entry -> !entry.contains(";x-"))
          .toList();
    }
  }

  /** A line for each thing that a client may rely on, so that an addition changes no line. */
  private static void describe(Class<?> type, SortedSet<String> lines) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    String name = type.getName().replace(OWN, "");
    List<String> facts = new ArrayList<>(List.of(type.isInterface() ? "interface" : "class"));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> facts.add("is " + parent.getTypeName()));
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !name.startsWith(GENERATED)) {
      facts.add(
          "subclasses implement "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(Method::getName)
                  .sorted()
                  .toList());
    }
    Stream.of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .<Member>flatMap(Stream::of)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> facts.add(signature(member)));
    facts.forEach(
        fact ->
            lines.add(
                name
                    + " "
                    + fact.replace(OWN, "").replace("java.lang.", "").replace("java.util.", "")));
    Stream.of(type.getDeclaredClasses()).forEach(inner -> describe(inner, lines));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String signature(Member member) {
    String modifiers =
        Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
    if (member instanceof Field field) {
      return (field.getName() + ": " + field.getGenericType().getTypeName() + " " + modifiers)
          .strip();
    }
    var code = (Executable) member;
    String start = code instanceof Method ? code.getName() : "new";
    String result =
        code instanceof Method method ? ": " + method.getGenericReturnType().getTypeName() : "";
    String failures =
        code.getExceptionTypes().length == 0
            ? ""
            : " throws " + names(code.getGenericExceptionTypes());
    return (start
            + "("
            + names(code.getGenericParameterTypes())
            + ")"
            + result
            + failures
            + " "
            + modifiers)
        .strip();
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
