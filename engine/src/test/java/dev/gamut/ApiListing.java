package dev.gamut;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What other programs can compile and link against, as a line for each fact. */
final class ApiListing {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final int SIGNIFICANT =
      VISIBLE | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

  private final SortedSet<String> lines = new TreeSet<>();

  private ApiListing() {}

  /** The listing of the compiled engine. */
  static SortedSet<String> ofEngine()
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path classes =
        Path.of(ColorIndex.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ApiListing listing = new ApiListing();
    listing.addModule(ModuleFinder.of(classes).find("dev.gamut").orElseThrow().descriptor());
    try (Stream<Path> files = Files.list(classes.resolve("dev/gamut"))) {
      for (String file : files.map(path -> path.getFileName().toString()).toList()) {
        if (file.matches("\\w+\\.class")) {
          listing.addType(Class.forName("dev.gamut." + file.replace(".class", "")));
        }
      }
    }
    return listing.lines;
  }

  /** A plain {@code requires} is the module's own affair; the other kinds reach its users. */
  private void addModule(ModuleDescriptor module) {
    module.exports().stream()
        .filter(export -> !export.isQualified())
        .forEach(export -> lines.add("module dev.gamut: exports " + export.source()));
    for (ModuleDescriptor.Requires requires : module.requires()) {
      if (requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC)) {
        lines.add("module dev.gamut: requires static " + requires.name());
      }
      if (requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE)) {
        lines.add("module dev.gamut: requires transitive " + requires.name());
      }
    }
  }

  private void addType(Class<?> type) {
    if ((type.getModifiers() & VISIBLE) == 0) {
      return;
    }
    String kind = type.isEnum() ? "enum" : type.isInterface() ? "interface" : "class";
    add(type, modifiers(type.getModifiers()) + variables(type.getTypeParameters()) + kind);
    if (type.isSealed()) {
      add(type, "sealed");
    }
    if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
      add(type, "extends " + type.getGenericSuperclass().getTypeName());
    }
    for (Type implemented : type.getGenericInterfaces()) {
      add(type, "implements " + implemented.getTypeName());
    }
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> (member.getModifiers() & VISIBLE) != 0 && !member.isSynthetic())
        .forEach(member -> add(type, describe(member)));
    Arrays.stream(type.getDeclaredClasses()).forEach(this::addType);
  }

  private void add(Class<?> type, String fact) {
    lines.add(type.getName() + ": " + fact);
  }

  private static String describe(Member member) {
    String modifiers = modifiers(member.getModifiers());
    if (member instanceof Field field) {
      return field.isEnumConstant()
          ? "constant " + field.getName()
          : modifiers + field.getGenericType().getTypeName() + " " + field.getName();
    }
    Executable code = (Executable) member;
    List<Type> thrown = List.of(code.getGenericExceptionTypes());
    return modifiers
        + variables(code.getTypeParameters())
        + (code instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new")
        + "("
        + names(List.of(code.getGenericParameterTypes()), ", ")
            .replaceFirst("\\[]$", code.isVarArgs() ? "..." : "[]")
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + names(thrown, ", "));
  }

  private static String modifiers(int modifiers) {
    return Modifier.toString(modifiers & SIGNIFICANT) + " ";
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(each -> each.getName() + " extends " + names(List.of(each.getBounds()), " & "))
            .collect(Collectors.joining(", ", "<", "> "));
  }

  private static String names(List<Type> types, String separator) {
    return types.stream().map(Type::getTypeName).collect(Collectors.joining(separator));
  }
}
