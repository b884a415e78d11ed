/** @import { IndexInfo, Summary } from "./api.js" */
/** @import { State } from "./state.js" */
import { address } from "./api.js";
import { find, grouped, setText } from "./dom.js";

// The selection in words and numbers: its filters, its totals and some of its rows.

/** @type {Record<string, string>} */
const SHAPE_WORDS = {
  near: "Radius",
  circle: "Radius",
  polygon: "Polygon",
  halfspace: "Halfspace",
};

/** @param {State} state */
export function showFilters(state) {
  /** @type {HTMLButtonElement} */ (find("#clear")).disabled = state.range.length === 0;
  find("#save").setAttribute("href", address("counts.csv", state.range));
  d3.select("#chips")
    .selectAll("li")
    .data(state.range.filter(([flag]) => flag !== "where"))
    .join((entering) => entering.append("li").call((item) => item.append("button")))
    .select("button")
    .text(chipText)
    .attr("aria-label", (filter) => `Remove ${chipText(filter)}`)
    .on("click", (_, [flag, value]) =>
      (flag === "only" ? state.toggleColor(value) : state.setShape()).commit(),
    );
}

/** @param {string[]} filter */
function chipText([flag, value]) {
  if (flag === "near") return `Within ${d3.format(",.3~r")(Number(value.split(",")[2]) / 1000)} km`;
  return SHAPE_WORDS[flag] ?? (value || "(no name)");
}

/** @type {(info: IndexInfo, summary: Summary) => void} */
export function showTotals(info, { total, distinct, weight, nanos }) {
  const percent = (100 * total) / info.points;
  const share =
    percent >= 99.5 ? "over 99" : percent < 0.01 ? "under 0.01" : d3.format(".2~r")(percent);
  const rows = total === 1 ? "row" : "rows";
  setText(find("#total"), grouped(total));
  setText(find("#share"), total % info.points ? `${rows}, ${share}% of all` : rows);
  setText(find("#distinct"), grouped(distinct));
  setText(find("#weight"), grouped(weight));
  setText(
    find("#time"),
    nanos < 1e6 ? `${Math.ceil(nanos / 1e3)} µs` : `${(nanos / 1e6).toFixed(1)} ms`,
  );
  find("#weight-cell").hidden = !info.weighted;
}

/** @type {(info: IndexInfo, summary: Summary) => void} */
export function showRows(info, { rows }) {
  const names = [
    ...info.axes.map(({ name }) => name),
    "color",
    ...(info.weighted ? ["weight"] : []),
  ];
  d3.select("#rows thead tr").selectAll("th").data(names).join("th").each(showCell);
  d3.select("#rows tbody")
    .selectAll("tr")
    .data(rows)
    .join("tr")
    .selectAll("td")
    .data((cells) => cells)
    .join("td")
    .each(showCell);
  setText(find("#rows caption"), rows.length ? "Some matching rows" : "No matching rows");
}

/** @type {(this: d3.BaseType, text: string) => void} */
function showCell(text) {
  setText(/** @type {Element} */ (this), text);
}
