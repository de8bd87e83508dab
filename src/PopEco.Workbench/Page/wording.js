// Turns the Catalog's phrases, which also serve the command line, into the page's words.

/** An option as it is typed, with any stand-in for its columns, which the page picks from lists. */
const optionPattern = /(?<=^|[\s(])--([a-z][a-z0-9-]*)(?: HEADER| first\.\.last| FIRST\.\.LAST)?/g;

/** A phrase with a capital, unless it starts with a symbol such as k or a. */
export function sentence(text) {
  return /^[a-z]{2}|^a (?!of )[a-z]/.test(text) ? text[0].toUpperCase() + text.slice(1) : text;
}

export const labelOf = (name) => sentence(name.replaceAll("-", " "));

/** A message with each --option called what its field is. */
export function withLabels(text) {
  return text
    .replace(/\b(try|add|use|give) --example\b/gi, "$1 the example")
    .replace(/--decimal ([.,])(?= )/g, (_, mark) => `--decimal ${mark === "." ? "point" : "comma"}`)
    .replace(optionPattern, (_, name) => `“${labelOf(name)}”`);
}

export const optionsNamedIn = (text) => [...text.matchAll(optionPattern)].map(([, name]) => name);
