// The report, with its progress and the ways to take it away.

import * as api from "./api.js";
import { button, element, fill, toast } from "./dom.js";

const hasDecimalComma = (0.5).toLocaleString().includes(",");

export class ReportPanel {
  #bar = element("progress", { "aria-label": "Progress" });
  #content = element("div");
  #status = element("p", { class: "unseen", role: "status" });

  constructor(onCancel) {
    this.working = element("div", { class: "working", hidden: true }, "Working", this.#bar, button("Cancel", onCancel));
    this.element = element("section", { class: "result", "aria-label": "Report" }, this.working, this.#status, this.#content);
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

  showProblem(text) {
    this.#finish(text, element("p", { class: "waiting problem" }, text));
  }

  show({ html, command }, job) {
    const report = element("article", { class: "report" });
    report.innerHTML = html; // Written by the server, which escapes all of the user's text.
    const stem = job.analysis.replace(" ", "-");
    const download = (text, name, wanted, label) => button(text, () => save(job, name, wanted), { "aria-label": label });
    for (const figure of report.querySelectorAll("figure")) {
      const { chart, group } = figure.dataset;
      const title = figure.querySelector("b").textContent;
      const buttons = ["svg", "png", "pdf"].map((format) => download(
        format.toUpperCase(), `${stem}-${chart}.${format}`, { format, chart, group: group ? Number(group) : null }, `${format.toUpperCase()} of ${title}`));
      figure.after(element("div", { class: "tools" }, "Download", buttons));
    }
    for (const shown of report.querySelectorAll("[data-table]:not([data-table=''])")) {
      const { table } = shown.dataset;
      const cells = () => api.output(job, { format: "cells", table, hasDecimalComma }).then((blob) => blob.text());
      shown.after(element("div", { class: "tools" },
        button("Copy for Excel", () => copy(cells(), "The whole table is copied, with every digit."), { "aria-label": `Copy for Excel: ${table}` }),
        download("CSV", `${stem}-${table}.csv`, { format: "csv", table }, `CSV of ${table}`)));
    }
    const tools = element("div", { class: "tools main" },
      download("Download the report", `${stem}.html`, { format: "html" }),
      download("Excel workbook", `${stem}.xlsx`, { format: "xlsx" }),
      download("JSON", `${stem}.json`, { format: "json" }),
      button("Copy the command", () => copy(command, "The command is copied. Run it in the folder that holds the file.")));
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
