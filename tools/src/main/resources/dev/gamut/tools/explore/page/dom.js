/**
 * The first element that matches a selector.
 * @template {Element} [T=HTMLElement]
 * @param {string} selector
 * @param {ParentNode} [within]
 * @returns {T}
 */
export function find(selector, within = document) {
  const element = within.querySelector(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return /** @type {T} */ (element);
}

/**
 * A copy of a template's element.
 * @param {string} selector
 */
export function fromTemplate(selector) {
  const template = /** @type {HTMLTemplateElement} */ (find(selector));
  return /** @type {HTMLElement} */ (find("*", template.content).cloneNode(true));
}

/**
 * Leaves the same text alone, which spares a layout.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * A count or a decimal with commas between its thousands, and all its digits.
 * @param {number | string} number
 */
export function grouped(number) {
  return String(number).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/**
 * Such as "1 row" or "1,200 rows".
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Each shows on the light theme and on the dark one. */
const TINTS =
  "#5b6ee1 #f0a030 #21b0a0 #ee6a5f #9d6be0 #62b54e #e877b4 #3fa7e8 #b98352 #c2b32e #c9508a".split(
    " ",
  );

/**
 * The paint of a color's bar and dots. There are few, so colors share them.
 * @param {number} colorId
 */
export function tint(colorId) {
  return TINTS[colorId % TINTS.length];
}

/**
 * The value of one of the style sheet's colors.
 * @param {string} name
 */
export function themed(name) {
  return getComputedStyle(document.body).getPropertyValue(`--${name}`).trim();
}
