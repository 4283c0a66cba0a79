// The system that an author wrote between the element's tags.

/**
 * The text inside an element, without the indentation of the page's source.
 * @param {Element} element
 */
export function sourceText(element) {
  const lines = textOf(element).split(/\r\n?|\n/);
  const indents = lines.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const indent = indents.reduce((least, width) => Math.min(least, width), Infinity);
  return lines
    .map((line) => line.slice(indent))
    .join("\n")
    .trim();
}

/**
 * Like `textContent`, but a formula that KaTeX or MathJax has already typeset gives its TeX back, and
 * paragraphs and line breaks end lines.
 * @param {Node} node
 * @returns {string}
 */
function textOf(node) {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element)) return "";
  const formula = texOf(node);
  if (formula !== undefined) return `$${formula}$`;
  if (node.matches("[class^=MathJax]")) return "";
  const text = [...node.childNodes].map(textOf).join("");
  // Markdown turns the stars of `x*y*z` into emphasis. Dropping markup would change the system.
  if (node.matches("em")) return `*${text}*`;
  if (node.matches("strong")) return `**${text}**`;
  if (node.matches("sup")) return `^(${text})`;
  return node.matches("br, p, div, pre, li") ? `${text}\n` : text;
}

/** @param {Element} element */
function texOf(element) {
  if (element.matches(".katex")) return element.querySelector("annotation")?.textContent ?? undefined;
  if (element.matches("script[type^='math/tex']")) return element.textContent ?? undefined;
  if (!element.matches("mjx-container")) return undefined;
  /** @type {Iterable<{ math: string, typesetRoot: Element }>} */
  const items = Reflect.get(globalThis, "MathJax")?.startup?.document?.math ?? [];
  return [...items].find((item) => item.typesetRoot === element)?.math;
}
