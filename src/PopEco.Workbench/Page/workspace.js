// The view of one analysis. Every change to the table or the form works the report out again.

import * as api from "./api.js";
import { button, element } from "./dom.js";
import { Form } from "./form.js";
import { addressOf, exampleAddressOf } from "./links.js";
import { handOver, listValues, remember, tableFor } from "./memory.js";
import { ReportPanel } from "./report-panel.js";
import { TablePanel } from "./table-panel.js";
import { optionsNamedIn, withLabels } from "./wording.js";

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
  #unused = [];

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
    const isModel = !analysis.example.file;
    const source = analysis.forms.length > 0 && this.table.source;
    const onsubmit = (event) => this.#submit(event);
    this.update();
    return element("div", { class: "workspace" },
      element("div", { class: "introduction" },
        element("p", { class: "trail" },
          element("a", { href: "#/" }, "← All questions"),
          element("code", {}, analysis.name),
          this.#otherMode()),
        element("h1", { tabindex: -1 }, analysis.question),
        element("p", { class: "hint" }, withLabels(analysis.guidance)),
        (isExample || isModel) && element("p", { class: "example" },
          isModel ? "The starting values: " : "Example: ", analysis.example.description)),
      element("form", { class: "inputs", "aria-label": "Table and options", autocomplete: "off", onsubmit },
        isModel ? [this.form.element, source] : [source, this.form.element],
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
    this.#unused = await api.unused(this.#job([]), signal);
    this.form.setTable(preview, Boolean(tableState.file));
    this.form.hide(this.#unused);
    if (!preview && (tableState.file || (analysis.forms.length > 0 && !analysis.isFileOptional))) {
      const problem = this.table.problem;
      if (problem) {
        this.report.showProblem(`The table cannot be read yet. ${problem}`);
      } else {
        this.report.showMessage("The report will appear here once there is a table.");
      }
      return;
    }
    const job = this.#job();
    this.report.show(await api.run(job, (share) => this.report.showProgress(share), signal), job);
  }

  async #showProblem(problem, signal) {
    if (problem.option && !this.tableState.file && !Object.values(this.entered.values).some(Boolean)) {
      this.report.showMessage(withLabels(problem.message)); // Nothing is entered yet, so nothing is wrong.
      return;
    }
    this.form.showProblem(problem);
    const names = new Set([problem.option, ...optionsNamedIn(problem.message)]);
    const fields = [...names].map((name) => this.form.fieldOf(name) ?? this.table.fieldOf(name));
    this.report.showProblem(withLabels(problem.message), fields.filter(Boolean));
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

  #job(unused = this.#unused) {
    const { file, values } = this.tableState;
    const options = this.analysis.options
      .filter(({ name, needsFile }) => (file || !needsFile) && !unused.includes(name));
    const reading = file ? listValues(values, api.catalog.reading) : [];
    return { analysis: this.analysis.name, file, values: [...listValues(this.entered.values, options), ...reading] };
  }

  #otherMode() {
    const { name, example } = this.analysis;
    return example.file && (this.isExample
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
