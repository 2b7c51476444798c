// Line charts, with titled axes.

const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#b8860b", "#56b4e9", "#555555"];
const CHART = { width: 334, height: 246, top: 8, right: 14, bottom: 42 };

// An upper estimate, in pixels, for a tick's label.
const CHARACTER_WIDTH = 6.2;

const chartRow = (parent) => element(parent, "div", undefined, { class: "charts" });

function extent(values, margin) {
  const finite = values.filter(Number.isFinite);
  const low = finite.reduce((a, b) => Math.min(a, b), finite[0] ?? 0);
  const high = finite.reduce((a, b) => Math.max(a, b), low);
  const pad = high - low > 1e-9 * Math.abs(high) ? margin * (high - low) : Math.abs(high) / 2 || 1;
  return [low - pad, high + pad];
}

function ticks([low, high], most, whole) {
  const power = 10 ** Math.floor(Math.log10((high - low) / most));
  const step = Math.max(
    whole ? 1 : 0,
    power * [1, 2, 5, 10, 20].find((factor) => (high - low) / (factor * power) <= most),
  );
  return range(0, most + 1)
    .map((k) => (Math.ceil(low / step) + k) * step)
    .filter((tick) => tick <= high);
}

// Draws the grid and the titles, and returns the drawing area with the maps from data to it.
function axes(svg, titles, [xs, ys], logarithmic) {
  const widest = (labels) => CHARACTER_WIDTH * Math.max(0, ...labels.map((label) => label.length));
  const yLabel = (tick) => (logarithmic ? `1e${tick}` : show(tick, 12));
  const yTicks = ticks(ys, 6, logarithmic);
  const left = 26 + widest(yTicks.map(yLabel));
  const [width, height] = [CHART.width - left - CHART.right, CHART.height - CHART.top - CHART.bottom];
  const x = (v) => ((v - xs[0]) / (xs[1] - xs[0])) * width;
  const y = (v) => ((ys[1] - v) / (ys[1] - ys[0])) * height;
  const fitting = Math.floor(width / (14 + widest(ticks(xs, 6).map((tick) => show(tick, 12)))));
  for (const tick of ticks(xs, Math.max(2, Math.min(6, fitting)), logarithmic)) {
    element(svg, "path", undefined, { d: `M${left + x(tick)} ${CHART.top + height}v4`, stroke: "#8b96a3" });
    element(svg, "text", show(tick, 12), { x: left + x(tick), y: CHART.top + height + 16, "text-anchor": "middle" });
  }
  for (const tick of yTicks) {
    element(svg, "path", undefined, { d: `M${left} ${CHART.top + y(tick)}h${width}`, stroke: "#e3e8ed" });
    element(svg, "text", yLabel(tick), { x: left - 5, y: CHART.top + 4 + y(tick), "text-anchor": "end" });
  }
  element(svg, "path", undefined, { d: `M${left} ${CHART.top}v${height}h${width}`, stroke: "#8b96a3", fill: "none" });
  const title = (text, transform) =>
    element(svg, "text", text.length > 40 ? `${text.slice(0, 39)}…` : text, {
      class: "axis-title",
      "text-anchor": "middle",
      transform,
    });
  title(titles[0], `translate(${left + width / 2} ${CHART.height - 7})`);
  title(titles[1], `translate(12 ${CHART.top + height / 2}) rotate(-90)`);
  return { area: element(svg, "svg", undefined, { x: left, y: CHART.top, width, height }), x, y, width, height };
}

// Shades the side of `at` on which there is nothing to draw: the left if `way` is negative.
function markEnd({ area, x, width, height }, { at, way, label }) {
  const [from, to] = way < 0 ? [0, x(at)] : [x(at), width];
  element(area, "rect", undefined, { x: from, width: Math.max(0, to - from), height, fill: "#b3261e14" });
  element(area, "path", undefined, { d: `M${x(at)} 0v${height}`, stroke: "#b3261e", "stroke-dasharray": "4 3" });
  const transform = `translate(${x(at) + (way < 0 ? -7 : 15)} ${height / 2}) rotate(-90)`;
  element(area, "text", label, { class: "end", "text-anchor": "middle", transform });
}

// Each series is { name, points } and may have `dots` (their radius), `area` or a `colour`.
function plot(parent, caption, titles, series, { box, logarithmic, ends = [] } = {}) {
  const figure = element(parent, "figure");
  element(figure, "figcaption", caption);
  const svg = element(figure, "svg", undefined, {
    width: CHART.width,
    height: CHART.height,
    role: "img",
    "aria-label": caption,
  });
  const frame = axes(
    svg,
    titles,
    box ??
      [0, 1].map((k) =>
        extent(
          series.flatMap((s) => s.points.map((p) => p[k])),
          0.05,
        ),
      ),
    logarithmic,
  );
  const legend = element(figure, "div", undefined, { class: "legend" });
  ends.forEach((end) => markEnd(frame, end));
  series.forEach((s, k) => {
    const colour = s.colour ?? COLOURS[k % COLOURS.length];
    const points = s.points.filter((p) => p.every(Number.isFinite)).map((p) => [frame.x(p[0]), frame.y(p[1])]);
    const style = {
      points: points.join(" "),
      fill: s.area ? "#0072b218" : "none",
      stroke: colour,
      "stroke-width": 1.8,
    };
    element(frame.area, s.area ? "polygon" : "polyline", undefined, style);
    if (s.dots && points.length < 100)
      points.forEach(([cx, cy]) => element(frame.area, "circle", undefined, { cx, cy, r: s.dots, fill: colour }));
    if (s.name) element(legend, "span", `● ${s.name}`).style.color = colour;
  });
}
