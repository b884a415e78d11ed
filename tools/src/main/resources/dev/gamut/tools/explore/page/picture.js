/** @import { Axis, Scale } from "./axis.js" */
/** @import { Density, Dot } from "./api.js" */
/** @import { View } from "./plane.js" */
import { getDensity } from "./api.js";
import { perPixel } from "./axis.js";
import { counted, find, themed, tint } from "./dom.js";

/**
 * @typedef {{from: number, step: number, count: number}} Side
 * @typedef {Density & {x: Side, y: Side, image?: HTMLCanvasElement}} Layer
 */

const FINE_PIXELS = 3;
const COARSE_PIXELS = 12;
const MOST_CELLS = 100_000;

/** So few points in view are drawn one by one. */
const MOST_DOTS = 6000;

/** A picture that comes this quickly needs no coarse one before it. */
const QUICK_MILLIS = 200;

/** The points of a small file are cheap to draw finely at once. */
const FEW_POINTS = 1e6;

/** The density of the selection in color, over that of the whole in grey, over the countries. */
export class Picture {
  #canvas = /** @type {HTMLCanvasElement} */ (find("#stage canvas"));
  /** @type {{path: Path2D, stepsPerDegree: number} | undefined} */
  #land;
  /** @type {Layer | undefined} */
  #whole;
  /** @type {Layer | undefined} */
  #part;
  /** The parameters of the whole, if it is a fine one. */
  #wholeKey = "";
  #loading = new AbortController();
  #isQuick;
  #view;

  /**
   * @param {View} view
   * @param {number} points
   */
  constructor(view, points) {
    this.#view = view;
    this.#isQuick = points < FEW_POINTS;
  }

  async loadOutlines() {
    const { path, stepsPerDegree } = await (await fetch("outlines.json")).json();
    this.#land = { path: new Path2D(path), stepsPerDegree };
    this.paint();
  }

  /** Drops the answers that are on their way, so that none can follow a newer one. */
  cancel() {
    this.#loading.abort();
    this.#canvas.dataset.picture = this.#whole ? "stale" : "";
  }

