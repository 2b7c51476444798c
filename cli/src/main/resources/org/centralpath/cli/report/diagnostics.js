// How the solver got there, and how the entrants of a comparison did.

// Cuts a polygon down to where `slack` is not negative.
function clip(polygon, slack) {
  return polygon.flatMap((p, k) => {
    const q = polygon[(k + 1) % polygon.length];
    const share = slack(p) / (slack(p) - slack(q));
    const crossing = slack(p) * slack(q) < 0 ? [[0, 1].map((c) => p[c] + share * (q[c] - p[c]))] : [];
    return slack(p) >= 0 ? [p, ...crossing] : crossing;
  });
}

function region(strips, [xs, ys]) {
  let polygon = [
    [xs[0], ys[0]],
    [xs[1], ys[0]],
    [xs[1], ys[1]],
    [xs[0], ys[1]],
  ];
  for (const [a, b, lower, upper] of strips.map((strip) => strip.map(Number))) {
    polygon = clip(
      clip(polygon, (p) => a * p[0] + b * p[1] - lower),
      (p) => upper - a * p[0] - b * p[1],
    );
  }
  return polygon;
}

function plane(parent, { axes: names, strips, path }, runs) {
  const far = 1e9;
  const corners = region(strips, [
    [-far, far],
    [-far, far],
  ]).filter((p) => p.every((v) => Math.abs(v) < far / 1e3));
  const box = [0, 1].map((k) =>
    extent(
      corners.map((p) => p[k]),
      0.25,
    ),
  );
  const iterates = runs.map((run) => ({ name: run.label, dots: 2.5, points: run.iterates.map((step) => step[3]) }));
  const series = [
    { area: true, points: region(strips, box) },
    ...iterates,
    { name: "central path", colour: "#000", points: path },
  ];
  plot(parent, "The feasible region", names, series, { box });
}

function convergence(parent, runs) {
  const line = (run, name, measure) => ({
    name,
    dots: 2.5,
    points: run.iterates.map((step, k) => [k, Math.log10(Math.max(measure(step.slice(0, 3).map(Number)), 1e-16))]),
  });
  const series =
    runs.length === 1
      ? ["primal residual", "dual residual", "gap"].map((name, k) => line(runs[0], name, (errors) => errors[k]))
      : runs.map((run, k) => ({
          ...line(run, run.label, (errors) => Math.max(...errors)),
          colour: COLOURS[(k + 1) % COLOURS.length],
        }));
  if (series.some((s) => s.points.length > 0))
    plot(parent, "Relative errors by iteration", ["iteration", "relative error"], series, { logarithmic: true });
}

function kktResiduals(parent, runs) {
  const line = (run, name, field) => ({
    name,
    dots: 2.5,
    points: run.steps.map((step) => [step.iteration, Math.log10(Math.max(Number(step[field]), 1e-18))]),
  });
  const series =
    runs.length === 1
      ? [line(runs[0], "before refinement", "residualBefore"), line(runs[0], "after", "residualAfter")]
      : runs.map((run, k) => ({
          ...line(run, run.label, "residualBefore"),
          colour: COLOURS[(k + 1) % COLOURS.length],
        }));
  if (series.some((s) => s.points.length > 0))
    plot(parent, "The backend's relative KKT residual by iteration", ["iteration", "relative residual"], series, {
      logarithmic: true,
    });
}

function linearAlgebra(parent, runs) {
  plainTable(
    parent,
    "Linear algebra by iteration",
    [
      "run",
      "iteration",
      "primal step",
      "dual step",
      "correctors",
      "refinements",
      "residual",
      "refined",
      "replaced",
      "inner",
      "factorise ms",
      "solve ms",
    ],
    runs.flatMap((run) =>
      run.steps.map((s) => [
        run.label,
        ...[
          s.iteration,
          s.primalLength,
          s.dualLength,
          s.correctors,
          s.refinementSteps,
          s.residualBefore,
          s.residualAfter,
          s.replacedPivots,
          s.innerIterations,
          1e3 * s.factorizeSeconds,
          1e3 * s.solveSeconds,
        ].map((value) => round(Number(value), 3)),
      ]),
    ),
  );
}

