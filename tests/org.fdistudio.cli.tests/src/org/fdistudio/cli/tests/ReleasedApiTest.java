package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds every public signature that a release added. Its list has a line for each type, and below
 * that an indented one for each thing that a program can rely on.
 */
class ReleasedApiTest {
  private static final String PREFIX = "org.fdistudio.";

  @ParameterizedTest
  @ValueSource(strings = {"api-0.1.txt", "api-0.2.txt"})
  void everySignatureIsStillThere(String list) throws IOException, ClassNotFoundException {
    List<String> lost = new ArrayList<>();
    String type = "";
    Set<String> offered = Set.of();
    for (String line : Files.readAllLines(Checkout.COMPATIBILITY.resolve(list))) {
      if (!line.startsWith(" ")) {
        type = line;
        offered = signatures(Class.forName(PREFIX + type));
      } else if (!offered.contains(line.strip())) {
        lost.add(type + ": " + line.strip());
      }
    }
    assertEquals(List.of(), lost);
  }

  static Set<String> signatures(Class<?> type) {
    Set<String> lines = new TreeSet<>();
    String kind = type.isInterface() ? "interface" : "class";
    lines.add((Modifier.isPublic(type.getModifiers()) ? "public " : "") + kind);
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(above -> above != Object.class)
        .forEach(above -> lines.add("is " + name(above)));
    for (Field field : type.getFields()) {
      lines.add(scope(field.getModifiers()) + name(field.getGenericType()) + " " + field.getName());
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      lines.add("new" + list(constructor.getGenericParameterTypes(), constructor.isVarArgs()));
    }
    Set<String> duties = new TreeSet<>();
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass().getName().startsWith(PREFIX) && !method.isSynthetic()) {
        lines.add(
            (scope(method.getModifiers()) + name(method.getGenericReturnType()) + " ")
                + (method.getName() + list(method.getGenericParameterTypes(), method.isVarArgs()))
                + (method.getExceptionTypes().length > 0 ? " throws" : ""));
      }
      if (Modifier.isAbstract(method.getModifiers())) {
        duties.add(method.getName());
      }
    }
    // A further abstract method would break whoever implements the type.
    if (type.isInterface() && !type.isSealed()) {
      lines.add("to implement: " + String.join(", ", duties));
    }
    return lines;
  }

  private static String scope(int modifiers) {
    return Modifier.isStatic(modifiers) ? "static " : "";
  }

  private static String list(Type[] types, boolean variable) {
    return Stream.of(types)
        .map(ReleasedApiTest::name)
        .collect(Collectors.joining(", ", "(", variable ? " ...)" : ")"));
  }

  private static String name(Type type) {
    return type.getTypeName().replace(PREFIX, "").replaceAll("java\\.(lang|util)\\.", "");
  }
}
