/** @import { Axis } from "./axis.js" */
/** @import { Pair } from "./api.js" */
/** @import { State } from "./state.js" */
import { drawTicks, perPixel } from "./axis.js";
import { find, fromTemplate, grouped, setText } from "./dom.js";

const BUCKETS = 48;
const MARGIN = { top: 10, side: 16, bottom: 24 };
const PIXELS_PER_TICK = 72;

/** A bucket with any point in it stays visible. */
const LEAST_BAR_PIXELS = 1;

/** A selection whose tallest bar is under this share of the whole's is magnified. */
const LEAST_SHARE = 0.2;

/** Half the width of a tick's character. */
const HALF_LETTER_PIXELS = 3.4;

/** One axis's card: the selection against the whole, a brush, and its bounds as text. */
export class Histogram {
  card = fromTemplate("#axis-card");
  /** @type {number[]} */
  edges = [];
  #svg = d3.select(/** @type {SVGSVGElement} */ (find("svg", this.card)));
  #wholeBars = this.#svg.append("path").attr("class", "whole");
  #partBars = this.#svg.append("path").attr("class", "part");
  #ticks = this.#svg.append("g");
  #gain = /** @type {SVGTextElement} */ (this.#svg.append("text").attr("class", "gain").node());
  #brushArea = this.#svg.append("g");
  #brush = d3.brushX().on("start brush end", (event) => this.#onBrush(event));
  #inputs = [...this.card.querySelectorAll("input")];
  #zoomButton = find("button", this.card);
  #x = d3.scaleLinear();
  #floor = 0;
  #isBrushing = false;
  /** @type {{whole: number[], part: number[], spans: Pair[]}} */
  #shown = { whole: [], part: [], spans: [] };
  #axis;
  #state;
  #zoomKey;

  /**
   * @param {Axis} axis
   * @param {number} number
   * @param {State} state
   */
  constructor(axis, number, state) {
    this.#axis = axis;
    this.#state = state;
    this.#zoomKey = `zoom${number}`;
    this.card.classList.add(axis.type);
    find("h2", this.card).textContent = axis.name;
    this.#svg.attr("aria-label", `Histogram of ${axis.name}`);
    for (const input of this.#inputs) {
      input.ariaLabel = `${axis.name} ${input.placeholder}`;
      input.onchange = () =>
        state
          .setBounds(
            axis.name,
            this.#inputs.map(({ value }) => value.trim()),
          )
          .commit();
    }
    this.#zoomButton.onclick = () => this.#toggleZoom();
    this.#chooseBuckets();
    new ResizeObserver(() => this.#layOut()).observe(this.card);
  }

  /** @type {(whole: number[], part: number[], spans: Pair[]) => void} */
  show(whole, part, spans) {
    const isNewWhole = whole !== this.#shown.whole;
    this.#shown = { whole, part, spans };
    if (isNewWhole) this.#wholeBars.attr("d", this.#bars(whole));
    this.#drawPart();
    this.#placeBrush();
    this.#zoomButton.hidden = !this.#state.get(this.#zoomKey) && spans.length !== 1;
    setText(this.#zoomButton, this.#state.get(this.#zoomKey) ? "Unzoom" : "Zoom");
  }

  /** Follows the state, even one that the server refuses, but leaves what is being typed. */
  showBounds() {
    this.#state.bounds(this.#axis.name).forEach((text, end) => {
      const input = this.#inputs[end];
      if (input !== document.activeElement || this.#isBrushing) input.value = input.title = text;
    });
  }

  #chooseBuckets() {
    const [from, to] = this.#state.get(this.#zoomKey).split(",").map(Number);
    const span = from < to && Number.isFinite(to - from) ? [from, to] : this.#axis.extent;
    this.edges = this.#axis.edges(span, BUCKETS);
    this.#x.domain(
      [this.edges[0], this.edges[this.edges.length - 1]].map((edge) => edge - this.#axis.margin),
    );
  }

