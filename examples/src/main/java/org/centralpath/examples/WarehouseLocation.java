package org.centralpath.examples;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.centralpath.ojalgo.CentralpathIntegration;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** Which warehouses to open: an integer model in ojAlgo, whose branch and bound has Centralpath solve the nodes. */
public final class WarehouseLocation {
    private static final List<String> SITES = List.of("north", "centre", "south");
    private static final int[] RENT = {90, 150, 80};
    private static final int[] CAPACITY = {60, 90, 50};
    private static final int[] DEMAND = {30, 25, 20, 25};
    private static final int[][] FREIGHT = {{1, 2, 5, 7}, {4, 2, 2, 4}, {8, 5, 2, 1}};

    private WarehouseLocation() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        CentralpathIntegration.register();

        var model = new ExpressionsBasedModel();
        List<Expression> towns = Arrays.stream(DEMAND)
                .mapToObj(demand -> model.addExpression().level(demand))
                .toList();
        for (int site = 0; site < SITES.size(); site++) {
            Variable open = model.addVariable(SITES.get(site)).binary().weight(RENT[site]);
            Expression capacity =
                    model.addExpression().set(open, -CAPACITY[site]).upper(0);
            for (int town = 0; town < towns.size(); town++) {
                Variable shipped = model.addVariable().lower(0).weight(FREIGHT[site][town]);
                capacity.set(shipped, 1);
                towns.get(town).set(shipped, 1);
            }
        }

        Optimisation.Result result = model.minimise();
        List<String> opened = model.getVariables().stream()
                .filter(variable -> variable.isInteger() && variable.getValue().doubleValue() > 0.5)
                .map(Variable::getName)
                .toList();
        System.out.printf(Locale.ROOT, "%s: open %s for %.2f%n", result.getState(), opened, result.getValue());
    }
}
