/** @import { ColorRow, IndexInfo, Summary } from "./api.js" */
/** @import { State } from "./state.js" */
import { counted, find, fromTemplate, grouped, setText, tint } from "./dom.js";

/** The bars' scale is set by so many, which are seen without scrolling. */
const LEADERS = 10;

/** The colors as ranked bars, with their search. */
export class ColorList {
  #list = find("#colors");
  /** @type {ColorRow[]} */
  #rows = [];
  #info;
  #state;

  /**
   * @param {IndexInfo} info
   * @param {State} state
   */
  constructor(info, state) {
    this.#info = info;
    this.#state = state;
    const search = /** @type {HTMLInputElement} */ (find("#search"));
    search.placeholder = `Search ${counted(info.colors, "color")}`;
    search.value = state.get("search");
    find("#weight-head").hidden = !info.weighted;
    search.oninput = () => state.set("search", search.value ? [search.value] : []).preview();
    this.#list.onclick = ({ target }) => {
      const place = [...this.#list.children].findIndex((item) =>
        item.contains(/** @type {Node} */ (target)),
      );
      if (place >= 0) state.toggleColor(this.#rows[place].name).commit();
    };
  }

  /** @param {Summary} summary */
  show({ colors, matches }) {
    this.#rows = colors;
    const chosen = this.#state.colors;
    this.#list.classList.toggle("limited", chosen.length > 0);
    while (this.#list.children.length < colors.length)
      this.#list.append(fromTemplate("#color-row"));
    while (this.#list.children.length > colors.length) this.#list.lastElementChild?.remove();
    // The leader fills at least a third, so that a small selection still shows its ranking.
    const widest = Math.min(
      Math.max(...colors.slice(0, LEADERS).map(({ whole }) => whole)),
      3 * colors[0]?.count || Infinity,
    );
    colors.forEach((color, place) => {
      const item = this.#list.children[place];
      const button = find("button", item);
      button.ariaPressed = String(chosen.includes(color.name));
      button.title = `${color.name}: ${grouped(color.count)} of ${counted(color.whole, "row")}`;
      setText(find(".name", item), color.name);
      setText(find(".count", item), grouped(color.count));
      setText(find(".weight", item), this.#info.weighted ? grouped(color.weight) : "");
      find(".whole", item).style.width = `${Math.min(100, (100 * color.whole) / widest)}%`;
      find(".part", item).style.background = tint(color.id);
      find(".part", item).style.width = `${(100 * color.count) / widest}%`;
    });
    setText(find("#colors-note"), this.#note(colors.length, matches));
  }

  /** @type {(shown: number, matches: number) => string} */
  #note(shown, matches) {
    if (this.#state.get("search")) {
      return matches ? `${counted(matches, "color")} found.` : "No color has that in its name.";
    }
    return shown
      ? "Choose colors to filter the charts by them."
      : "No rows lie in this selection. Widen it, or clear it.";
  }
}
