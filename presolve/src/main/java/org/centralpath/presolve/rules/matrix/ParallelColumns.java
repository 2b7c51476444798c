package org.centralpath.presolve.rules.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.centralpath.BasisStatus;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.presolve.postsolve.PostsolveState;
import org.centralpath.presolve.postsolve.SumSplit;
import org.centralpath.presolve.postsolve.Undo;
import org.centralpath.presolve.problem.PresolveTolerances;
import org.centralpath.presolve.problem.WorkingProblem;
import org.centralpath.presolve.rules.column.FixedColumn;

/**
 * Two columns with {@code removed = factor * kept}, whose costs are in that ratio too, merge into one variable {@code
 * kept + factor * removed}. If the costs are not, and the cheaper column can grow without limit, the dearer one is
 * fixed at its bound. Source: Andersen and Andersen (1995).
 *
 * <p>A nonbasic free variable is zero. So a merged one that is free is measured from {@code origin}, its value with
 * both columns at a bound.
 */
public record ParallelColumns(
        int kept,
        int removed,
        double factor,
        double lower,
        double upper,
        double removedLower,
        double removedUpper,
        double origin)
        implements Undo {
    /** A column that is {@code scale} times its group's common column, and its cost per unit of that. */
    private record Member(int column, double scale, double unitCost) {
        /** The bound at which the scaled variable is least (side 1) or greatest (side -1). */
        double bound(WorkingProblem problem, int side) {
            return side * scale > 0 ? problem.lower[column] : problem.upper[column];
        }
    }

    public static int apply(WorkingProblem problem) {
        int before = problem.columnCount;
        for (ParallelVectors.Group group : ParallelVectors.find(problem.matrix, problem.columns, problem.rows)) {
            var members = new ArrayList<Member>();
            for (int k = 0; k < group.members().length; k++) {
                members.add(new Member(
                        group.members()[k], group.scale()[k], problem.cost[group.members()[k]] / group.scale()[k]));
            }
            members.sort(Comparator.comparingDouble(Member::unitCost));
            List<Member> distinct = mergeEqualCosts(problem, members);
            fixDominated(problem, distinct, 1);
            Collections.reverse(distinct);
            fixDominated(problem, distinct, -1);
        }
        return before - problem.columnCount;
    }

    private static List<Member> mergeEqualCosts(WorkingProblem problem, List<Member> members) {
        var distinct = new ArrayList<Member>(members.subList(0, 1));
        for (Member member : members.subList(1, members.size())) {
            Member last = distinct.get(distinct.size() - 1);
            if (PresolveTolerances.sumOrZero(member.unitCost, -last.unitCost) == 0) {
                merge(problem, last.column, member.column, member.scale / last.scale);
            } else {
                distinct.add(member);
            }
        }
        return distinct;
    }

    private static void fixDominated(WorkingProblem problem, List<Member> members, int side) {
        boolean dominated = false;
        for (Member member : members) {
            if (problem.columnRemoved[member.column]) {
                continue;
            }
            if (dominated && Double.isFinite(member.bound(problem, side))) {
                FixedColumn.fix(problem, member.column, member.bound(problem, side));
            } else {
                dominated |= Double.isInfinite(member.bound(problem, -side));
            }
        }
    }

    private static void merge(WorkingProblem problem, int kept, int removed, double factor) {
        double least = factor * (factor > 0 ? problem.lower : problem.upper)[removed];
        double most = factor * (factor > 0 ? problem.upper : problem.lower)[removed];
        boolean isFree =
                Double.isInfinite(problem.lower[kept] + least) && Double.isInfinite(problem.upper[kept] + most);
        double origin = isFree
                ? BasisStatuses.nearestValue(0, problem.lower[kept], problem.upper[kept])
                        + factor * BasisStatuses.nearestValue(0, problem.lower[removed], problem.upper[removed])
                : 0;
        problem.undoStack.add(new ParallelColumns(
                kept,
                removed,
                factor,
                problem.lower[kept],
                problem.upper[kept],
                problem.lower[removed],
                problem.upper[removed],
                origin));
        problem.removeColumn(removed, origin / factor);
        problem.setBounds(kept, problem.lower[kept] + least, problem.upper[kept] + most);
    }

    @Override
    public void undo(PostsolveState state) {
        state.z[removed] = factor * state.z[kept];
        int side = state.hasBasis ? state.columnSide(kept, lower == upper && removedLower == removedUpper) : 0;
        SumSplit split;
        if (side != 0) {
            split = nonbasic(BasisStatuses.heldBy(side), BasisStatuses.heldBy(side * factor));
        } else if (state.hasBasis && state.columnStatus[kept] == BasisStatus.FREE) {
            split = nonbasic(
                    BasisStatuses.nearest(0, lower, upper), BasisStatuses.nearest(0, removedLower, removedUpper));
        } else {
            split = SumSplit.of(
                    state.x[kept] + state.homogenized(origin),
                    state.homogenized(lower),
                    state.homogenized(upper),
                    factor,
                    state.homogenized(removedLower),
                    state.homogenized(removedUpper),
                    state.columnStatus[kept]);
        }
        state.x[kept] = split.first();
        state.x[removed] = split.second();
        state.columnStatus[kept] = split.firstStatus();
        state.columnStatus[removed] = split.secondStatus();
    }

    private SumSplit nonbasic(BasisStatus status, BasisStatus removedStatus) {
        return new SumSplit(
                BasisStatuses.value(status, lower, upper),
                status,
                BasisStatuses.value(removedStatus, removedLower, removedUpper),
                removedStatus);
    }
}
