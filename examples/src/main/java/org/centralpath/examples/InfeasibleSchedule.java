package org.centralpath.examples;

import org.centralpath.Model;
import org.centralpath.solver.Explanation;
import org.centralpath.solver.Solver;

/** Why three jobs cannot meet their deadline, and the least change that would help. */
public final class InfeasibleSchedule {
    private InfeasibleSchedule() {}

    public static void main(String[] arguments) {
        var schedule = Model.builder("schedule");
        var cut = schedule.addVariable("cut", 2, 24);
        var weld = schedule.addVariable("weld", 0, 24);
        var paint = schedule.addVariable("paint", 0, 24);
        schedule.addConstraint("cut, then weld", weld.atLeast(cut.plus(4)));
        schedule.addConstraint("weld, then paint", paint.atLeast(weld.plus(5)));
        schedule.addConstraint("deadline", paint.atMost(10));

        var solver = Solver.create();
        Explanation why = solver.explain(solver.solve(schedule.build()));
        why.conflict().forEach(System.out::println);
        why.relaxations().forEach(change -> System.out.println("relax " + change.bound() + " to " + change.newValue()));
    }
}
