/** @import { Pair } from "./api.js" */
/** @import { View } from "./plane.js" */
/** @import { State } from "./state.js" */
import { perPixel } from "./axis.js";
import { find } from "./dom.js";
import { polygonThrough, radiusThrough } from "./shapes.js";

/** Two places this close on the screen are the same. */
const SAME_PIXELS = 7;

/** @type {Record<string, string>} */
const HINTS = {
  pan: "Drag or press the arrows to move. Scroll, pinch or press + and − to zoom.",
  box: "Drag a box, or press Enter at two corners.",
  radius: "Drag out from the centre, or press Enter there and at the edge.",
  polygon: "Click or press Enter at each corner, and again at the first or last to finish.",
};

/** The tools that turn places on the picture into a range. */
export class Drawing {
  tool = "pan";
  /** @type {Pair[]} */
  #places = [];
  /** @type {Pair | undefined} */
  #pointer;
  #view;
  #state;
  #redraw;

  /**
   * @param {View} view
   * @param {State} state
   * @param {() => void} redraw
   */
  constructor(view, state, redraw) {
    this.#view = view;
    this.#state = state;
    this.#redraw = redraw;
    const stage = find("#stage");
    stage.onpointerdown = (event) => {
      if (event.button || !event.isPrimary || this.tool === "pan") return;
      stage.setPointerCapture(event.pointerId);
      this.put(d3.pointer(event, stage));
    };
    stage.onpointermove = (event) => event.isPrimary && this.moveTo(d3.pointer(event, stage));
    stage.onpointerup = (event) => {
      const pixel = d3.pointer(event, stage);
      if (this.#takesTwo() && this.#places.length && !this.#isAt(this.#places[0], pixel))
        this.put(pixel);
    };
    for (const button of find("#tools").querySelectorAll("button")) {
      button.onclick = () => this.#choose(button.value);
      if (button.ariaPressed === "true") this.tool = button.value;
    }
    this.#showTool();
  }

  /** The polygon so far. */
  get draft() {
    return this.tool === "polygon" && this.#places.length && this.#pointer
      ? [[...this.#places, this.#pointer]]
      : [];
  }

  /**
   * Sets down the next place of the shape.
   * @param {Pair} pixel
   */
  put(pixel) {
    if (this.tool === "pan") return;
    const places = this.#places;
    const isRepeat =
      places.length > 0 &&
      [places[0], places[places.length - 1]].some((place) => this.#isAt(place, pixel));
    this.#pointer = this.#placeAt(pixel);
    if (!isRepeat) places.push(this.#pointer);
    if (this.#takesTwo() ? places.length === 2 : isRepeat && places.length > 2) {
      this.#places = [];
      this.#select(places).commit();
    }
    this.#redraw();
  }

  /** @param {Pair} pixel */
  moveTo(pixel) {
    if (!this.#places.length) return;
    this.#pointer = this.#placeAt(pixel);
    if (this.#takesTwo() && !this.#isAt(this.#places[0], pixel))
      this.#select([this.#places[0], this.#pointer]).preview();
    this.#redraw();
  }

  cancel() {
    this.#places = [];
    this.#redraw();
  }

  /** @param {string} tool */
  #choose(tool) {
    this.tool = tool;
    this.#showTool();
    this.cancel();
  }

  #showTool() {
    find("#stage").dataset.tool = this.tool;
    find("#hint").textContent = HINTS[this.tool];
    for (const button of find("#tools").querySelectorAll("button"))
      button.ariaPressed = String(button.value === this.tool);
  }

  #takesTwo() {
    return this.tool !== "polygon";
  }

  /** @type {(pixel: Pair) => Pair} */
  #placeAt([left, top]) {
    const { x, y, geo } = this.#view;
    /** @type {(value: number, limit: number) => number} */
    const onGlobe = (value, limit) => (geo ? Math.max(-limit, Math.min(limit, value)) : value);
    return [onGlobe(x.invert(left), 180), onGlobe(y.invert(top), 90)];
  }

  /** @type {(place: Pair, pixel: Pair) => boolean} */
  #isAt([across, up], pixel) {
    const { x, y } = this.#view;
    const other = this.#placeAt(pixel);
    return Math.hypot(x(across) - x(other[0]), y(up) - y(other[1])) < SAME_PIXELS;
  }

  /**
   * Makes the shape through some places the picture's only one.
   * @param {Pair[]} places
   */
  #select(places) {
    const view = this.#view;
    const isBox = this.tool === "box";
    [view.xAxis, view.yAxis].forEach((axis, i) => {
      const span = places.map((place) => place[i]);
      this.#state.setBounds(
        axis.name,
        isBox ? axis.bounds(span, perPixel(i ? view.y : view.x)) : [],
      );
    });
    if (isBox) return this.#state.setShape();
    return this.#state.setShape(
      this.tool === "radius"
        ? radiusThrough(view, places[0], places[1])
        : polygonThrough(view, places),
    );
  }
}
