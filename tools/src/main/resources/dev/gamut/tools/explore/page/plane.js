/** @import { Axis, Scale } from "./axis.js" */
/** @import { IndexInfo, Pair } from "./api.js" */
/** @import { State } from "./state.js" */
import { drawTicks } from "./axis.js";
import { find } from "./dom.js";
import { Drawing } from "./drawing.js";
import { Picture } from "./picture.js";
import { outline, pathThrough } from "./shapes.js";

/**
 * What the picture shows now: an axis and a scale across, and the same up.
 * @typedef {{xAxis: Axis, yAxis: Axis, x: Scale, y: Scale, width: number, height: number, geo: boolean}} View
 */

/** The picture waits for this pause in a gesture, which leaves the processor to the counts. */
const PAUSE_MILLIS = 150;
const KEY_PIXELS = 40;
const MOST_ZOOM = 2 ** 24;

/** @type {Record<string, Pair>} */
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** The first two axes, with pan, zoom and the drawn shape. */
export class Plane {
  #stage = d3.select(/** @type {HTMLElement} */ (find("#stage")));
  #svg = d3
    .select(/** @type {SVGSVGElement} */ (find("#stage svg")))
    .call((svg) => svg.selectChildren().remove());
  #xTicks = this.#svg.append("g");
  #yTicks = this.#svg.append("g");
  #paths = ["box", "shape", "draft", "crosshair"].map((name) =>
    this.#svg.append("path").attr("class", name),
  );
  /** @type {d3.ZoomBehavior<HTMLElement, unknown>} */
  #zoom = d3.zoom();
  #home = [d3.scaleLinear(), d3.scaleLinear()];
  #resizes = new ResizeObserver(() => this.#layOut());
  /** @type {Pair[][]} */
  #spans = [[], []];
  #timer = 0;
  #loadedRange = "";
  #view;
  #state;
  #picture;
  #drawing;

  /**
   * @param {IndexInfo} info
   * @param {Axis[]} axes
   * @param {State} state
   */
  constructor({ geo, points }, axes, state) {
    const [xAxis, yAxis] = geo ? [axes[1], axes[0]] : axes;
    this.#view = { xAxis, yAxis, x: this.#home[0], y: this.#home[1], width: 0, height: 0, geo };
    this.#state = state;
    this.#stage.classed("map", geo);
    this.#picture = new Picture(this.#view, points);
    this.#drawing = new Drawing(this.#view, state, () => this.#drawShapes());
    this.#zoom
      .scaleExtent([2 ** -(geo ? 12 : 2), MOST_ZOOM])
      .filter(
        (event) =>
          event.type === "wheel" ||
          event.touches?.length > 1 ||
          (this.#drawing.tool === "pan" && !event.button),
      )
      .on("zoom", ({ transform }) => this.#moveTo(transform))
      .on("end", ({ sourceEvent }) => sourceEvent && this.#saveView());
    this.#stage.call(this.#zoom).on("keydown", (event) => this.#onKey(event));
    find("#zoom-in").onclick = () => this.#zoomBy(2);
    find("#zoom-out").onclick = () => this.#zoomBy(0.5);
    find("#zoom-fit").onclick = () => this.#fit();
    this.#resizes.observe(find("#stage"));
    // A failure here or in the picture is one of the summary too, which tells of it.
    if (geo) this.#picture.loadOutlines().catch(() => {});
  }

  /** Follows a change of the state. */
  update() {
    this.#drawShapes();
    if (this.#loadedRange !== JSON.stringify(this.#state.range)) this.reload(PAUSE_MILLIS);
  }

  /** @param {Pair[][]} spans */
  showSpans([first, second]) {
    this.#spans = this.#view.geo ? [second, first] : [first, second];
    this.#drawShapes();
  }

  /** @param {number} delay */
  reload(delay) {
    this.#stopLoading();
    const { range } = this.#state;
    this.#loadedRange = JSON.stringify(range);
    if (this.#view.width)
      this.#timer = setTimeout(() => this.#picture.load(range).catch(() => {}), delay);
  }

  changeTheme() {
    this.#picture.colorIn();
  }

  close() {
    this.#stopLoading();
    this.#resizes.disconnect();
  }

  #stopLoading() {
    clearTimeout(this.#timer);
    this.#picture.cancel();
  }

  #layOut() {
    const isFirst = !this.#view.width;
    const { width, height } = find("#stage").getBoundingClientRect();
    if (!width || !height) return;
    Object.assign(this.#view, { width, height });
    const [across, up] = homeSpans(this.#view);
    this.#home = [d3.scaleLinear(across, [0, width]), d3.scaleLinear(up, [height, 0])];
    const [x, y, k] = this.#state.get("view").split(",").map(Number);
    const saved = d3.zoomIdentity
      .translate(width / 2, height / 2)
      .scale(k)
      .translate(-this.#home[0](x), -this.#home[1](y));
    this.#zoom.transform(
      this.#stage,
      k > 0 && Number.isFinite(saved.x + saved.y) ? saved : d3.zoomIdentity,
    );
    if (isFirst) this.reload(0);
  }

  /** @param {d3.ZoomTransform} transform */
  #moveTo(transform) {
    const view = this.#view;
    view.x = transform.rescaleX(this.#home[0]);
    view.y = transform.rescaleY(this.#home[1]);
    this.#drawAxes();
    this.#drawShapes();
    this.#picture.paint();
    this.reload(PAUSE_MILLIS);
  }

  #saveView() {
    const { x, y, width, height } = this.#view;
    const { k } = d3.zoomTransform(find("#stage"));
    const numbers = [x.invert(width / 2), y.invert(height / 2), k].map((number, i) =>
      Number(number.toPrecision(i < 2 ? 14 : 4)),
    );
    this.#state.set("view", [numbers.join()]).save();
  }

  /** @param {number} factor */
  #zoomBy(factor) {
    this.#zoom.scaleBy(this.#stage, factor);
    this.#saveView();
  }

  #fit() {
    this.#zoom.transform(this.#stage, d3.zoomIdentity);
    this.#state.set("view", []).save();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const { key } = event;
    /** @type {Pair} */
    const centre = [this.#view.width / 2, this.#view.height / 2];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (key in ARROWS) {
      const step = KEY_PIXELS / (event.shiftKey ? 4 : 1) / d3.zoomTransform(find("#stage")).k;
      this.#zoom.translateBy(this.#stage, ARROWS[key][0] * step, ARROWS[key][1] * step);
      this.#saveView();
      this.#drawing.moveTo(centre);
    } else if (key === "+" || key === "=" || key === "-") this.#zoomBy(key === "-" ? 0.5 : 2);
    else if (key === "Enter") this.#drawing.put(centre);
    else if (key === "Escape") this.#drawing.cancel();
    else return;
    event.preventDefault();
  }

  #drawAxes() {
    const { x, y, xAxis, yAxis, width, height, geo } = this.#view;
    if (geo) return;
    /** @type {(scale: Scale, from: number, to: number) => number[]} */
    const inset = (scale, from, to) => [scale.invert(from), scale.invert(to)];
    drawTicks(
      this.#xTicks.attr("transform", `translate(0,${height})`),
      d3.axisTop,
      xAxis.ticks(inset(x, 50, width - 20), width / 110),
      x,
    );
    drawTicks(this.#yTicks, d3.axisRight, yAxis.ticks(inset(y, height - 24, 36), height / 80), y);
    this.#svg
      .selectAll(".title")
      .data([
        { text: `↑ ${yAxis.name}`, x: 8, y: 18, anchor: "start" },
        { text: `${xAxis.name} →`, x: width - 8, y: height - 24, anchor: "end" },
      ])
      .join("text")
      .attr("class", "title")
      .attr("x", (title) => title.x)
      .attr("y", (title) => title.y)
      .attr("text-anchor", (title) => title.anchor)
      .text((title) => title.text);
  }

  #drawShapes() {
    const view = this.#view;
    const [box, shape, draft, crosshair] = this.#paths;
    box.attr("d", pathThrough(view, boxes(view, this.#spans)));
    shape.attr("d", outline(view, this.#state.shape));
    draft.attr("d", pathThrough(view, this.#drawing.draft));
    crosshair.attr("d", `M${view.width / 2 - 8} ${view.height / 2}h16m-8 -8v16`);
  }
}

/**
 * The spans that show all the points. On a map, shapes are true at their typical latitude.
 * @type {(view: View) => number[][]}
 */
function homeSpans({ xAxis, yAxis, width, height, geo }) {
  const extents = [xAxis.extent, yAxis.extent];
  const middles = extents.map(([from, to]) => from / 2 + to / 2);
  let halves = extents.map(([from, to]) => (to / 2 - from / 2) * (geo ? 1.04 : 1.16));
  if (geo) {
    const latitude = Math.hypot(middles[1], halves[1] / Math.sqrt(3)); // The root mean square.
    const stretch = width / height / Math.max(0.3, Math.cos((latitude * Math.PI) / 180));
    const up = Math.max(halves[1], halves[0] / stretch);
    halves = [up * stretch, up];
  }
  return middles.map((middle, i) => [middle - halves[i], middle + halves[i]]);
}

/**
 * The rectangles that the bounds on both axes leave, cut off a little past the picture.
 * @type {(view: View, spans: Pair[][]) => Pair[][]}
 */
function boxes({ x, y, xAxis, yAxis }, spans) {
  if (!spans[0].length && !spans[1].length) return [];
  const [across, up] = [x, y].map((scale, i) => {
    const { margin } = i ? yAxis : xAxis;
    const [from, to] = scale.domain();
    const [least, most] = [from - (to - from) / 50, to + (to - from) / 50];
    const drawn = spans[i].length ? spans[i] : [[least, most]];
    return drawn.map(([first, last]) =>
      [first - margin, last + margin].map((end) => Math.max(least, Math.min(most, end))),
    );
  });
  return d3.cross(across, up, ([left, right], [bottom, top]) => [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ]);
}
