/**
 * @typedef {object} AxisInfo
 * @property {string} name
 * @property {"long" | "double" | "timestamp"} type
 * @property {number} nanosPerTick
 * @property {string} origin What a position is measured from.
 * @property {number} min
 * @property {number} max
 *
 * @typedef {object} IndexInfo
 * @property {string} version
 * @property {string | null} problem
 * @property {string} name
 * @property {number} points
 * @property {number} colors
 * @property {boolean} weighted
 * @property {boolean} geo
 * @property {AxisInfo[]} axes
 *
 * @typedef {{id: number, name: string, count: number, whole: number, weight: string}} ColorRow
 * @typedef {[number, number]} Pair
 * @typedef {[across: number, up: number, colorId: number]} Dot
 * @typedef {{counts?: number[], dots?: Dot[]}} Density
 *
 * @typedef {object} Summary
 * @property {string} version
 * @property {string} command
 * @property {number} total
 * @property {string} weight
 * @property {number} distinct
 * @property {number} nanos
 * @property {number} matches
 * @property {ColorRow[]} colors
 * @property {string[][]} rows
 * @property {Pair[][]} spans
 * @property {number[][]} histograms
 */

/** The server's own words for a request that it will not answer. */
export class Refusal extends Error {}

/** The server has gone, or the request was dropped. */
export class NoAnswer extends Error {}

/** A server that is silent for this long counts as lost. */
const PATIENCE_MILLIS = 20_000;

/**
 * @template T
 * @param {string} route
 * @param {string[][]} parameters
 * @param {AbortSignal} [signal]
 * @returns {Promise<T>}
 */
async function get(route, parameters, signal) {
  const response = await fetch(address(route, parameters), { signal }).catch(lose);
  const body = await response.json().catch(lose);
  if (!response.ok) throw new Refusal(body.error);
  return body;
}

/** @returns {never} */
function lose() {
  throw new NoAnswer();
}

/** @type {(route: string, parameters: string[][]) => string} */
export const address = (route, parameters) => `api/${route}?${new URLSearchParams(parameters)}`;

/** @type {() => Promise<IndexInfo>} */
export const getIndex = () => get("index", [], AbortSignal.timeout(PATIENCE_MILLIS));

/** @type {(parameters: string[][]) => Promise<Summary>} */
export const getSummary = (parameters) => get("summary", parameters);

/** @type {(parameters: string[][], signal: AbortSignal) => Promise<Density>} */
export const getDensity = (parameters, signal) => get("density", parameters, signal);
