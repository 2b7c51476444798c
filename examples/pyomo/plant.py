"""Solves a small production plan from Pyomo, and then two variants that have no optimum.

Run it with `centralpath` on the PATH:  python examples/pyomo/plant.py
"""

import pyomo.environ as pyo


def plant():
    model = pyo.ConcreteModel()
    model.doors = pyo.Var(within=pyo.NonNegativeReals)
    model.windows = pyo.Var(within=pyo.NonNegativeReals)
    model.profit = pyo.Objective(expr=3 * model.doors + 5 * model.windows - 10, sense=pyo.maximize)
    model.metal = pyo.Constraint(expr=model.doors <= 4)
    model.wood = pyo.Constraint(expr=2 * model.windows <= 12)
    model.glass = pyo.Constraint(expr=3 * model.doors + 2 * model.windows <= 18)
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    return model


def solve(title, model):
    solver = pyo.SolverFactory("asl:centralpath")
    results = solver.solve(model, options={"time_limit": 60}, load_solutions=False)
    print(f"{title}: {results.solver.termination_condition}")
    if pyo.check_optimal_termination(results):
        model.solutions.load_from(results)
        print(f"  profit {model.profit():g} from {model.doors():g} doors and {model.windows():g} windows")
        for limit in model.component_data_objects(pyo.Constraint):
            print(f"  one more of {limit.name} is worth {model.dual[limit]:g}")


solve("the plan", plant())

overbooked = plant()
overbooked.orders = pyo.Constraint(expr=overbooked.doors + overbooked.windows >= 20)
solve("with too many orders", overbooked)

unlimited = plant()
unlimited.wood.deactivate()
unlimited.glass.deactivate()
solve("with no limit on windows", unlimited)
