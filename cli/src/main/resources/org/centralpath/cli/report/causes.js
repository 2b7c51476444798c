// Why there is no optimum: the conflict and the relaxation of an infeasible model, or the ray of an unbounded one.

// A conflict may lie in the last digits of its limits, so they are shown almost whole.
const LIMIT_DIGITS = 14;

function algebra({ name, terms = [[1, name]], length = 1, bound: which, value }) {
  const sum = terms
    .map(([coefficient, variable], k) => {
      const sign = coefficient < 0 ? (k === 0 ? "−" : " − ") : k === 0 ? "" : " + ";
      return sign + (Math.abs(coefficient) === 1 ? "" : `${show(Math.abs(coefficient))} `) + variable;
    })
    .join("");
  const rest = length > terms.length ? ` + … (${count(length - terms.length, "more term")})` : "";
  return `${sum || "0"}${rest} ${which === "upper" ? "≤" : "≥"} ${show(Number(value), LIMIT_DIGITS)}`;
}

const limitColumns = () => [textColumn("Limit on", (limit) => limit.name), textColumn("Kind", (limit) => limit.kind)];

function relaxation(page, { relaxations, protectedConflict }, stopped, { cards, say }) {
  const part = section(
    page,
    "What would make it feasible",
    relaxations.length > 0 &&
      "Make all of these changes together. " +
        "They mend the whole model, which may have other conflicts than the one above.",
  );
  if (relaxations.length === 0) {
    caution(
      part,
      protectedConflict
        ? "No relaxation exists: the protected limits conflict among themselves."
        : stopped
          ? "The search for a relaxation was stopped; one may still exist."
          : "No relaxation was found: numerical trouble ended the search.",
    );
    return;
  }
  const change = (limit) => limit.newValue - limit.value;
  const digits = (limit) => Math.min(17, 7 + Math.max(0, Math.floor(Math.log10(Math.abs(limit.value / change(limit))))));
  const spell = (value, limit) =>
    `${limit.bound === "upper" ? "at most" : "at least"} ${show(value, digits(limit) || 7)}`;
  const rows = sortRows(relaxations, (limit) => Math.abs(change(limit)), -1);
  card(cards, "Changes that make it feasible", show(rows.length));
  const [name, from, to] = [rows[0].name, spell(rows[0].value, rows[0]), spell(rows[0].newValue, rows[0])];
  if (rows.length === 1) say`One change is enough: ${name}, from ${from} to ${to}.`;
  else say`The largest of the changes is to ${name}, from ${from} to ${to}.`;
  table(
    part,
    "Relaxation",
    [
      ...limitColumns(),
      { heading: "Is", of: (limit) => limit.value, show: spell },
      { heading: "Must become", of: (limit) => limit.newValue, show: spell, style: () => "main" },
      { heading: "Change", of: change, show: signed, bar: true },
    ],
    rows,
  );
}

function infeasibility(page, { causes, crossed, stopped }, summary) {
  if (crossed !== undefined) summary.say`The lower bound of ${crossed} is above its upper bound.`;
  if (!causes) {
    caution(page, "This page lacks the conflict. To find it, run: centralpath explain MODEL --report FILE.html");
    return;
  }
  card(summary.cards, "Limits in conflict", show(causes.conflict.length));
  const part = section(
    page,
    "The conflict",
    `These limits cannot all hold${causes.irreducible ? ", but can if any one of them is dropped." : "."}`,
  );
  if (!causes.irreducible) {
    caution(
      part,
      `Some of them may be needless: ${stopped ? "the search for a smaller conflict did not finish" : "rounding ended the search for a smaller conflict"}.`,
    );
  }
  const rows = sortRows(causes.conflict, (limit) => limit.kind, 1);
  table(part, "Conflict", [...limitColumns(), textColumn("Requires", algebra)], rows);
  relaxation(page, causes, stopped, summary);
}

function unboundedness(page, model, { cards, say }) {
  const { plan, ray } = model;
  const moving = sortRows(
    range(0, model.columns).filter((k) => ray[k] !== 0),
    (k) => Math.abs(ray[k]),
    -1,
  );
  const rate = (k) => ray[k] / Math.abs(ray[moving[0]]);
  card(cards, "Variables that run away", show(moving.length), `of ${show(model.columns)}`);
  const step = signed(moving.reduce((sum, k) => sum + plan.costs[k] * rate(k), 0));
  card(cards, `Change of the ${model.objectives > 1 ? "first " : ""}objective per step`, step);
  if (model.objectives > 1) say`The costs below are those of the first objective; a later one may be what runs away.`;
  say`A limit is probably missing, or a cost has the wrong sign. Look first at ${plan.names[moving[0]]}, which moves fastest.`;
  table(
    section(page, "What runs away", "These variables can move together, step after step, and never break a limit."),
    "Ray",
    [
      textColumn("Variable", (k) => plan.names[k]),
      { heading: "Starts at", of: (k) => plan.values[k] },
      { heading: "Change per step", of: rate, show: signed, style: () => "main" },
      { heading: model.maximize ? "Gain per unit" : "Cost per unit", of: (k) => plan.costs[k] },
      { heading: "Objective per step", of: (k) => plan.costs[k] * rate(k), show: signed, bar: true },
    ],
    moving,
  );
  variables(
    section(page, "The starting point (not a plan)", "It meets every limit, but there is always a better one."),
    model,
  );
  constraints(page, model);
}
