// The values of the variables and of the constraints. A row of these tables is a position: the columns, then the rows.

const contribution = (plan, k) => plan.costs[k] * plan.values[k];
const bound = (value) => (Number.isFinite(value) ? show(value) : "–");

function boundColumns(plan) {
  return [
    { heading: "At least", of: (k) => plan.lower[k], show: bound },
    { heading: "At most", of: (k) => plan.upper[k], show: bound },
    { heading: "Slack", of: (k) => plan.slacks[k], show: bound, style: (slack) => (slack < 0 ? "worse" : "") },
  ];
}

const basisColumns = (plan) =>
  plan.basis ? [{ heading: "Basis", of: (k) => plan.basis[k], style: () => "faint" }] : [];

function variables(part, { plan, columns, status, maximize }) {
  const rows = range(0, columns);
  if (columns > PAGE_ROWS) {
    rows.sort(
      (a, b) =>
        Math.abs(contribution(plan, b)) - Math.abs(contribution(plan, a)) ||
        Math.abs(plan.values[b]) - Math.abs(plan.values[a]),
    );
  }
  table(
    part,
    "Variables",
    [
      textColumn("Variable", (k) => plan.names[k]),
      { heading: "Value", of: (k) => plan.values[k], style: () => "main" },
      ...boundColumns(plan),
      { heading: maximize ? "Gain per unit" : "Cost per unit", of: (k) => plan.costs[k] },
      { heading: maximize ? "Total gain" : "Total cost", of: (k) => contribution(plan, k), bar: true },
      ...(status === "optimal" ? [{ heading: "Reduced cost", of: (k) => plan.prices[k] }] : []),
      ...basisColumns(plan),
    ],
    rows,
    { isZero: (k) => plan.values[k] === 0, searchable: true },
  );
  if (plan.constant !== 0) element(part, "p", `The objective also has a constant of ${show(plan.constant)}.`);
}

function constraints(parent, { plan, columns, rows, status }) {
  if (rows === 0) return;
  const part = section(
    parent,
    "All constraints",
    "Slack is the room left before the nearer limit." +
      (plan.slacks.some((slack) => slack < 0) ? " It is negative where a limit is exceeded." : ""),
  );
  table(
    part,
    "Constraints",
    [
      textColumn("Constraint", (k) => plan.names[k]),
      { heading: "Value", of: (k) => plan.values[k], style: () => "main" },
      ...boundColumns(plan),
      ...(status === "optimal" ? [{ heading: "Price", of: (k) => plan.prices[k] }] : []),
      ...basisColumns(plan),
    ],
    range(columns, columns + rows),
    { isZero: (k) => plan.values[k] === 0 && plan.prices[k] === 0 && plan.slacks[k] >= 0, searchable: true },
  );
}

function optimum(page, model, { cards, say }) {
  const { plan, columns, maximize } = model;
  const used = range(0, columns).filter((k) => plan.values[k] !== 0);
  card(cards, `Objective (${maximize ? "maximum" : "minimum"})`, show(plan.objective, 10));
  model.laterObjectives.forEach(([isMaximum, value], k) =>
    card(cards, `Objective ${k + 2} (${isMaximum ? "maximum" : "minimum"})`, show(value, 10)),
  );
  if (model.objectives > 1) say`Costs, prices and rates on this page are those of the first objective alone.`;
  card(cards, "Variables in use", show(used.length), `of ${show(columns)}`);
  const top = largest(used, (k) => Math.abs(contribution(plan, k)));
  if (used.filter((k) => plan.costs[k] !== 0).length > 1) {
    say`The largest part of the objective is ${plan.names[top]}: a value of ${show(plan.values[top])} contributes ${show(contribution(plan, top))}.`;
  }
  variables(
    section(
      page,
      "The plan",
      (columns > PAGE_ROWS ? "The largest parts of the objective come first. " : "") +
        "Slack is the room to the nearer bound; reduced cost is the objective's change per unit if that bound is raised.",
    ),
    model,
  );
  prices(page, model, { cards, say });
  constraints(page, model);
}

// The point at which a solve stopped or failed.
function lastPoint(page, model) {
  const broken = model.plan.slacks.filter((slack) => slack < 0).length;
  caution(
    page,
    "The numbers below are no answer. They are the best point that the solver reached, which is not proved optimal" +
      (broken > 0 ? ` and breaks ${count(broken, "limit")}.` : ".") +
      " Do not act on them.",
  );
  variables(section(page, "The point reached (not a plan)", `Its objective is ${show(model.plan.objective)}.`), model);
  constraints(page, model);
}
