// Figures and tables, as Markdown on stdout.

/** Two significant digits, or all that stand before the point. @param {number} x */
export function figure(x) {
  if (!Number.isFinite(x)) return "–";
  return x >= 9.95 ? x.toFixed(0) : x.toPrecision(2);
}

/** @param {number} seconds */
export function duration(seconds) {
  return seconds >= 1 ? `${figure(seconds)} s` : `${figure(seconds * 1000)} ms`;
}

/** @param {string} text */
export function paragraph(text) {
  console.log(`${text}\n`);
}

/** @param {(string | number)[]} cells */
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

/**
 * Prints a table, each row as soon as it is known.
 * @param {string[]} header
 * @param {Iterable<(string | number)[]> | AsyncIterable<(string | number)[]>} rows
 */
export async function table(header, rows) {
  printRow(header);
  printRow(header.map(() => "---"));
  for await (const row of rows) printRow(row);
  console.log();
}

/**
 * A sentence that names some systems, each with a remark.
 * @param {string} label
 * @param {[name: string, remark: string][]} items
 */
export function list(label, items) {
  paragraph(`${label}: ${items.map(([name, remark]) => `${name} (${remark})`).join("; ") || "none"}.`);
}