  #toggleZoom() {
    const isZoomed = this.#state.get(this.#zoomKey);
    this.#state.set(this.#zoomKey, isZoomed ? [] : [this.#drawn(this.#shown.spans[0]).join()]);
    this.#chooseBuckets();
    this.#shown = { ...this.#shown, whole: [], part: [] };
    this.#layOut();
    this.#state.commit();
  }

  #layOut() {
    const { width, height } = find("svg", this.card).getBoundingClientRect();
    if (!width) return;
    this.#floor = height - MARGIN.bottom;
    this.#x.range([MARGIN.side, width - MARGIN.side]);
    const ticks = this.#axis.ticks(this.#x.domain(), Math.max(2, width / PIXELS_PER_TICK));
    for (const [tick, label] of ticks) {
      const room = Math.min(this.#x(tick), width - this.#x(tick));
      if (room < label.length * HALF_LETTER_PIXELS) ticks.delete(tick);
    }
    drawTicks(
      this.#ticks.attr("transform", `translate(0,${this.#floor})`),
      d3.axisBottom,
      ticks,
      this.#x,
    );
    this.#brushArea.call(
      this.#brush.extent([
        [MARGIN.side, MARGIN.top - 4],
        [width - MARGIN.side, this.#floor],
      ]),
    );
    this.#wholeBars.attr("d", this.#bars(this.#shown.whole));
    d3.select(this.#gain)
      .attr("x", width - MARGIN.side)
      .attr("y", MARGIN.top + 8);
    this.#drawPart();
    this.#placeBrush();
  }

  #drawPart() {
    const { whole, part } = this.#shown;
    const share = Math.max(...part) / Math.max(...whole);
    const gain = share > 0 && share < LEAST_SHARE ? roundUp(LEAST_SHARE / share) : 1;
    this.#partBars.attr("d", this.#bars(part.map((count) => count * gain)));
    setText(this.#gain, gain > 1 ? `selection ×${grouped(gain)}` : "");
  }

  /** @param {number[]} counts */
  #bars(counts) {
    const pixelsPerPoint = (this.#floor - MARGIN.top) / Math.max(1, ...this.#shown.whole);
    return counts
      .map((count, i) => {
        const [left, right] = [i, i + 1].map((edge) =>
          Math.round(this.#x(this.edges[edge] - this.#axis.margin)),
        );
        const top = this.#floor - Math.max(LEAST_BAR_PIXELS, count * pixelsPerPoint);
        return count && right >= left
          ? `M${left} ${this.#floor}V${top}H${Math.max(left + 1, right - 1)}V${this.#floor}z`
          : "";
      })
      .join("");
  }

  /** @param {Pair} span */
  #drawn([first, last]) {
    return [first - this.#axis.margin, last + this.#axis.margin];
  }

  #placeBrush() {
    if (this.#isBrushing || !this.#floor) return;
    const { spans } = this.#shown;
    const [left, right] = this.#x.range();
    const pixels =
      spans.length === 1
        ? this.#drawn(spans[0]).map((end) => Math.max(left, Math.min(right, this.#x(end))))
        : [];
    const placed = d3.brushSelection(/** @type {SVGGElement} */ (this.#brushArea.node())) ?? [];
    if (String(pixels) !== String(placed)) {
      this.#brush.move(this.#brushArea, pixels[0] <= pixels[1] ? [pixels[0], pixels[1]] : null);
    }
  }

  /** @param {d3.D3BrushEvent<unknown>} event */
  #onBrush({ type, sourceEvent, selection }) {
    if (!sourceEvent) return;
    this.#isBrushing = true;
    if (type === "start") return;
    const span = /** @type {Pair | null} */ (selection)?.map(this.#x.invert);
    this.#state.setBounds(this.#axis.name, span ? this.#axis.bounds(span, perPixel(this.#x)) : []);
    if (type === "end") this.#state.commit();
    else this.#state.preview();
    this.#isBrushing = type !== "end";
  }
}

/**
 * The next of 1, 2, 5, 10, 20 and so on.
 * @param {number} number
 */
function roundUp(number) {
  const power = 10 ** Math.floor(Math.log10(number));
  return power * ([1, 2, 5].find((digit) => digit * power >= number) ?? 10);
}
