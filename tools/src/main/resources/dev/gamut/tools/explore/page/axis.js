/** @import { AxisInfo, Pair } from "./api.js" */
/** @typedef {d3.ScaleLinear<number, number>} Scale */

const MILLI = 1_000_000n;
const SECOND = 1e9;
const DAY = 86_400 * SECOND;
const ROUND_TIMES = [DAY, 3600 * SECOND, 60 * SECOND, SECOND, 1e6, 1e3];

/** Dates end here, in milliseconds either side of 1970. */
const LAST_DATE = 8.64e15;

/**
 * One axis. Charts work in positions, which are doubles measured from the axis's origin, and a value
 * is put together as a BigInt only to be written. So no digit of a 64-bit value is lost.
 */
export class Axis {
  /** @param {AxisInfo} info */
  constructor(info) {
    this.name = info.name;
    this.type = info.type;
    this.nanosPerTick = info.nanosPerTick;
    this.origin = BigInt(info.origin);
    this.isWhole = info.type !== "double";
    /** An integer is drawn from this far below itself to this far above. */
    this.margin = this.isWhole ? 0.5 : 0;
    const pad = this.margin || (info.min < info.max ? 0 : Math.abs(info.min) / 8 || 1);
    /** @type {Pair} */
    this.extent = [info.min - pad, info.max + pad];
  }

  /**
   * A position as the command line takes it, rounded to no more than about a pixel.
   * @type {(position: number, perPixel: number) => string}
   */
  number(position, perPixel) {
    if (this.isWhole && (this.origin || perPixel >= 1)) return String(this.#value(position));
    const places = -Math.floor(Math.log10(perPixel));
    const isPlain = places >= 0 && places <= 100;
    return String(isPlain ? Number(position.toFixed(places)) : Number(position.toPrecision(6)));
  }

  /**
   * The inclusive bounds of a dragged span.
   * @type {(span: number[], perPixel: number) => string[]}
   */
  bounds(span, perPixel) {
    const [from, to] = [Math.min(...span), Math.max(...span)];
    if (!this.isWhole) return [this.number(from, perPixel), this.number(to, perPixel)];
    const first = this.#value(Math.min(Math.ceil(from), Math.round(to)));
    const last = this.#value(Math.max(Math.floor(to), Math.min(Math.ceil(from), Math.round(to))));
    if (this.type === "long") return [String(first), String(last)];
    const round = ROUND_TIMES.find((nanos) => nanos <= 4 * perPixel * this.nanosPerTick) ?? 1;
    return [first, last].map((ticks) => isoTime(ticks * BigInt(this.nanosPerTick), round));
  }

  /**
   * Round positions in a span, about so many, each with its label.
   * @type {(span: number[], count: number) => Map<number, string>}
   */
  ticks([from, to], count) {
    const dates = this.#dates(from, to);
    if (dates) {
      const label = dates.tickFormat(count);
      return new Map(
        dates.ticks(count).map((date) => [this.#positionOf(date), dateLabel(date, label)]),
      );
    }
    const scale = d3.scaleLinear([from, to], [0, 1]);
    const ticks = scale.ticks(count).filter((tick) => !this.isWhole || Number.isInteger(tick));
    const size = Math.max(-from, to);
    const isLong = size >= 1e6 && to - from > size / 100;
    const format = scale.tickFormat(
      count,
      size >= 1e15 || size < 1e-4 ? "~e" : isLong ? "~s" : ",f",
    );
    /** @param {number} tick */
    const label = (tick) => {
      if (this.type === "timestamp") return `…${String(this.#value(tick)).slice(-7)}`;
      if (!this.origin) return tick ? format(tick).replace("G", "B") : "0";
      const value = this.#value(tick);
      return to - from < 1e6 ? `…${String(value).slice(-7)}` : d3.format(".4~e")(Number(value));
    };
    return new Map(ticks.map((tick) => [tick, label(tick)]));
  }

  /**
   * The edges of about so many round buckets that cover a span.
   * @type {(span: number[], count: number) => number[]}
   */
  edges([from, to], count) {
    const [first, last] = [from + this.margin, to - this.margin];
    const dates = this.#dates(from, to);
    const inner = dates
      ? dates.ticks(count).map((date) => Math.ceil(this.#positionOf(date)))
      : d3.ticks(first, last, this.isWhole ? Math.min(count, last - first) : count);
    const edges = [...new Set(inner)];
    const step = edges.length > 1 ? edges[1] - edges[0] : last - first || 1;
    if (!(edges[0] <= first)) edges.unshift(edges.length ? edges[0] - step : first);
    const end = edges[edges.length - 1];
    edges.push(Math.max(end + step, last + step / 16));
    return edges.filter(Number.isFinite);
  }

  /** @param {number} position */
  #value(position) {
    return this.origin + BigInt(Math.round(position));
  }

  /**
   * A time scale for a span, unless it is no time or one that dates cannot tell apart.
   * @type {(from: number, to: number) => d3.ScaleTime<number, number> | undefined}
   */
  #dates(from, to) {
    const millis = [from, to].map((at) => ((Number(this.origin) + at) * this.nanosPerTick) / 1e6);
    const fits = millis[1] - millis[0] >= 50 && Math.max(-millis[0], millis[1]) < LAST_DATE;
    return fits ? d3.scaleUtc().domain(millis) : undefined;
  }

  /** @param {Date} date */
  #positionOf(date) {
    return (
      Number(BigInt(+date) * MILLI - this.origin * BigInt(this.nanosPerTick)) / this.nanosPerTick
    );
  }
}

/** @type {(date: Date, usual: (date: Date) => string) => string} */
function dateLabel(date, usual) {
  if (d3.utcMinute(date) < date) return usual(date);
  if (d3.utcDay(date) < date) return d3.utcFormat("%H:%M")(date);
  if (d3.utcMonth(date) < date) return d3.utcFormat("%b %-d")(date);
  return d3.utcFormat(d3.utcYear(date) < date ? "%b" : "%Y")(date);
}

/**
 * A time in ISO form, rounded down to a unit. A date alone stands for its whole day.
 * @type {(nanos: bigint, unit: number) => string}
 */
function isoTime(nanos, unit) {
  const rounded = nanos - modulo(nanos, BigInt(unit));
  const fraction = modulo(rounded, BigInt(SECOND));
  const millis = Math.max(-LAST_DATE, Math.min(LAST_DATE, Number((rounded - fraction) / MILLI)));
  const [day, time] = new Date(millis).toISOString().split(/[T.]/);
  const digits = fraction
    ? `.${String(fraction)
        .padStart(9, "0")
        .replace(/(000)+$/, "")}`
    : "";
  return unit === DAY ? day : `${day}T${time}${digits}Z`;
}

/** @type {(value: bigint, divisor: bigint) => bigint} */
function modulo(value, divisor) {
  return ((value % divisor) + divisor) % divisor;
}

/** @param {Scale} scale */
export function perPixel(scale) {
  return Math.abs(scale.invert(1) - scale.invert(0)) || Number.MIN_VALUE;
}

/**
 * Draws an axis's ticks along a scale.
 * @param {d3.Selection<SVGGElement, unknown, null, undefined>} group
 * @param {(scale: Scale) => d3.Axis<d3.NumberValue>} side
 * @param {Map<number, string>} ticks
 * @param {Scale} scale
 */
export function drawTicks(group, side, ticks, scale) {
  group.call(
    side(scale)
      .tickSize(4)
      .tickValues(ticks.keys())
      .tickFormat((tick) => ticks.get(+tick) ?? ""),
  );
}
