// The report, with its progress and the ways to take it away.

import * as api from "./api.js";
import { button, element, fill, toast } from "./dom.js";
import { labelOf } from "./wording.js";

const hasDecimalComma = (0.5).toLocaleString().includes(",");

export class ReportPanel {
  #bar = element("progress", { "aria-label": "Progress" });
  #content = element("div");
  #status = element("p", { class: "unseen", role: "status" });

  constructor(onCancel) {
    this.working = element("div", { class: "working", hidden: true },
      "Working", this.#bar, button("Cancel", onCancel));
    this.element = element("section", { class: "result", "aria-label": "Report" },
      this.working, this.#status, this.#content);
  }

  /** The old report stays, dimmed and out of reach, so that the page does not jump. */
  showWorking() {
    this.element.setAttribute("aria-busy", "true");
    this.#content.inert = true;
  }

  showProgress(share) {
    this.working.hidden = false;
    if (share > 0 && share < 1) {
      this.#bar.value = share;
    } else {
      this.#bar.removeAttribute("value");
    }
  }

  showMessage(text) {
    this.#finish(text, element("p", { class: "waiting" }, text));
  }

  /** The fields that can mend a problem may be far down the form or folded away, so buttons lead to them. */
  showProblem(text, fields = []) {
    const ways = fields.map((field) => button(`Go to “${labelOf(field.name)}”`, field.focus));
    this.#finish(text, element("p", { class: "waiting problem" }, text, element("span", { class: "ways" }, ways)));
  }

  show({ html, command }, job) {
    const report = element("article", { class: "report" });
    report.innerHTML = html; // Written by the server, which escapes all of the user's text.
    for (const figure of report.querySelectorAll("figure")) {
      figure.after(figureTools(figure, job));
    }
    for (const table of report.querySelectorAll("[data-table]:not([data-table=''])")) {
      table.after(tableTools(table.dataset.table, job));
    }
    if (!job.file) {
      raiseFirstFigure(report);
    }
    const tools = element("div", { class: "tools main" },
      download("Download the report", job, { format: "html" }),
      download("Excel workbook", job, { format: "xlsx" }),
      download("JSON", job, { format: "json" }),
      button("Copy the command",
        () => copy(command, "The command is copied. Run it in the folder that holds the file.")),
      report.querySelector(".sheet") && button("Print the field sheet", printSheet));
    this.#finish(report.querySelector(".answer")?.textContent ?? "", tools, report);
  }

  #finish(announcement, ...content) {
    this.working.hidden = true;
    this.element.setAttribute("aria-busy", "false");
    this.#status.textContent = announcement;
    this.#content.inert = false;
    fill(this.#content, content);
  }
}

/** Above or beside the answer, whose length varies, the figure keeps still while a slider moves. */
function raiseFirstFigure(report) {
  const [answer, figure] = [report.querySelector(".answer"), report.querySelector("figure")];
  if (answer && figure) {
    const picture = element("div", {}, figure, figure.nextElementSibling);
    const { width, height } = figure.querySelector("svg").viewBox.baseVal;
    const pair = element("div", { class: width > 2 * height ? "live" : "live side-by-side" });
    answer.replaceWith(pair);
    pair.append(picture, answer);
  }
}

function figureTools(figure, job) {
  const { chart, group } = figure.dataset;
  const title = figure.querySelector("b").textContent;
  const buttons = ["SVG", "PNG", "PDF"].map((kind) => {
    const wanted = { format: kind.toLowerCase(), chart, group: group ? Number(group) : null };
    return download(kind, job, wanted, `${kind} of ${title}`);
  });
  return element("div", { class: "tools" }, "Download", buttons);
}

function tableTools(table, job) {
  const cells = () => api.output(job, { format: "cells", table, hasDecimalComma }).then((blob) => blob.text());
  const copyCells = () => copy(cells(), "The whole table is copied, with every digit.");
  return element("div", { class: "tools" },
    button("Copy for Excel", copyCells, { "aria-label": `Copy for Excel: ${table}` }),
    download("CSV", job, { format: "csv", table }, `CSV of ${table}`));
}

function download(text, job, wanted, label) {
  const stem = [...job.analysis.split(" "), wanted.chart ?? wanted.table].filter(Boolean).join("-");
  return button(text, () => save(job, `${stem}.${wanted.format}`, wanted), { "aria-label": label });
}

function printSheet() {
  document.body.classList.add("sheet-only");
  addEventListener("afterprint", () => document.body.classList.remove("sheet-only"), { once: true });
  print();
}

async function save(job, name, wanted) {
  try {
    const address = URL.createObjectURL(await api.output(job, wanted));
    element("a", { href: address, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60_000);
  } catch (problem) {
    toast(problem.message);
  }
}

/** Safari allows a copy only during the click, so the clipboard is handed the promise of the text. */
async function copy(text, confirmation) {
  const blob = Promise.resolve(text).then((ready) => new Blob([ready], { type: "text/plain" }));
  try {
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    toast(confirmation);
  } catch (error) {
    toast(`Nothing was copied: ${error.message}`);
  }
}
