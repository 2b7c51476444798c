package org.centralpath.cli.options;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.centralpath.Constraint;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.Variable;
import org.centralpath.core.Choices;

/** The rows and columns that the user names. */
public final class Lookup {
    /** A comma, unless it is inside brackets, as in {@code ship(1,2)}. */
    public static final String SEPARATOR = ",(?![^(\\[]*[)\\]])";

    private Lookup() {}

    public static Constraint row(Model model, String name) {
        return model.findConstraint(name).orElseThrow(() -> unknown(model, "row", name, model.constraints()));
    }

    public static Variable column(Model model, String name) {
        return model.findVariable(name).orElseThrow(() -> unknown(model, "column", name, model.variables()));
    }

    /** The rows with these names or patterns, in the order given. */
    public static List<Constraint> rows(Model model, List<String> names) {
        return select(model, "row", names, model::findConstraint, model.constraints());
    }

    /** The columns with these names or patterns, in the order given. */
    public static List<Variable> columns(Model model, List<String> names) {
        return select(model, "column", names, model::findVariable, model.variables());
    }

    /** The rows and the columns with this name, or else with this pattern. */
    static List<Handle> rowsAndColumns(Model model, String name) {
        List<Handle> exact = Stream.<Handle>concat(
                        model.findConstraint(name).stream(), model.findVariable(name).stream())
                .toList();
        return !exact.isEmpty()
                ? exact
                : matching(
                        model,
                        "row or column",
                        name,
                        Stream.<Handle>concat(model.constraints().stream(), model.variables().stream())
                                .toList());
    }

    /** A name that the model has is never a pattern. A pattern adds only what is not listed otherwise. */
    private static <H extends Handle> List<H> select(
            Model model, String kind, List<String> names, Function<String, Optional<H>> find, List<H> all) {
        var listed = new HashSet<H>();
        names.forEach(name -> find.apply(name).ifPresent(listed::add));
        var selected = new ArrayList<H>();
        for (String name : names) {
            Optional<H> exact = find.apply(name);
            if (exact.isPresent()) {
                selected.add(exact.get());
            } else {
                matching(model, kind, name, all).stream().filter(listed::add).forEach(selected::add);
            }
        }
        return selected;
    }

    private static <H extends Handle> List<H> matching(Model model, String kind, String pattern, List<H> all) {
        if (!Wildcards.occurIn(pattern)) {
            throw unknown(model, kind, pattern, all);
        }
        var wildcards = new Wildcards(pattern);
        List<H> matches =
                all.stream().filter(handle -> wildcards.matches(handle.name())).toList();
        if (matches.isEmpty()) {
            throw new IllegalArgumentException("model '" + model.name() + "' has no " + kind + " that matches '"
                    + pattern + "'"
                    + (all.isEmpty() ? "" : "; a pattern must match a whole name, such as '" + all.get(0) + "'"));
        }
        return matches;
    }

    private static IllegalArgumentException unknown(Model model, String kind, String name, List<? extends Handle> all) {
        return Choices.unknown(
                "model '" + model.name() + "' has no " + kind,
                name,
                all.stream().map(Handle::name).toList());
    }
}
