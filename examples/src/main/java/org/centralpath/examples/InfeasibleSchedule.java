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
        schedule.addConstraint("cut, then weld", weld.minus(cut).atLeast(4));
        schedule.addConstraint("weld, then paint", paint.minus(weld).atLeast(5));
        schedule.addConstraint("deadline", paint.times(1).atMost(10));

        Explanation why = Solver.create().explain(schedule.build());
        why.conflict().forEach(System.out::println);
        why.relaxations().forEach(change -> System.out.println("relax " + change.bound() + " to " + change.newValue()));
    }
}
