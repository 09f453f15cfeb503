// Finds and makes elements. Text from users only ever goes into textContent.

/** @param {string} id @returns {HTMLElement} */
export function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id @returns {HTMLInputElement} */
export function input(id) {
  return /** @type {HTMLInputElement} */ (element(id));
}

/**
 * Leaves equal text alone, so that a screen reader does not repeat it.
 * @param {string} id @param {string} text
 */
export function say(id, text) {
  if (element(id).textContent !== text) element(id).textContent = text;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {string | Node} content @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, content, properties) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(content);
  return made;
}

/** @param {string} text @returns {string} */
export function sentence(text) {
  return text && `${text[0].toUpperCase()}${text.slice(1)}.`;
}
