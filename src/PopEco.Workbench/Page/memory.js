// What the user has entered, kept for the life of the tab so that Back and reload lose nothing.
// Tables are not stored here, only the ids under which the server holds them in memory.

/** A stored object with a save() method, made from the starting value the first time. */
export function remember(key, start) {
  const value = JSON.parse(sessionStorage.getItem(key)) ?? start;
  const save = () => sessionStorage.setItem(key, JSON.stringify(value));
  return Object.defineProperty(value, "save", { value: save });
}

/** The user's own table, which follows them from one analysis to the next. */
export const ownTable = () => remember("table", { file: null, values: {} });

/** An analysis that also runs on values alone takes a table only when it is given one. */
export const tableFor = (analysis) =>
  analysis.isFileOptional ? remember(`${analysis.name} table`, { file: null, values: {} }) : ownTable();

/** Makes a table the one that an analysis opens with. */
export function handOver({ file, values }, analysis) {
  Object.assign(tableFor(analysis), { file, values }).save();
}

/** Form values, which are kept by option name, as the list that the server takes. */
export function listValues(values, options) {
  return options.flatMap(({ name, control }) => {
    const value = values[name];
    if (!value) {
      return [];
    }
    if (control === "file") {
      return [{ name, file: value }];
    }
    const texts = control === "lines" ? value.split("\n").filter((line) => line.trim()) : [value];
    return texts.map((text) => ({ name, text }));
  });
}
