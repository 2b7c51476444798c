// Tables that search, sort and page. Only one page of rows is in the document, so any length stays quick.

const PAGE_ROWS = 20;
const PRINTED_ROWS = 500;

// A column has a `heading` and `of`, which gives a row's value. It may have `show` to spell that value, `style` to give
// a cell's class, `text` to align it left, and `bar` to draw its size.
const textColumn = (heading, of) => ({ heading, of, text: true });

function drawRow(body, row, columns) {
  const line = element(body, "tr");
  for (const column of columns) {
    const value = column.of(row);
    const isBlank = value === 0 || Math.abs(value) === Infinity;
    const style = column.text ? "text" : column.style?.(value) || (isBlank ? "faint" : "");
    const cell = element(line, "td", column.show ? column.show(value, row) : show(value), { class: style });
    if (column.longest > 0) {
      const bar = element(cell, "span", undefined, {
        class: value < 0 ? "bar negative" : value > 0 ? "bar" : "bar empty",
      });
      bar.style.setProperty("--share", `${(100 * Math.abs(value)) / column.longest}%`);
    }
  }
}

function sortRows(rows, of, way) {
  const missing = (key) => key === undefined || Number.isNaN(key);
  return rows
    .map((row) => [of(row), row])
    .sort(([a], [b]) => missing(a) - missing(b) || way * ((a > b) - (a < b)))
    .map(([, row]) => row);
}

// The first column names a row. Rows for which `isZero` holds are hidden until they are asked or searched for.
function table(parent, title, columns, rows, { isZero, searchable = rows.length > PAGE_ROWS } = {}) {
  if (rows.length === 0) return;
  const nav = element(parent, "nav");
  const grid = element(element(parent, "div", undefined, { class: "scroll" }), "table", undefined, {
    "aria-label": title,
  });
  const head = element(element(grid, "thead"), "tr");
  const body = element(grid, "tbody");
  const search = element(nav, "input", undefined, {
    type: "search",
    placeholder: "Search by name",
    "aria-label": `Search: ${title}`,
  });
  const zeros = isZero ? rows.filter(isZero).length : 0;
  const label = element(nav, "label");
  const withZeros = element(label, "input", undefined, { type: "checkbox" });
  label.append(`Show ${count(zeros, "zero")}`);
  const [place, back, on] = [
    element(nav, "output"),
    element(nav, "button", "Previous"),
    element(nav, "button", "Next"),
  ];
  nav.hidden = !searchable;
  label.hidden = zeros === 0;
  for (const column of columns.filter((each) => each.bar))
    column.longest = rows.reduce((most, row) => Math.max(most, Math.abs(column.of(row))), 0);

  let [shown, first, hidesZeros] = [rows, 0, false];
  const draw = (from, length = PAGE_ROWS) => {
    body.replaceChildren();
    shown.slice(from, from + length).forEach((row) => drawRow(body, row, columns));
    if (shown.length === 0) {
      element(element(body, "tr"), "td", hidesZeros ? "All are zero." : "No name matches.", {
        colspan: columns.length,
        class: "text faint",
      });
    }
    const end = Math.min(from + length, shown.length);
    const extent =
      shown.length > length
        ? `${show(from + 1)} to ${show(end)} of ${show(shown.length)}`
        : `${show(shown.length)} shown`;
    place.textContent =
      extent + (search.value ? ` for “${search.value}”` : "") + (hidesZeros ? `, ${count(zeros, "zero")} hidden` : "");
    back.hidden = on.hidden = shown.length <= PAGE_ROWS;
    back.disabled = from === 0;
    on.disabled = end === shown.length;
  };
  const select = () => {
    const wanted = search.value.trim().toLowerCase();
    hidesZeros = zeros > 0 && !wanted && !withZeros.checked;
    shown = rows.filter((row) =>
      wanted ? columns[0].of(row).toLowerCase().includes(wanted) : !(hidesZeros && isZero(row)),
    );
    draw((first = 0));
  };
  for (const column of columns) {
    const cell = element(head, "th", undefined, { scope: "col", class: column.text ? "text" : "" });
    element(cell, "button", column.heading).onclick = () => {
      const way = cell.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const other of head.children) other.removeAttribute("aria-sort");
      cell.setAttribute("aria-sort", way > 0 ? "ascending" : "descending");
      rows = sortRows(rows, column.of, way);
      select();
    };
  }
  back.onclick = () => draw((first -= PAGE_ROWS));
  on.onclick = () => draw((first += PAGE_ROWS));
  search.oninput = withZeros.onchange = select;
  addEventListener("beforeprint", () => draw(0, PRINTED_ROWS));
  addEventListener("afterprint", () => draw(first));
  select();
}

// A table under its own heading, whose rows are arrays of cells.
function plainTable(parent, title, headings, rows) {
  if (rows.length === 0) return;
  element(parent, "h3", title);
  table(
    parent,
    title,
    headings.map((heading, k) => ({ heading, of: (row) => row[k], text: typeof rows[0][k] === "string" })),
    rows,
  );
}
