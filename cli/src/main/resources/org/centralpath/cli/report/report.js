// Lays out each model from the data that the page carries: the answer first, the diagnostics last.

const OUTCOMES = {
  optimal: {
    label: "Optimal",
    draw: optimum,
    verdict: "This plan meets every limit, and no other does better. That was checked on the original model.",
  },
  infeasible: {
    label: "Infeasible",
    draw: infeasibility,
    verdict: "No plan can meet all the limits at once. That was proved on the original model.",
  },
  unbounded: {
    label: "Unbounded",
    draw: unboundedness,
    verdict: "There is no best plan: the objective improves without end. That was proved on the original model.",
  },
};

const STOPS = {
  time_limit: "The time limit ended the solve",
  iteration_limit: "The iteration limit ended the solve",
  cancelled: "The solve was cancelled",
  numerical_trouble: "Numerical trouble ended the solve",
};

function outcomeOf(status) {
  if (status === undefined) return { label: "No answer", draw: () => {}, verdict: "No entrant finished a solve." };
  return (
    OUTCOMES[status] ?? { label: "No answer", draw: lastPoint, verdict: `${STOPS[status]} before anything was proved.` }
  );
}

// JSON has infinities and NaN as strings.
function restoreNumbers(plan) {
  for (const field of ["values", "lower", "upper", "slacks"]) plan[field] = plan[field].map(Number);
  plan.objective = Number(plan.objective);
}

function article(data) {
  const [rows, columns, nonzeros] = data.size;
  const model = { ...data, rows, columns, status: data.runs?.[data.answerRun].status };
  if (model.plan) restoreNumbers(model.plan);
  const outcome = outcomeOf(model.status);
  const page = element(document.body, "article", undefined, {
    class: model.status in OUTCOMES ? model.status : "unproved",
  });
  const header = element(page, "header");
  element(header, "h1", model.name);
  element(header, "span", outcome.label, { class: "status" });
  element(
    header,
    "p",
    `${count(columns, "variable")} · ${count(rows, "constraint")} · ${count(nonzeros, "nonzero")} · Centralpath`,
  );
  element(page, "p", outcome.verdict, { class: "verdict" });
  const summary = {
    cards: element(page, "dl", undefined, { class: "cards" }),
    say: finding(element(page, "ul", undefined, { class: "findings" })),
  };
  if (model.skipped)
    caution(page, `The command was cancelled, so this page lacks ${count(model.skipped.length, "model")}: ${model.skipped.join(", ")}.`);
  (model.warnings ?? []).forEach((warning) => caution(page, `Warning: ${warning}`));
  if (model.stopped) caution(page, `This page is incomplete: ${model.stopped} after the solve.`);
  if (model.failure) caution(page, `The answer stands, but its analysis failed: ${model.failure}`);
  if (model.contest) {
    entrants(page, model.contest);
    if (model.runs)
      element(page, "p", `The answer on this page is that of ${model.runs[model.answerRun].label}.`, {
        class: "footnote",
      });
  }
  outcome.draw(page, model, summary);
  if (model.runs) diagnostics(page, model);
}

const models = JSON.parse(document.getElementById("data").textContent);
document.title = `${visible(models.length === 1 ? models[0].name : count(models.length, "model"))} – Centralpath report`;
profiles(models.filter((model) => model.contest).map((model) => model.contest));
models.forEach(article);
