package org.mincycle.released;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mincycle.work.Internal;

/** Writes compiled classes' API as Java source without bodies, leaving out what is internal. */
final class ApiStubs {
  private static final List<String> PACKAGES =
      List.of("org.mincycle", "org.mincycle.graph", "org.mincycle.io", "org.mincycle.jgrapht");
  private static final int SHOWN =
      Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

  private ApiStubs() {}

  /** One compilation unit for each class. The folder must be on the class path. */
  static String of(Path classes) throws IOException, ClassNotFoundException {
    List<String> units = new ArrayList<>();
    for (String name : PACKAGES) {
      try (Stream<Path> files = Files.list(classes.resolve(name.replace('.', '/')))) {
        for (String file : files.map(path -> path.getFileName().toString()).sorted().toList()) {
          if (file.matches("\\w+\\.class")) {
            Class<?> type = Class.forName(name + "." + file.replace(".class", ""));
            if (promised(type, type.getModifiers())) {
              units.add("package " + name + ";\n" + stub(type));
            }
          }
        }
      }
    }
    return String.join("\n", units).replaceAll("java\\.lang\\.(?=[A-Z])", "").replace('$', '.');
  }

  private static boolean promised(AnnotatedElement element, int modifiers) {
    return (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))
        && !element.isAnnotationPresent(Internal.class);
  }

  private static String stub(Class<?> type) {
    List<String> members = new ArrayList<>();
    if (type.isEnum()) {
      members.add(list("", type.getEnumConstants(), value -> ((Enum<?>) value).name(), "") + ";");
    }
    Arrays.stream(type.getDeclaredFields())
        .filter(field -> promised(field, field.getModifiers()) && !field.isEnumConstant())
        .map(ApiStubs::field)
        .sorted()
        .forEach(members::add);
    members.addAll(constructors(type));
    Arrays.stream(type.getDeclaredMethods())
        .filter(method -> promised(method, method.getModifiers()) && !implicit(method))
        .sorted(comparing(Method::getName).thenComparing(Method::toGenericString))
        .map(ApiStubs::method)
        .forEach(members::add);
    Arrays.stream(type.getDeclaredClasses())
        .filter(nested -> promised(nested, nested.getModifiers()))
        .sorted(comparing(Class::getName))
        .map(ApiStubs::stub)
        .forEach(members::add);
    return heading(type)
        + " {\n"
        + members.stream().map(member -> member.indent(2)).collect(joining())
        + "}\n";
  }

  private static String heading(Class<?> type) {
    int implied =
        type.isEnum() || type.isRecord() || type.isInterface()
            ? Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT
            : 0;
    String start = Modifier.toString(type.getModifiers() & SHOWN & ~implied);
    String name = type.getSimpleName() + variables(type.getTypeParameters(), "");
    String interfaces =
        types(type.isInterface() ? " extends " : " implements ", type.getGenericInterfaces());
    if (type.isEnum()) {
      return start + " enum " + name + interfaces;
    }
    if (type.isRecord()) {
      String components =
          list(
              "",
              type.getRecordComponents(),
              part -> part.getGenericType().getTypeName() + " " + part.getName(),
              "");
      return start + " record " + name + "(" + components + ")" + interfaces;
    }
    Type parent = type.getGenericSuperclass();
    return start
        + (type.isSealed() ? " sealed" : "")
        + (type.isInterface() ? " interface " : " class ")
        + name
        + (parent == null || parent.equals(Object.class) ? "" : " extends " + parent.getTypeName())
        + interfaces
        + (type.isSealed() ? types(" permits ", type.getPermittedSubclasses()) : "");
  }

  private static String field(Field field) {
    String type = field.getGenericType().getTypeName();
    String modifiers = Modifier.toString(field.getModifiers() & SHOWN);
    return modifiers + " " + type + " " + field.getName() + " = " + zero(field.getType()) + ";";
  }

  private static List<String> constructors(Class<?> type) {
    List<String> stubs = new ArrayList<>();
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (promised(constructor, constructor.getModifiers())) {
        String start = Modifier.toString(constructor.getModifiers() & SHOWN) + " ";
        stubs.add(start + signature(constructor, type.getSimpleName()) + body(constructor));
      }
    }
    stubs.sort(null);
    // Without one, the compiler would add a public constructor.
    return stubs.isEmpty() && !type.isInterface() && !type.isEnum()
        ? List.of("private " + type.getSimpleName() + "() {" + superCall(type) + "}")
        : stubs;
  }

  /** Empty if the superclass needs no arguments. */
  private static String superCall(Class<?> type) {
    return Arrays.stream(type.getSuperclass().getConstructors())
        .map(Constructor::getParameterTypes)
        .min(comparing(parameters -> parameters.length))
        .map(parameters -> list(" super(", parameters, ApiStubs::zero, "); "))
        .orElse("");
  }

  /** A record's other constructors have to call the canonical one. */
  private static String body(Constructor<?> constructor) {
    RecordComponent[] parts = constructor.getDeclaringClass().getRecordComponents();
    return parts == null
            || Arrays.equals(
                constructor.getParameterTypes(),
                Arrays.stream(parts).map(RecordComponent::getType).toArray())
        ? " { throw null; }"
        : " { this(" + list("", parts, part -> zero(part.getType()), "") + "); }";
  }

  private static String zero(Class<?> type) {
    return type == boolean.class
        ? "false"
        : "(" + type.getTypeName() + (type.isPrimitive() ? ") 0" : ") null");
  }

  /** Whether the compiler writes the method by itself, and would refuse it in the source. */
  private static boolean implicit(Method method) {
    String call = method.getName() + Arrays.toString(method.getParameterTypes());
    return method.isSynthetic()
        || (method.getDeclaringClass().isEnum()
            && List.of("values[]", "valueOf[class java.lang.String]").contains(call));
  }

  private static String method(Method method) {
    return Modifier.toString(method.getModifiers() & SHOWN)
        + (method.isDefault() ? " default " : " ")
        + signature(method, method.getGenericReturnType().getTypeName() + " " + method.getName())
        + (Modifier.isAbstract(method.getModifiers()) ? ";" : " { throw null; }");
  }

  private static String signature(Executable code, String name) {
    Type[] types = code.getGenericParameterTypes();
    String parameters =
        IntStream.range(0, types.length)
            .mapToObj(i -> types[i].getTypeName() + " " + code.getParameters()[i].getName())
            .collect(joining(", "));
    return variables(code.getTypeParameters(), " ")
        + name
        + "("
        + (code.isVarArgs() ? parameters.replaceFirst("\\[]( \\w+)$", "...$1") : parameters)
        + ")"
        + types(" throws ", code.getGenericExceptionTypes());
  }

  private static String variables(TypeVariable<?>[] variables, String after) {
    return list("<", variables, ApiStubs::variable, ">" + after);
  }

  private static String variable(TypeVariable<?> variable) {
    String bounds =
        Arrays.stream(variable.getBounds()).map(Type::getTypeName).collect(joining(" & "));
    return variable.getName() + (bounds.equals("java.lang.Object") ? "" : " extends " + bounds);
  }

  private static String types(String start, Type[] types) {
    return list(start, types, Type::getTypeName, "");
  }

  /** Empty if there are no items. */
  private static <T> String list(String start, T[] items, Function<T, String> text, String end) {
    return items.length == 0
        ? ""
        : Arrays.stream(items).map(text).collect(joining(", ", start, end));
  }
}
