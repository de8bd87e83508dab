// The view of one analysis. Every change to the table or the form works the report out again.

import * as api from "./api.js";
import { button, element } from "./dom.js";
import { Form } from "./form.js";
import { addressOf, exampleAddressOf } from "./links.js";
import { handOver, listValues, remember, tableFor } from "./memory.js";
import { ReportPanel } from "./report-panel.js";
import { TablePanel } from "./table-panel.js";
import { withLabels } from "./wording.js";

/** A slider's next position waits this long for the run before it, so that dragging keeps redrawing. */
const longestWait = 1500;

export function workspaceView(analysis, isExample, leaving) {
  return new Workspace(analysis, isExample, leaving).view();
}

function exampleValues(analysis) {
  return Object.fromEntries(analysis.example.values.map(({ name, text, file }) => [name, file ?? (text || "yes")]));
}

class Workspace {
  #running = null;
  #isStale = false;

  constructor(analysis, isExample, leaving) {
    this.analysis = analysis;
    this.isExample = isExample;
    const key = analysis.name + (isExample ? " example" : "");
    const startsFromExample = isExample || !analysis.example.file;
    this.entered = remember(key, { values: startsFromExample ? exampleValues(analysis) : {} });
    this.tableState = analysis.forms.length === 0 ? { file: null, values: {} }
      : isExample ? remember(`${key} table`, { file: analysis.example.file, values: {} })
      : tableFor(analysis);

    this.table = new TablePanel(this.tableState, {
      leaving,
      title: analysis.isFileOptional ? "Your table, if you have one" : "Your table",
      layouts: analysis.forms,
      isExample,
      onChange: () => this.#tableChanged(),
    });
    this.form = new Form(analysis, this.entered, (isDragging) => this.update(isDragging));
    this.report = new ReportPanel(() => this.cancel());
    leaving.addEventListener("abort", () => this.#running?.abort());
  }

  view() {
    const { analysis, isExample } = this;
    this.update();
    return element("div", { class: "workspace" },
      element("div", { class: "introduction" },
        element("p", { class: "trail" },
          element("a", { href: "#/" }, "← All questions"),
          element("code", {}, analysis.name),
          this.#otherMode()),
        element("h1", { tabindex: -1 }, analysis.question),
        element("p", { class: "hint" }, withLabels(analysis.guidance)),
        (isExample || analysis.forms.length === 0) && element("p", { class: "example" }, "Example: ", analysis.example.description)),
      element("form", { class: "inputs", "aria-label": "Table and options", autocomplete: "off", onsubmit: (event) => this.#submit(event) },
        analysis.forms.length > 0 && this.table.source,
        this.form.element,
        element("div", { class: "actions" },
          element("button", { class: "primary" }, "Analyse"),
          button("Reset the options", () => this.#reset()))),
      element("div", { class: "outputs" }, this.table.preview, this.report.element));
  }

  async update(isDragging = false) {
    if (isDragging && this.#running && performance.now() - this.#running.started < longestWait) {
      this.#isStale = true;
      return;
    }
    this.#running?.abort();
    const running = (this.#running = Object.assign(new AbortController(), { started: performance.now() }));
    this.#isStale = false;
    try {
      await this.#analyse(running.signal);
    } catch (error) {
      if (!running.signal.aborted) {
        await this.#showProblem(error, running.signal);
      }
    }
    if (this.#running === running) {
      this.#running = null;
      if (this.#isStale && !running.signal.aborted) {
        this.update();
      }
    }
  }

  cancel() {
    this.#running?.abort();
    this.report.showMessage("Cancelled. Choose Analyse to start again.");
  }

  async #analyse(signal) {
    const { analysis, tableState } = this;
    this.report.showWorking();
    this.form.showProblem(null);
    const preview = await this.table.refresh(this.#job(), null, signal);
    signal.throwIfAborted();
    this.form.setTable(preview, Boolean(tableState.file));
    if (!preview && (tableState.file || (analysis.forms.length > 0 && !analysis.isFileOptional))) {
      this.report.showMessage(tableState.file ? "The table cannot be read yet: see above." : "The report will appear here once there is a table.");
      return;
    }
    const job = this.#job();
    this.report.show(await api.run(job, (share) => this.report.showProgress(share), signal), job);
  }

  async #showProblem(problem, signal) {
    this.form.showProblem(problem);
    this.report.showProblem(withLabels(problem.message));
    if (problem.place) {
      await this.table.refresh(this.#job(), problem.place, signal);
    }
  }

  /** The user's own table must not be analysed with the example's options, so it leaves the example. */
  #tableChanged() {
    const { analysis, tableState } = this;
    if (!this.isExample || tableState.file?.id === analysis.example.file?.id) {
      this.update();
      return;
    }
    if (tableState.file) {
      handOver(tableState, analysis);
    }
    Object.assign(tableState, { file: analysis.example.file, values: {} }).save();
    location.hash = addressOf(analysis.name);
  }

  #job() {
    const { file, values } = this.tableState;
    const options = this.analysis.options.filter((option) => file || !option.needsFile);
    const reading = file ? listValues(values, api.catalog.reading) : [];
    return { analysis: this.analysis.name, file, values: [...listValues(this.entered.values, options), ...reading] };
  }

  #otherMode() {
    const { name, forms } = this.analysis;
    return forms.length > 0 && (this.isExample
      ? element("a", { href: addressOf(name) }, "Use my own data")
      : element("a", { href: exampleAddressOf(name) }, "Try the example"));
  }

  #submit(event) {
    event.preventDefault();
    this.update();
  }

  #reset() {
    this.entered.values = this.isExample || !this.analysis.example.file ? exampleValues(this.analysis) : {};
    this.entered.save();
    this.form.draw();
    this.update();
  }
}
