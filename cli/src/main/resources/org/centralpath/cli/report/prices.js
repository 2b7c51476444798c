// What binds and what it is worth, where basis ranging would mislead, and the value functions.

const KINDS = {
  cost: "cost",
  rhs: "limit",
  rowLower: "lower limit",
  rowUpper: "upper limit",
  columnLower: "lower bound",
  columnUpper: "upper bound",
};

const parameterName = (plan, { at, kind }) => `${plan.names[at]}: ${KINDS[kind]}`;

// A cost can only end the optimum by making the model unbounded; a bound, by making it infeasible.
const beyond = ({ kind }) => (kind === "cost" ? "unbounded" : "infeasible");

// The change of the objective per unit moved in the direction `way`, and how far that holds.
function side(sides, way) {
  const [slope, limit] = sides.slice(way < 0 ? 0 : 2).map(Number);
  return { change: way * slope, limit };
}

function spellChange({ change, limit }, response) {
  return Number.isNaN(limit) ? "unknown" : Number.isNaN(change) ? beyond(response) : signed(change);
}

// `responseOf` gives the response of a row, if it has one.
function sideColumns(maximize, responseOf) {
  const style = (change) => (!change ? "faint" : change > 0 === maximize ? "better" : "worse");
  return [1, -1].flatMap((way) => {
    const of = (row) => responseOf(row) && side(responseOf(row).sides, way);
    return [
      {
        heading: way > 0 ? "Per unit raised" : "Per unit lowered",
        of: (row) => of(row)?.change,
        style,
        show: (_, row) => (of(row) ? spellChange(of(row), responseOf(row)) : ""),
      },
      {
        heading: way > 0 ? "up to" : "down to",
        of: (row) => (Number.isFinite(of(row)?.change) ? of(row).limit : undefined),
      },
    ];
  });
}

function spellLimit({ lower, upper, values }, k) {
  if (lower[k] === upper[k]) return `exactly ${show(lower[k])}`;
  return values[k] - lower[k] <= upper[k] - values[k] ? `at least ${show(lower[k])}` : `at most ${show(upper[k])}`;
}

function binding(page, { plan, prices: { binding: positions, responses, notes }, columns, maximize }) {
  const analysed = new Map(responses.filter((response) => response.binds).map((response) => [response.at, response]));
  const part = section(
    page,
    "What binds, and what it is worth",
    positions.length === 0
      ? "No constraint binds, and no bound other than zero."
      : "The plan meets these limits exactly. " +
          (analysed.size > 0
            ? "Beside the solver's price is the true change of the objective, and how far that rate holds."
            : "The price is the change of the objective per unit that a limit is raised. At a degenerate optimum it may hold in one direction only, or in neither."),
  );
  table(
    part,
    "Binding limits",
    [
      textColumn("Limit on", (k) => plan.names[k] + (k < columns ? " (variable)" : "")),
      textColumn("Is", (k) => spellLimit(plan, k)),
      { heading: "Price", of: (k) => plan.prices[k], bar: true },
      ...(analysed.size > 0 ? sideColumns(maximize, (k) => analysed.get(k)) : []),
    ],
    positions,
  );
  if (analysed.size < positions.length) {
    element(
      part,
      "p",
      `${analysed.size > 0 ? `True rates are shown for ${show(analysed.size)} of these limits. ` : ""}For the true rates of all, run: centralpath sensitivity MODEL --report FILE.html`,
      { class: "footnote" },
    );
  }
  notes.forEach((note) => element(part, "p", note, { class: "footnote" }));
}

// Each direction in which basis ranging differs from the truth, those with a wrong rate first.
function disagreements(responses) {
  const same = (a, b) => show(a) === show(b);
  return responses
    .filter((response) => response.ranging)
    .flatMap((response) =>
      [1, -1].map((way) => ({ response, way, said: side(response.ranging, way), truth: side(response.sides, way) })),
    )
    .map((row) => ({ ...row, wrongRate: !same(row.said.change, row.truth.change) }))
    .filter((row) => row.wrongRate || !same(row.said.limit, row.truth.limit))
    .sort((a, b) => b.wrongRate - a.wrongRate);
}

function spellClaim(claim, { response, way }) {
  const change = spellChange(claim, response);
  if (Number.isNaN(claim.change)) return change;
  if (claim.limit === response.value) return `${change} per unit, with no range`;
  if (!Number.isFinite(claim.limit)) return `${change} per unit, without end`;
  return `${change} per unit, ${way > 0 ? "up" : "down"} to ${show(claim.limit)}`;
}

