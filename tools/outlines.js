// Writes the page's map: Natural Earth's countries as one SVG path, in fiftieths of a degree east
// and north, cut at the date line.
import { writeFileSync } from "node:fs";
import { geoEquirectangular, geoPath } from "d3-geo";
import { feature } from "topojson-client";
import world from "world-atlas/countries-50m.json" with { type: "json" };

const STEPS_PER_DEGREE = 50;
const LEAST_STEPS = 3;

let path = "";
let [lastX, lastY] = [0, 0];

/** @type {(command: string, x: number, y: number) => void} */
function step(command, x, y) {
  const [dx, dy] = [Math.round(x) - lastX, Math.round(-y) - lastY];
  if (command || Math.hypot(dx, dy) >= LEAST_STEPS) {
    path += command ? `M${lastX + dx} ${lastY + dy}l0 0` : ` ${dx} ${dy}`;
    [lastX, lastY] = [lastX + dx, lastY + dy];
  }
}

const projection = geoEquirectangular()
  .scale((STEPS_PER_DEGREE * 180) / Math.PI)
  .translate([0, 0])
  .precision(0);
geoPath(projection, {
  moveTo: (x, y) => step("M", x, y),
  lineTo: (x, y) => step("", x, y),
  closePath: () => (path += "z"),
})(feature(world, world.objects.countries));

writeFileSync(
  "src/main/resources/dev/gamut/tools/explore/page/outlines.json",
  JSON.stringify({
    credit: "Natural Earth 1:50m (public domain), via world-atlas 2.0.2",
    stepsPerDegree: STEPS_PER_DEGREE,
    path: path.replaceAll(" -", "-"),
  }) + "\n",
);
