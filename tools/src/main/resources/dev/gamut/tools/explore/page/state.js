const SHAPES = ["near", "circle", "polygon", "halfspace"];
const RANGE = ["where", ...SHAPES, "only"];

/** A change of the address costs a frame, so it waits for this pause in a gesture. */
const SAVE_MILLIS = 400;

/** All that the user has chosen. It lives in the URL, where a range is spelled as on the command line. */
export class State {
  #parameters = new URLSearchParams(location.search);
  #timer = 0;
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** The range, as names and values. */
  get range() {
    return [...this.#parameters].filter(([name]) => RANGE.includes(name));
  }

  /** Whether a gesture is under way. */
  get isMoving() {
    return this.#timer !== 0;
  }

  get shape() {
    return this.range.find(([name]) => SHAPES.includes(name));
  }

  get colors() {
    return this.#parameters.getAll("only");
  }

  /** @param {string} name */
  get(name) {
    return this.#parameters.get(name) ?? "";
  }

  /**
   * An axis's two bounds as text, each empty if it is open.
   * @param {string} axis
   */
  bounds(axis) {
    const where = this.#parameters.getAll("where").find((value) => axisOf(value) === axis);
    const [from, to = from] = (where?.slice(axis.length + 1) ?? "").split("..");
    return [from, to];
  }

  /** @type {(axis: string, bounds: string[]) => this} */
  setBounds(axis, [from = "", to = ""]) {
    const others = this.#parameters.getAll("where").filter((value) => axisOf(value) !== axis);
    return this.set("where", from || to ? [...others, `${axis}=${from}..${to}`] : others);
  }

  /** @param {string[]} [shape] Its flag and value. */
  setShape(shape) {
    SHAPES.forEach((name) => this.set(name, name === shape?.[0] ? [shape[1]] : []));
    return this;
  }

  /** @param {string} name */
  toggleColor(name) {
    const others = this.colors.filter((color) => color !== name);
    return this.set("only", others.length < this.colors.length ? others : [...others, name]);
  }

  clearRange() {
    RANGE.forEach((name) => this.set(name, []));
    return this;
  }

  /** @type {(name: string, values: string[]) => this} */
  set(name, values) {
    this.#parameters.delete(name);
    values.forEach((value) => this.#parameters.append(name, value));
    return this;
  }

  /** Shows the changes in the middle of a gesture. */
  preview() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), SAVE_MILLIS);
    this.#onChange();
  }

  commit() {
    this.save();
    this.#onChange();
  }

  save() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    const readable = String(this.#parameters).replace(/%(2C|3A|3D)/g, decodeURIComponent);
    history.replaceState(null, "", readable ? `?${readable}` : location.pathname);
  }
}

/** @param {string} where */
function axisOf(where) {
  return where.slice(0, where.lastIndexOf("="));
}