function misleading(page, { plan, prices: { responses } }, say) {
  const compared = responses.filter((response) => response.compared).length;
  if (compared === 0) return;
  const rows = disagreements(responses);
  const misled = new Set(rows.map((row) => row.response)).size;
  const part = section(
    page,
    "Where basis ranging would mislead",
    misled === 0
      ? `Nowhere in the ${count(compared, "number")} checked: classical ranging gives the true rates and ranges.`
      : "The classical sensitivity table describes one basis. This optimum is degenerate, and there that table would give a wrong rate or too short a range.",
  );
  if (misled > 0)
    say`Classical basis ranging would mislead on ${`${show(misled)} of ${count(compared, "number")}`} checked; the true rates are below.`;
  table(
    part,
    "Basis ranging",
    [
      textColumn("Number", (row) => parameterName(plan, row.response)),
      textColumn("If", (row) => `${row.way > 0 ? "raised" : "lowered"} from ${show(row.response.value)}`),
      textColumn("Basis ranging says", (row) => spellClaim(row.said, row)),
      textColumn("In truth", (row) => spellClaim(row.truth, row)),
      textColumn("Fault", (row) => (row.wrongRate ? "wrong rate" : "range too short")),
    ],
    rows,
  );
}

// A breakpoint this many times farther off than the nearest would squeeze all others into one spot.
const FARTHEST_SHOWN = 1000;

function valueFunction(parent, plan, curve) {
  const pieces = curve.pieces.map((piece) => piece.map(Number));
  if (pieces.length === 0) return;
  const now = curve.value;
  const breaks = [pieces[0][0], ...pieces.map((piece) => piece[1])];
  const nearest = breaks.reduce((least, t) => (t === now ? least : Math.min(least, Math.abs(t - now))), Infinity);
  const reach = FARTHEST_SHOWN * Math.max(nearest, Math.abs(now));
  const inView = (t) => Number.isFinite(t) && Math.abs(t - now) <= reach;
  const [low, high] = extent([now, ...breaks.filter(inView)], 0.25);
  const points = pieces
    .filter(([from, to]) => from <= high && to >= low)
    .flatMap(([from, to, slope, intercept]) =>
      [Math.max(from, low), Math.min(to, high)].map((t) => [t, intercept + slope * t]),
    );
  const ends = [
    [breaks[0], -1],
    [breaks.at(-1), 1],
  ]
    .filter(([at]) => Number.isFinite(at))
    .map(([at, way]) => ({ at, way, label: `${beyond(curve)} ${way < 0 ? "below" : "above"} ${show(at, 5)}` }));
  const outside = ends
    .filter(({ at }) => !inView(at))
    .map(({ label }) => ({ name: label, colour: "#b3261e", points: [] }));
  plot(
    parent,
    parameterName(plan, curve),
    [`${KINDS[curve.kind]} of ${plan.names[curve.at]}`, "optimal objective"],
    [
      { points },
      {
        name: "rate changes",
        colour: COLOURS[0],
        dots: 3,
        points: points.filter(([t], k) => low < t && t < high && t !== points[k - 1]?.[0]),
      },
      { name: `now: ${show(now)}`, colour: COLOURS[1], dots: 5, points: [[now, plan.objective]] },
      ...outside,
    ],
    {
      box: [[low, high], extent([plan.objective, ...points.map((p) => p[1])], 0.1)],
      ends: ends.filter(({ at }) => inView(at)),
    },
  );
}

// The move of one binding limit that improves the objective fastest; of a balance equation only if no other does.
function bestMove({ plan, prices: { responses }, maximize }, say) {
  const moves = responses
    .filter((response) => response.binds)
    .flatMap((response) => [1, -1].map((way) => ({ response, way, ...side(response.sides, way) })))
    .filter(({ change }) => (maximize ? change > 0 : change < 0));
  if (moves.length === 0) return;
  const movable = moves.filter(({ response: { at } }) => plan.lower[at] !== 0 || plan.upper[at] !== 0);
  const best = largest(movable.length > 0 ? movable : moves, (move) => Math.abs(move.change));
  const { response, way, change, limit } = best;
  const [name, gain, from] = [plan.names[response.at], show(Math.abs(change)), show(response.value)];
  const stretch = `${way > 0 ? "up" : "down"} from ${from}${Number.isFinite(limit) ? ` to ${show(limit)}` : ""}`;
  say`The limit on ${name} is worth easing: the objective improves by ${gain} for each unit that it moves ${stretch}.`;
}

function prices(page, model, { cards, say }) {
  const {
    plan,
    prices: { binding: positions, responses, curves },
  } = model;
  card(
    cards,
    "Constraints that bind",
    show(positions.filter((k) => k >= model.columns).length),
    `of ${show(model.rows)}`,
  );
  bestMove(model, say);
  binding(page, model);
  misleading(page, model, say);
  if (curves.length > 0) {
    const charts = chartRow(
      section(
        page,
        "What if one number changes",
        "The best objective as one number moves and all others stay. In a shaded part there is no optimum.",
      ),
    );
    curves.forEach((curve) => valueFunction(charts, plan, curve));
  }
  if (model.listsResponses && responses.length > 0) {
    table(
      section(
        page,
        "Sensitivity",
        "The change of the objective as each cost, limit or bound moves, and how far that rate holds.",
      ),
      "Sensitivity",
      [
        textColumn("Number", (response) => parameterName(plan, response)),
        { heading: "Now", of: (response) => response.value },
        ...sideColumns(model.maximize, (response) => response),
      ],
      responses,
    );
  }
}
