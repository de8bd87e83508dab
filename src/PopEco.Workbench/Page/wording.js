// Turns the Catalog's phrases, which also serve the command line, into the page's words.

/** A phrase with a capital, unless it starts with a symbol such as k. */
export function sentence(text) {
  return /^[a-z]{2}|^a [a-z]/.test(text) ? text[0].toUpperCase() + text.slice(1) : text;
}

export const labelOf = (name) => sentence(name.replaceAll("-", " "));

/** A message with each --option called what its field is. */
export function withLabels(text) {
  return text.replace(/(?<=^|[\s(])--([a-z][a-z0-9-]*)( HEADER)?/g, (_, name) => `“${labelOf(name)}”`);
}