  /** @param {string[][]} range */
  async load(range) {
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    const { width, height } = this.#view;
    const fine = Math.max(FINE_PIXELS, Math.sqrt((width * height) / MOST_CELLS));
    const hasWhole = this.#wholeKey === String(this.#lattice(fine).parameters);
    for (const pixels of this.#isQuick || hasWhole ? [fine] : [COARSE_PIXELS, fine]) {
      const start = performance.now();
      const { x, y, parameters } = this.#lattice(pixels);
      /** @param {string[][]} bounds */
      const layer = async (bounds) => ({
        x,
        y,
        ...(await getDensity([...parameters, ...bounds], signal)),
      });
      const [whole, part] = await Promise.all([
        hasWhole ? this.#whole : layer([]),
        range.length ? layer(range) : undefined,
      ]);
      signal.throwIfAborted();
      [this.#whole, this.#part, this.#wholeKey] = [whole, part, String(parameters)];
      if (!hasWhole) this.#isQuick = performance.now() - start < QUICK_MILLIS;
      this.colorIn();
      this.#canvas.dataset.picture = pixels === fine ? "fine" : "coarse";
    }
  }

  /** @param {number} pixels */
  #lattice(pixels) {
    const x = side(this.#view.xAxis, this.#view.x, pixels);
    const y = side(this.#view.yAxis, this.#view.y, pixels);
    // Where integers lie far apart, points pile up on them, which dots would hide.
    const pilesUp = [x.count, y.count].every(
      (count, i) => count * pixels < (i ? this.#view.height : this.#view.width) / 2,
    );
    return {
      x,
      y,
      parameters: [
        ["x", Object.values(x).join()],
        ["y", Object.values(y).join()],
        ["dots", String(pilesUp ? 0 : MOST_DOTS)],
      ],
    };
  }

  /** Gives the counts the theme's colors, and paints. */
  colorIn() {
    const most = d3.max((this.#part ?? this.#whole)?.counts ?? []) ?? 0;
    if (this.#whole)
      this.#whole.image = imageOf(this.#whole, themed(this.#part ? "ramp-whole" : "ramp"));
    if (this.#part) this.#part.image = imageOf(this.#part, themed("ramp"));
    find("#legend").hidden = most < 2;
    find("#legend-dots").hidden = !(this.#part ?? this.#whole)?.dots?.length;
    find("#legend i").style.background = `linear-gradient(90deg, ${themed("ramp").split(/\s+/)})`;
    find("#legend-most").textContent = `${counted(most, "row")} a cell`;
    this.paint();
  }

  paint() {
    const { x, y, xAxis, yAxis, width, height } = this.#view;
    this.#canvas.width = width * devicePixelRatio;
    this.#canvas.height = height * devicePixelRatio;
    const context = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext("2d"));
    context.scale(devicePixelRatio, devicePixelRatio);
    if (this.#land) {
      const step = 1 / this.#land.stepsPerDegree;
      const countries = new Path2D();
      countries.addPath(
        this.#land.path,
        new DOMMatrix([x(step) - x(0), 0, 0, y(step) - y(0), x(0), y(0)]),
      );
      Object.assign(context, {
        fillStyle: themed("land"),
        strokeStyle: themed("border"),
        lineWidth: 0.6,
      });
      context.fill(countries);
      context.stroke(countries);
    }
    context.imageSmoothingEnabled = false;
    for (const layer of [this.#whole, this.#part]) {
      if (layer?.dots) this.#paintDots(context, layer.dots, layer === (this.#part ?? this.#whole));
      if (!layer?.image) continue;
      const [left, right] = ends(layer.x, xAxis).map(x);
      const [bottom, top] = ends(layer.y, yAxis).map(y);
      context.drawImage(layer.image, left, top, right - left, bottom - top);
    }
  }

  /** @type {(context: CanvasRenderingContext2D, dots: Dot[], isSelected: boolean) => void} */
  #paintDots(context, dots, isSelected) {
    const { x, y, width, height } = this.#view;
    const spacing = Math.sqrt((width * height) / (this.#whole?.dots?.length ?? MOST_DOTS));
    const radius = Math.max(1.4, Math.min(4, spacing / 5));
    const grey = themed("dot");
    context.globalAlpha = 0.85;
    for (const [across, up, colorId] of dots) {
      context.fillStyle = isSelected ? tint(colorId) : grey;
      context.beginPath();
      context.arc(x(across), y(up), isSelected ? radius : 0.7 * radius, 0, 2 * Math.PI);
      context.fill();
    }
    context.globalAlpha = 1;
  }
}

/**
 * Cells of about some pixels along a scale. On an axis of integers each has equally many.
 * @type {(axis: Axis, scale: Scale, pixels: number) => Side}
 */
function side(axis, scale, pixels) {
  const [from, to] = scale.domain();
  const step = axis.isWhole ? Math.ceil(pixels * perPixel(scale)) : pixels * perPixel(scale);
  const start = Math.floor(from / step) * step;
  return { from: start, step, count: Math.ceil((to + axis.margin - start) / step) };
}

/** @type {(side: Side, axis: Axis) => number[]} */
function ends({ from, step, count }, { margin }) {
  return [from - margin, from + step * count - margin];
}

/**
 * A pixel for each cell. Shades go by the logarithm of the count.
 * @type {(layer: Layer, ramp: string) => HTMLCanvasElement | undefined}
 */
function imageOf({ x, y, counts }, ramp) {
  if (!counts) return undefined;
  const shades = d3
    .quantize(d3.piecewise(d3.interpolateLab, ramp.split(/\s+/)), 256)
    .map((shade) => d3.rgb(shade));
  const logMost = Math.log(Math.max(2, d3.max(counts) ?? 0));
  const pixels = new ImageData(x.count, y.count);
  counts.forEach((count, cell) => {
    if (!count) return;
    const { r, g, b } = shades[Math.round((255 * Math.log(count)) / logMost)];
    const row = y.count - 1 - Math.floor(cell / x.count);
    pixels.data.set([r, g, b, 255], 4 * (row * x.count + (cell % x.count)));
  });
  const image = Object.assign(document.createElement("canvas"), {
    width: x.count,
    height: y.count,
  });
  image.getContext("2d")?.putImageData(pixels, 0, 0);
  return image;
}