// Dolan and Moré's picture: for each factor, the share of the models that an entrant solves within it of the best.
function profiles(contests) {
  if (contests.length < 2 || contests[0].length < 2) return;
  const page = element(document.body, "article");
  element(page, "h1", `Performance profiles over ${contests.length} models`);
  const part = chartRow(page);
  for (const [field, what] of [
    ["seconds", "time"],
    ["iterations", "iterations"],
  ]) {
    const cost = (entry) => (entry.solved ? Math.max(entry[field], field === "seconds" ? 1e-6 : 1) : Infinity);
    const doublings = contests[0].map((_, k) =>
      contests
        .map((entries) => Math.log2(cost(entries[k]) / Math.min(...entries.map(cost))))
        .filter(Number.isFinite)
        .sort((a, b) => a - b),
    );
    const end = 1.05 * Math.max(1, ...doublings.flat());
    const series = doublings.map((own, k) => {
      const percent = (solved) => (100 * solved) / contests.length;
      const stairs = own.flatMap((at, solved) => [
        [at, percent(solved)],
        [at, percent(solved + 1)],
      ]);
      return { name: contests[0][k].entrant, points: [[0, 0], ...stairs, [end, percent(own.length)]] };
    });
    plot(
      part,
      `Percent of the models solved within 2ˣ times the best ${what}`,
      [`x: doublings of the best ${what}`, "percent of the models"],
      series,
      {
        box: [
          [-end / 50, end],
          [-2, 102],
        ],
      },
    );
  }
}

function sparsity(parent, caption, marked, cells, rows, columns) {
  if (marked.length === 0 || columns <= 2) return;
  const figure = element(parent, "figure", undefined, { class: "small" });
  element(figure, "figcaption", caption);
  const [height, width] = [rows, columns].map((size) => Math.min(size, cells));
  const svg = element(figure, "svg", undefined, {
    width: 160,
    height: 160,
    viewBox: `0 0 ${width} ${height}`,
    preserveAspectRatio: "none",
    role: "img",
    "aria-label": caption,
  });
  element(svg, "rect", undefined, { width, height, fill: "#f2f5f8" });
  element(svg, "path", undefined, {
    d: marked.map((c) => `M${c % cells} ${Math.floor(c / cells)}h1v1h-1z`).join(""),
    fill: COLOURS[0],
  });
  element(figure, "div", `${count(rows, "row")} down, ${count(columns, "column")} across`, { class: "legend" });
}

function entrants(parent, contest) {
  plainTable(
    parent,
    "Entrants",
    ["entrant", "status", "iterations", "KKT residual", "milliseconds", "notes"],
    contest.map((e) => [
      e.entrant,
      e.status,
      e.iterations,
      round(Number(e.kktResidual), 2),
      e.solved ? round(1e3 * e.seconds, 3) : NaN,
      e.notes,
    ]),
  );
}

// Folded away, unless the solves are what the page is about.
function diagnostics(page, model) {
  const { runs, rows, columns } = model;
  const part = element(page, "details", undefined, model.contest ? { open: "" } : {});
  const summary = element(part, "summary");
  element(summary, "h2", "Solver diagnostics");
  summary.append("residuals, convergence, times and presolve");
  plainTable(
    part,
    "Runs",
    ["run", "status", "objective", "iterations", "primal residual", "dual residual", "gap", "backend"],
    runs.map((r) => [
      r.label,
      r.status,
      r.residuals && show(Number(r.objective), 10),
      r.iterations,
      ...[0, 1, 2].map((k) => r.residuals && round(Number(r.residuals[k]), 2)),
      r.backend,
    ]),
  );
  const charts = chartRow(part);
  if (model.plane) plane(charts, model.plane, runs);
  convergence(charts, runs);
  kktResiduals(charts, runs);
  sparsity(charts, "The matrix", model.matrix, model.cells, rows, columns);
  for (const { label, backend, picture } of runs.filter((run) => run.picture.marked)) {
    sparsity(
      charts,
      `The factor of ${runs.length > 1 ? label : backend}`,
      picture.marked,
      model.cells,
      picture.size,
      picture.size,
    );
  }
  linearAlgebra(part, runs);
  plainTable(
    part,
    "Milliseconds by phase",
    ["run", "presolve", "analysis", "interior point", "crossover", "simplex", "check", "total"],
    runs.map((r) => [r.label, ...r.nanos.map((nanos) => Math.round(nanos / 1e5) / 10)]),
  );
  plainTable(part, "What presolve removed", ["rule", "times", "rows", "columns", "nonzeros"], runs[0].reductions);
  plainTable(part, "The Farkas ray", ["constraint", "multiplier"], model.farkas ?? []);
}
