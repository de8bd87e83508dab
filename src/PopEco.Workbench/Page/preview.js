// A table as it was read, with any faulty cell marked and the analyses that fit it.

import { catalog } from "./api.js";
import { element } from "./dom.js";
import { addressOf } from "./links.js";
import { handOver } from "./memory.js";

const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export function previewOf(preview, analysisName, table) {
  const shown = preview.columns.filter((column) => column.isShown);
  const isPart = preview.rows.length < preview.rowCount || shown.length < preview.columns.length;
  const size = `${counted(preview.rowCount, "row")}, ${counted(preview.columns.length, "column")}`;
  return element("details", { open: true, class: "panel" },
    element("summary", {}, `The table as read: ${size}`),
    element("p", { class: "hint" }, preview.layout, isPart && ". Only its start is shown here"),
    preview.warnings.map((warning) => element("p", { class: "caution" }, warning)),
    element("div", { class: "cells", tabindex: 0, role: "group", "aria-label": "The cells of the table" },
      element("table", {},
        element("thead", {}, element("tr", {},
          element("th", { scope: "col" }, "Row"),
          shown.map((column) => element("th", { scope: "col", class: column.kind },
            column.header, element("small", {}, column.kind))))),
        element("tbody", {}, preview.rows.map((row) => rowOf(row, shown))))),
    fitting(preview.fitting.filter((name) => name !== analysisName), analysisName, table));
}

/** Scrolls the table, and not the page, to its faulty cell. */
export function revealMark(container) {
  const marked = container.querySelector(".marked");
  marked?.closest(".cells").scrollTo(marked.offsetLeft - 150, marked.offsetTop - 90);
}

function rowOf(row, columns) {
  const cells = row.cells.map((text, index) => index === row.marked
    ? element("td", { class: `${columns[index].kind} marked` },
      text, element("span", { class: "unseen" }, " (the cell at fault)"))
    : element("td", { class: columns[index].kind }, text));
  return element("tr", {}, element("th", { scope: "row" }, `${row.number}`), cells);
}

function fitting(names, analysisName, table) {
  const analyses = catalog.topics
    .flatMap((topic) => topic.analyses)
    .filter((analysis) => names.includes(analysis.name));
  if (analyses.length === 0) {
    return !analysisName && element("p", { class: "hint" },
      "The headers suggest no analysis. Choose a question below, and pick its columns there.");
  }
  const links = analyses.map((analysis) => element("li", {}, element("a",
    { href: addressOf(analysis.name), title: analysis.question, onclick: () => handOver(table, analysis) },
    analysisName ? analysis.name : analysis.question)));
  return element("div", { class: analysisName ? "fitting brief" : "fitting" },
    element("strong", {}, analysisName ? "Also fits:" : "Questions that these columns fit"),
    element("ul", {}, links));
}
