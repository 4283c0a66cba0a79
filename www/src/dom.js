// Building DOM nodes. Strings always become text, never markup.

/** @typedef {Node | string | number | false | null | undefined} Leaf */
/** @typedef {Leaf | readonly (Leaf | readonly (Leaf | readonly Leaf[])[])[]} Content */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: never) => unknown)>} Props */

/**
 * An HTML element. A function in `props` is a listener, as in `{ onclick() {} }`.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Props} [props]
 * @param {Content[]} content
 */
export function h(tag, props = {}, ...content) {
  return fill(assign(document.createElement(tag), props), ...content);
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Props} props
 */
export function assign(element, props) {
  for (const [name, value] of Object.entries(props)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), /** @type {never} */ (value));
    else if (value === undefined || value === false) element.removeAttribute(name);
    else element.setAttribute(name, value === true ? "" : String(value));
  }
  return element;
}

/**
 * Replaces the children of a node.
 * @template {ParentNode} Parent
 * @param {Parent} parent
 * @param {Content[]} content
 */
export function fill(parent, ...content) {
  parent.replaceChildren();
  for (const leaf of content.flat(3)) {
    if (leaf || leaf === 0) parent.append(typeof leaf === "number" ? String(leaf) : leaf);
  }
  return parent;
}

/**
 * @param {Content} label
 * @param {(event: MouseEvent) => unknown} onclick
 * @param {Props} [props]
 */
export function button(label, onclick, props) {
  return h("button", { type: "button", onclick, ...props }, label);
}

/**
 * Renders the first items of a long list, and a button that renders more.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item, index: number) => Content} render
 * @param {{ page: number, noun: string, wrap?: (more: HTMLElement) => HTMLElement }} paging
 * @param {number} [start]
 * @returns {DocumentFragment}
 */
export function paged(items, render, paging, start = 0) {
  // A button is not worth its place for one or two items.
  const end = items.length - start <= paging.page + 2 ? items.length : start + paging.page;
  const shown = items.slice(start, end).map((item, i) => fragment(render(item, start + i)));
  if (end === items.length) return fragment(shown);
  const more = button(`… ${items.length - end} more ${paging.noun}`, showMore, { class: "more" });
  const holder = paging.wrap?.(more) ?? more;
  function showMore() {
    const parent = holder.parentElement;
    holder.replaceWith(paged(items, render, { ...paging, page: 2 * paging.page }, end));
    if (parent) assign(parent, { tabindex: -1 }).focus({ preventScroll: true });
  }
  return fragment(shown, holder);
}

/** @param {Content[]} content */
export function fragment(...content) {
  return fill(document.createDocumentFragment(), ...content);
}
