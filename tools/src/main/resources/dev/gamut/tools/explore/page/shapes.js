/** @import { Pair } from "./api.js" */
/** @import { View } from "./plane.js" */
import { perPixel } from "./axis.js";

// Shapes, between places on the picture and the command line's text. A place is a position across and one up.

const EARTH_METRES = 6_371_008.8;

/** @type {(view: View, place: Pair) => string[]} */
function spell({ x, y, xAxis, yAxis }, [across, up]) {
  return [xAxis.number(across, perPixel(x)), yAxis.number(up, perPixel(y))];
}

/** @type {(view: View, texts: string[]) => Pair} */
function placeOf({ xAxis, yAxis }, texts) {
  const [across, up] = [xAxis, yAxis].map(({ origin }, i) =>
    /^-?\d+$/.test(texts[i])
      ? Number(BigInt(texts[i]) - origin)
      : Number(texts[i]) - Number(origin),
  );
  return [across, up];
}

/** @type {(view: View, centre: Pair, edge: Pair) => string[]} */
export function radiusThrough(view, centre, edge) {
  const [across, up] = spell(view, centre);
  const distance = view.geo
    ? d3.geoDistance(centre, edge) * EARTH_METRES
    : Math.hypot(edge[0] - centre[0], edge[1] - centre[1]);
  const radius = Number(distance.toPrecision(3));
  return view.geo ? ["near", `${up},${across},${radius}`] : ["circle", `${across},${up},${radius}`];
}

/** @type {(view: View, corners: Pair[]) => string[]} */
export function polygonThrough(view, corners) {
  const ring = [...corners, corners[0]].map((corner) => spell(view, corner).join(" "));
  return ["polygon", `POLYGON((${ring.join()}))`];
}

/**
 * The SVG path of a shape. It is empty for one that cannot be drawn.
 * @type {(view: View, shape: string[] | undefined) => string}
 */
export function outline(view, [flag, value] = []) {
  const path =
    flag === "near"
      ? cap(view, value)
      : pathThrough(
          view,
          flag === "circle" ? [circle(view, value)] : flag === "polygon" ? rings(view, value) : [],
        );
  return /NaN|Infinity/.test(path) ? "" : path;
}

/** @type {(view: View, rings: Pair[][]) => string} */
export function pathThrough({ x, y }, rings) {
  return rings
    .map((ring) => `M${ring.map(([across, up]) => [x(across), y(up)]).join("L")}z`)
    .join("");
}

/** @type {(view: View, wkt: string) => Pair[][]} */
function rings(view, wkt) {
  return (wkt.match(/(?<=\()[^()]+(?=\))/g) ?? []).map((ring) =>
    ring.split(",").map((corner) => placeOf(view, corner.trim().split(/\s+/))),
  );
}

/** @type {(view: View, value: string) => Pair[]} */
function circle(view, value) {
  const numbers = value.split(",");
  const [across, up] = placeOf(view, numbers);
  const radius = Number(numbers[2]);
  return d3
    .range(0, 2 * Math.PI, Math.PI / 90)
    .map((angle) => [across + radius * Math.cos(angle), up + radius * Math.sin(angle)]);
}

/**
 * A circle on the globe, which the projection cuts at the date line and the poles.
 * @type {(view: View, value: string) => string}
 */
function cap({ x, y }, value) {
  const [latitude, longitude, metres] = value.split(",").map(Number);
  const degrees = Math.min(179.9, ((metres / EARTH_METRES) * 180) / Math.PI);
  const ring = d3.geoCircle().center([longitude, latitude]).radius(degrees).precision(2)();
  const inDegrees = d3
    .geoEquirectangular()
    .scale(180 / Math.PI)
    .translate([0, 0]);
  const toPixels = d3.geoTransform({
    point(east, south) {
      this.stream.point(x(east), y(-south));
    },
  });
  return d3.geoPath({ stream: (out) => inDegrees.stream(toPixels.stream(out)) })(ring) ?? "";
}
