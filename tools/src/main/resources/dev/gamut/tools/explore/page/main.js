/** @import { IndexInfo } from "./api.js" */
import { getIndex, getSummary, NoAnswer, Refusal } from "./api.js";
import { Axis } from "./axis.js";
import { ColorList } from "./colors.js";
import { counted, find, setText } from "./dom.js";
import { Histogram } from "./histogram.js";
import { latest } from "./latest.js";
import { Plane } from "./plane.js";
import { showFilters, showRows, showTotals } from "./selection.js";
import { State } from "./state.js";

const POLL_MILLIS = 1000;
const LOST =
  "The server is not answering, so this is the last result. The page goes on once gamut explore runs again.";

/**
 * The charts of one version of the file.
 * @typedef {object} Charts
 * @property {IndexInfo} info
 * @property {Histogram[]} histograms
 * @property {ColorList} colors
 * @property {Plane | undefined} plane
 * @property {{edges: string, counts: number[][]}} whole
 */

/** @type {Charts | undefined} */
let charts;

const notices = { server: "", range: "" };
const refresh = latest(showSummary, (busy) => (find("main").ariaBusy = String(busy)));
const state = new State(update);

function update() {
  showFilters(state);
  charts?.histograms.forEach((histogram) => histogram.showBounds());
  charts?.plane?.update();
  refresh();
}

/** @param {IndexInfo} info */
function mount(info) {
  charts?.plane?.close();
  const axes = info.axes.map((axis) => new Axis(axis));
  const hasPlane = axes.length > 1 && info.points > 0;
  document.title = `${info.name} – Gamut`;
  setText(find("#name"), info.name);
  setText(find("#about"), `${counted(info.points, "row")}, ${counted(info.colors, "color")}`);
  find("#nothing").hidden = info.points > 0;
  find("main").hidden = !info.points;
  find("main").classList.toggle("line", !hasPlane);
  find("#plane").hidden = !hasPlane;
  const histograms = axes.map((axis, number) => new Histogram(axis, number, state));
  find("#axes").replaceChildren(...histograms.map(({ card }) => card));
  charts = {
    info,
    histograms,
    colors: new ColorList(info, state),
    plane: hasPlane ? new Plane(info, axes, state) : undefined,
    whole: { edges: "", counts: [] },
  };
  update();
}

async function showSummary() {
  const asked = charts;
  if (!asked) return;
  const bucketEdges = () =>
    asked.histograms.map(({ edges }, axis) => [`edges${axis}`, edges.join()]);
  const edges = bucketEdges();
  try {
    const [summary, whole] = await Promise.all([
      getSummary([...state.range, ["search", state.get("search")], ...edges]),
      asked.whole.edges === String(edges) ? undefined : getSummary(edges),
    ]);
    // The file or the buckets have changed meanwhile, and another answer follows.
    if (
      summary.version !== charts?.info.version ||
      asked !== charts ||
      String(edges) !== String(bucketEdges())
    )
      return;
    if (whole) asked.whole = { edges: String(edges), counts: whole.histograms };
    showTotals(asked.info, summary);
    showRows(asked.info, summary);
    asked.colors.show(summary);
    asked.plane?.showSpans(summary.spans);
    asked.histograms.forEach((histogram, axis) =>
      histogram.show(asked.whole.counts[axis], summary.histograms[axis], summary.spans[axis]),
    );
    find("#copy").title = summary.command;
    notify("range", "");
  } catch (error) {
    explain(error);
  }
}

/** @param {unknown} error */
function explain(error) {
  if (error instanceof Refusal)
    notify("range", `This selection cannot be counted: ${error.message}`);
  else if (error instanceof NoAnswer) notify("server", LOST);
  else reportError(error);
}

/** @type {(topic: keyof typeof notices, text: string) => void} */
function notify(topic, text) {
  notices[topic] = text;
  setText(find("#notice"), notices.server || notices.range);
  find("#notice").hidden = !(notices.server || notices.range);
  find("main").classList.toggle("stale", notices.server === LOST || notices.range !== "");
  /** @type {HTMLButtonElement} */ (find("#copy")).disabled = notices.range !== "";
  find("#save").inert = notices.server === LOST || notices.range !== "";
}

/** Follows the file, and the server's coming and going. */
async function poll() {
  const info = await getIndex().catch(() => undefined);
  const wasLost = notices.server === LOST;
  notify("server", info ? (info.problem ?? "") : LOST);
  if (info && (wasLost || info.version !== charts?.info.version)) mount(info);
  setTimeout(poll, POLL_MILLIS);
}

async function copyCommand() {
  const button = find("#copy");
  const wasCopied = await navigator.clipboard.writeText(button.title).then(
    () => true,
    () => false,
  );
  if (!wasCopied) prompt("Copy this command:", button.title);
  button.textContent = wasCopied ? "Copied" : "Copy command";
  setTimeout(() => (button.textContent = "Copy command"), 1500);
}

find("#clear").onclick = () => state.clearRange().commit();
find("#copy").onclick = copyCommand;
matchMedia("(prefers-color-scheme: dark)").onchange = () => charts?.plane?.changeTheme();
poll();
