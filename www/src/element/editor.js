// The text field. A copy of its text lies behind it, to give it its height and to mark mistakes.

import { assign, button, fill, h } from "../dom.js";
import { quoting, sentence } from "../wording.js";

export class Editor {
  #field = h("textarea", {
    "aria-label": "Polynomial equations and inequalities",
    "aria-describedby": "mistake",
    placeholder: "x^2 + y^2 = 1; y >= 0",
    rows: 1,
    spellcheck: "false",
    autocapitalize: "off",
    autocomplete: "off",
    autocorrect: "off",
  });
  #backdrop = h("div", { class: "backdrop", "aria-hidden": "true" });
  #message = h("div", { id: "mistake", class: "mistake", role: "status" });
  #marked = false;
  node = h(
    "div",
    { class: "editor" },
    h("div", { class: "field" }, h("div", { class: "layers" }, this.#backdrop, this.#field)),
    this.#message,
  );

  /** @param {() => void} onEdit */
  constructor(onEdit) {
    this.#field.addEventListener("input", () => {
      this.#copyText();
      onEdit();
    });
  }

  get text() {
    return this.#field.value;
  }

  set text(text) {
    this.#field.value = text;
    this.#copyText();
  }

  /** @param {boolean} readOnly */
  set readOnly(readOnly) {
    this.#field.readOnly = readOnly;
  }

  /**
   * Marks a mistake in the text, or removes the mark.
   * @param {import("../engine/errors.js").InputError | undefined} error
   */
  mark(error) {
    if (!error && !this.#marked) return;
    this.#marked = !!error;
    assign(this.#field, { "aria-invalid": error && "true" });
    const placed = !!error && error.span[1] > 0;
    this.#copyText(placed ? error.span : undefined);
    if (!error) return void fill(this.#message);
    const select = () => {
      this.#field.focus();
      this.#field.setSelectionRange(...error.span);
      this.#backdrop.querySelector("mark")?.scrollIntoView({ block: "nearest" });
    };
    const place = `Line ${error.line}, column ${error.column}`;
    fill(
      this.#message,
      h(
        "p",
        {},
        placed && button(place, select, { class: "term-like" }),
        quoting(placed ? `: ${error.message}.` : sentence(error.message)),
      ),
      error.hint && h("p", { class: "hint" }, quoting(sentence(error.hint))),
    );
  }

  /** @param {[number, number]} [span] */
  #copyText(span) {
    // The space keeps a last, empty line from collapsing.
    const text = `${this.text} `;
    if (!span) return void fill(this.#backdrop, text);
    const [start, end] = span;
    fill(this.#backdrop, text.slice(0, start), h("mark", {}, text.slice(start, end)), text.slice(end));
  }
}
