package org.centralpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.io.Serializable;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centralpath.cli.options.Completions;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** Holds the product to the list of what it has promised: nothing goes, and nothing is exported unawares. */
class ExportedApiTest {
    private static final Path PROMISED = Path.of("../docs/api.txt");
    private static final Path ACTUAL = Path.of("target/api.txt");
    private static final int SHOWN = Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT;

    @Test
    void whatIsOfferedIsWhatIsListed() throws IOException {
        var lines = new ArrayList<String>();
        exportedTypes().forEach(type -> lines.addAll(describe(type)));
        lines.addAll(choices());
        Main.commands(name -> true).getSubcommands().forEach((name, verb) -> lines.addAll(describe(name, verb)));
        Files.write(ACTUAL, lines);
        assertThat(lines)
                .as("a line of %s may never go; to promise more, copy cli/%s over it", PROMISED, ACTUAL)
                .isEqualTo(Files.readAllLines(PROMISED));
    }

    @Test
    void noSignatureNamesAHiddenType() throws IOException {
        List<Class<?>> exported = exportedTypes();
        List<String> names = exported.stream().map(Class::getName).toList();
        for (Class<?> type : exported) {
            List<String> named = members(type)
                    .flatMap(member -> Pattern.compile("[a-z.]+\\.[A-Z][\\w$]*")
                            .matcher(signature(member))
                            .results())
                    .map(match -> match.group())
                    .filter(name -> !name.startsWith("java."))
                    .toList();
            assertThat(names).as(type.getName()).containsAll(named);
        }
    }

    private static List<Class<?>> exportedTypes() throws IOException {
        Set<String> packages = Product.modules().stream()
                .flatMap(module -> module.exports().stream())
                .filter(exports -> !exports.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
        return Product.CLASSES.stream()
                .filter(type -> packages.contains(type.getPackageName()))
                .<Class<?>>map(JavaClass::reflect)
                .filter(ExportedApiTest::isVisible)
                .sorted(Comparator.comparing(Class::getName))
                .toList();
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .filter(member -> !member.isSynthetic())
                .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
                .filter(member -> !type.isEnum() || !Set.of("values", "valueOf").contains(member.getName()))
                .sorted(Comparator.comparing(
                        member -> (member instanceof Method ? member.getName() : "") + " " + signature(member)));
    }

    private static List<String> describe(Class<?> type) {
        String kind = type.isEnum() ? "enum" : type.isRecord() ? "record" : type.isInterface() ? "interface" : "class";
        String above = Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> !List.of(Object.class, Enum.class, Record.class, Serializable.class)
                        .contains(parent))
                .map(parent -> " is " + parent.getSimpleName())
                .collect(Collectors.joining());
        return Stream.concat(
                        Stream.concat(
                                Stream.of((type.isSealed() ? "sealed " : "") + kind + " " + type.getCanonicalName()
                                        + above),
                                Stream.of(type.getInterfaces())
                                        .filter(Serializable.class::equals)
                                        .map(serial -> "    is Serializable")),
                        members(type)
                                .map(member -> "    "
                                        + signature(member)
                                                .replaceAll("([a-z]+\\.)+", "")
                                                .replace('$', '.')))
                .toList();
    }

    private static String signature(Member member) {
        if (member instanceof Field field) {
            return field.isEnumConstant()
                    ? field.getName()
                    : "static " + field.getType().getName() + " " + field.getName();
        }
        var code = (Executable) member;
        String name = code instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        String thrown = code.getExceptionTypes().length == 0 ? "" : " throws " + join(code.getExceptionTypes());
        return (Modifier.toString(code.getModifiers() & SHOWN) + " " + name + "("
                        + join(code.getGenericParameterTypes()) + ")" + thrown)
                .strip();
    }

    private static String join(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    private static List<String> choices() {
        var lines = new ArrayList<String>();
        for (Completions names : List.of(
                new Completions.Methods(),
                new Completions.Backends(),
                new Completions.Orderings(),
                new Completions.DenseKernels(),
                new Completions.Preconditioners())) {
            lines.add("names of " + names.getClass().getSimpleName());
            names.forEach(name -> lines.add("    " + name));
        }
        return lines;
    }

    private static List<String> describe(String name, CommandLine verb) {
        return Stream.concat(
                        Stream.of("centralpath " + name
                                + verb.getCommandSpec().positionalParameters().stream()
                                        .map(parameter -> " " + parameter.paramLabel())
                                        .collect(Collectors.joining())),
                        verb.getCommandSpec().options().stream()
                                .map(option -> "    " + option.longestName())
                                .sorted())
                .toList();
    }
}
