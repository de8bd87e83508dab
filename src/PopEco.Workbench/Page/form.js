// The options of an analysis, drawn from its declaration.

import { element, fill } from "./dom.js";
import { field } from "./fields.js";
import { labelOf } from "./wording.js";

const isColumn = (option) => option.control === "column" || option.control === "columns";

export class Form {
  #fields = [];
  #headers = null;
  #hasFile = null;
  #setAside = element("p", { class: "hint set-aside", role: "status" });

  element = element("div", { class: "options" });

  constructor(analysis, entered, onChange) {
    this.options = analysis.options;
    this.runsOnValues = analysis.forms.length === 0 || analysis.isFileOptional;
    this.entered = entered;
    this.onChange = onChange;
  }

  /** Offers the table's columns. The form is drawn afresh only when they change, so that it keeps the focus. */
  setTable(preview, hasFile) {
    const headers = preview?.columns.map((column) => column.header) ?? null;
    if (hasFile !== this.#hasFile || JSON.stringify(headers) !== JSON.stringify(this.#headers)) {
      this.#headers = headers;
      this.#hasFile = hasFile;
      this.#forgetAbsentColumns();
      this.draw();
    }
    for (const made of this.#fields.filter(isColumn)) {
      made.suggest(preview?.guesses.find((guess) => guess.name === made.name)?.text);
    }
  }

  draw() {
    const context = {
      headers: this.#headers ?? [],
      hasSliders: this.runsOnValues && !this.#hasFile,
      changed: (isDragging) => {
        this.entered.save();
        this.onChange(isDragging);
      },
    };
    const offered = this.options.filter((option) => this.#headers || !option.needsFile);
    this.#fields = offered.map((option) => field(option, this.entered.values, context));

    const [rare, usual] = [true, false].map((isRare) => this.#fields.filter((made) => made.isRare === isRare));
    const isRareUsed = rare.some((made) => this.entered.values[made.name]);
    fill(this.element,
      section("Columns", usual.filter(isColumn)),
      section("Values", usual.filter((made) => !isColumn(made))),
      this.#setAside,
      element("details", { class: "panel", open: isRareUsed }, element("summary", {}, "More options"), list(rare)));
  }

  /** Hides the options that the others rule out, and names those whose values are thereby passed over. */
  hide(names) {
    for (const made of this.#fields) {
      made.element.hidden = names.includes(made.name);
    }
    const labels = names.filter((name) => this.entered.values[name]).map(labelOf).join(", ");
    this.#setAside.textContent = labels && `Kept, but not used with these choices: ${labels}.`;
  }

  fieldOf(name) {
    return this.#fields.find((made) => made.name === name && !made.element.hidden);
  }

  showProblem(problem) {
    for (const made of this.#fields) {
      made.showProblem(problem?.option === made.name ? problem.message : "");
    }
  }

  #forgetAbsentColumns() {
    const { values } = this.entered;
    for (const { name } of this.#headers ? this.options.filter(isColumn) : []) {
      const isThere = (header) => this.#headers.includes(header);
      if (values[name] && !isThere(values[name]) && !values[name].split(/,|\.\./).every(isThere)) {
        delete values[name];
      }
    }
  }
}

const list = (fields) => element("div", { class: "fields" }, fields.map((made) => made.element));

const section = (title, fields) =>
  fields.length > 0 && element("section", { class: "panel" }, element("h2", {}, title), list(fields));
