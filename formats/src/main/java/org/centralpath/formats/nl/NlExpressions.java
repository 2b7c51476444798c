package org.centralpath.formats.nl;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.centralpath.formats.text.Numeral;
import org.centralpath.formats.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Reads expressions, which are in prefix notation, and refuses any that is not linear. Defined variables are replaced
 * by their definitions. The stack is explicit, since writers nest a long sum as deep as it has terms.
 */
final class NlExpressions {
    private static final int PLUS = 0;
    private static final int MINUS = 1;
    private static final int TIMES = 2;
    private static final int DIVIDE = 3;
    private static final int NEGATE = 16;
    private static final int SUM = 54;

    private final NlInput in;
    private final NlHeader header;
    private final Map<Integer, Affine> defined = new HashMap<>();

    /** An operator that waits for operands. */
    private static final class Operation {
        final int code;
        int missing;

        @Nullable
        Affine value;

        Operation(int code, int operands) {
            this.code = code;
            missing = operands;
        }
    }

    NlExpressions(NlInput in, NlHeader header) {
        this.in = in;
        this.header = header;
    }

    /** Reads a V segment: linear terms, and an expression that is added to them. */
    void define() throws Refusal {
        int index = in.index("variable", header.variablesWithDefined());
        if (index < header.variables() || defined.containsKey(index)) {
            throw in.refuse("variable number " + index + " is defined twice");
        }
        int terms = in.count();
        // Where the variable is used matters only to a solver that takes derivatives.
        in.integer();
        var sum = new Affine(Numeral.ZERO);
        for (int k = 0; k < terms; k++) {
            in.startRecord();
            Affine variable = variable();
            sum.add(in.finite(in.number()).value, variable);
        }
        defined.put(index, finite(sum.add(1, read(() -> "a defined variable"))));
    }

    /** The owner is what a refusal calls the place of the expression. */
    Affine read(Supplier<String> owner) throws Refusal {
        var waiting = new ArrayDeque<Operation>();
        while (true) {
            int key = in.key();
            if (key == 'o') {
                waiting.push(operation(owner));
                continue;
            }
            Affine value = leaf(key);
            while (!waiting.isEmpty()) {
                Operation top = waiting.element();
                value = apply(top, value, owner);
                top.value = value;
                if (--top.missing > 0) {
                    break;
                }
                waiting.pop();
            }
            if (waiting.isEmpty()) {
                return finite(value);
            }
        }
    }

    private Affine finite(Affine value) throws Refusal {
        if (!value.isFinite()) {
            throw in.refuse("an expression overflows or divides by zero");
        }
        return value;
    }

    private Operation operation(Supplier<String> owner) throws Refusal {
        int code = in.integer();
        return switch (code) {
            case PLUS, MINUS, TIMES, DIVIDE -> new Operation(code, 2);
            case NEGATE -> new Operation(code, 1);
            case SUM -> {
                in.startRecord();
                int operands = in.count();
                if (operands == 0) {
                    throw in.refuse("a sum has no terms");
                }
                yield new Operation(PLUS, operands);
            }
            default -> throw nonlinear(code, owner);
        };
    }

    private Affine leaf(int key) throws Refusal {
        return switch (key) {
            case 'n' -> new Affine(in.finite(in.number()));
            case 's' -> new Affine(Numeral.of(in.shortInteger()));
            case 'l' -> new Affine(Numeral.of(in.integer()));
            case 'v' -> variable();
            default -> throw in.unexpected(key, "a number, a variable or an operator");
        };
    }

    private Affine variable() throws Refusal {
        int index = in.index("variable", header.variablesWithDefined());
        var value = new Affine(Numeral.ZERO);
        if (index < header.variables()) {
            value.terms.put(index, 1.0);
            return value;
        }
        Affine definition = defined.get(index);
        if (definition == null) {
            throw in.refuse("variable number " + index + " is used before it is defined");
        }
        return value.add(1, definition);
    }

    /** The operation's value with one more operand. Either may be overwritten. */
    private Affine apply(Operation operation, Affine right, Supplier<String> owner) throws Refusal {
        Affine left = operation.value;
        if (left == null) {
            return operation.code == NEGATE ? right.map(value -> -value) : right;
        }
        if (operation.code == PLUS) {
            return left.terms.size() < right.terms.size() ? right.add(1, left) : left.add(1, right);
        }
        if (operation.code == MINUS) {
            return left.add(-1, right);
        }
        if (right.isConstant()) {
            double number = right.constant.value;
            return left.map(value -> operation.code == TIMES ? value * number : value / number);
        }
        if (operation.code == TIMES && left.isConstant()) {
            return right.map(value -> left.constant.value * value);
        }
        throw nonlinear(operation.code, owner);
    }

    private Refusal nonlinear(int code, Supplier<String> owner) {
        String term =
                switch (code) {
                    case TIMES -> "a product of variables";
                    case DIVIDE -> "a division by a variable";
                    case 5 -> "a power";
                    case 11 -> "min";
                    case 12 -> "max";
                    case 15 -> "abs";
                    case 35 -> "if-then-else";
                    case 39 -> "sqrt";
                    case 41 -> "sin";
                    case 42, 43 -> "a logarithm";
                    case 44 -> "exp";
                    case 46 -> "cos";
                    case 64 -> "a piecewise-linear function";
                    default -> "operator " + code;
                };
        return in.refuse(Refusal.notLinear("a nonlinear term (" + term + ") in " + owner.get()));
    }
}
