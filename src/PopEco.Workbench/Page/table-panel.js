// Where a table comes in, by file or by paste, with the settings that say how to read it.

import * as api from "./api.js";
import { button, element, fill } from "./dom.js";
import { field } from "./fields.js";
import { listValues } from "./memory.js";
import { previewOf, revealMark } from "./preview.js";
import { sentence, withLabels } from "./wording.js";

const encodings = ["UTF-8", "Shift_JIS", "EUC-JP", "windows-1252", "UTF-16"];
const typingPause = 300;

export class TablePanel {
  #problem = element("p", { class: "problem", role: "alert" });
  #chosen = element("p", { class: "chosen" });
  #settings = element("div", { class: "fields" });
  #reading = element("details", {}, element("summary", {}, "How the file is read"), this.#settings);
  #pasted;
  #drawnSettings;
  #drawnPreview;
  #latestUpload;

  /** The table as it was read; the view places it where there is room. */
  preview = element("div", { class: "preview" });

  constructor(state, { leaving, title, layouts = [], isExample = false, onChange }) {
    this.isExample = isExample;
    this.state = state;
    this.onChange = onChange;
    this.leaving = leaving;
    this.source = element("section", { class: "panel source" },
      element("h2", {}, title),
      layouts.length > 0 && element("ul", { class: "hint" }, layouts.map((layout) => element("li", {}, sentence(layout)))),
      this.#dropZone(),
      this.#chosen,
      this.#problem,
      this.#reading);
    this.#acceptDrops();
  }

  /** Reads the table again and shows it; null if there is none or it cannot be read. */
  async refresh(job = null, mark = null, signal = this.leaving) {
    const { file, values } = this.state;
    fill(this.#chosen, file && [element("strong", {}, file.name), button("Remove", () => this.#use(null), { class: "quiet" })]);
    this.#reading.hidden = !file;
    let preview = null;
    let problem = "";
    try {
      preview = file && (await api.preview(job ?? { file, values: listValues(values, api.catalog.reading) }, mark, signal));
    } catch (error) {
      problem = withLabels(error.message);
    }
    if (!signal.aborted) {
      this.#problem.textContent = problem;
      this.#reading.open ||= Boolean(problem);
      this.#drawSettings(preview);
      this.#drawPreview(preview, job?.analysis);
    }
    return preview;
  }

  #dropZone() {
    let timer;
    const chooser = element("input", {
      id: "table-file",
      type: "file",
      class: "unseen",
      onchange: () => {
        this.#take(chooser.files[0]);
        chooser.value = "";
      },
    });
    this.#pasted = element("textarea", {
      id: "table-cells",
      rows: 2,
      spellcheck: "false",
      placeholder: "… or paste cells from Excel, headers included",
      "aria-label": "Paste cells from Excel, headers included",
      oninput: () => {
        clearTimeout(timer);
        timer = setTimeout(() => this.#takeCells(this.#pasted.value), typingPause);
      },
    });
    return element("div", { class: "drop" },
      element("p", {}, chooser, element("label", { for: "table-file", class: "button" }, "Choose a file"), " or drop it here"),
      this.#pasted);
  }

  /** A file dropped anywhere is taken: the browser would otherwise leave the page to show it. */
  #acceptDrops() {
    const listen = (type, listener) => addEventListener(type, (event) => {
      if (event.dataTransfer.types.includes("Files")) {
        event.preventDefault();
        this.source.classList.toggle("receiving", type === "dragover");
        listener?.(event);
      }
    }, { signal: this.leaving });
    listen("dragover");
    listen("dragleave");
    listen("drop", (event) => this.source.isConnected && this.#take(event.dataTransfer.files[0]));
  }

  #take(file) {
    if (file) {
      this.#pasted.value = "";
      this.#upload(file, file.name);
    }
  }

  #takeCells(text) {
    return text.trim() ? this.#upload(new Blob([text]), "pasted.txt") : this.#use(null);
  }

  async #upload(blob, name) {
    const upload = (this.#latestUpload = api.upload(blob, name));
    try {
      const file = await upload;
      if (upload === this.#latestUpload) {
        this.#use(file);
      }
    } catch (error) {
      this.#problem.textContent = error.message;
    }
  }

  #use(file) {
    if (!file) {
      this.#pasted.value = "";
    }
    // A corrected copy of the same file keeps its settings.
    const values = file?.name === this.state.file?.name ? this.state.values : {};
    Object.assign(this.state, { file, values }).save();
    this.onChange();
  }

  #drawSettings(preview) {
    const sheets = preview?.sheets ?? [];
    const identity = JSON.stringify([this.state.file?.id, sheets]);
    if (identity !== this.#drawnSettings?.identity) {
      const changed = () => {
        this.state.save();
        this.onChange();
      };
      const lists = { encoding: encodings, sheet: sheets };
      const fields = api.catalog.reading.map((option) => {
        const choices = lists[option.name]?.map((word) => ({ word }));
        return field(choices?.length ? { ...option, control: "choice", choices } : option, this.state.values, { changed });
      });
      fill(this.#settings, fields.map((made) => made.element));
      this.#drawnSettings = { identity, fields };
    }
    for (const made of this.#drawnSettings.fields) {
      made.suggest(preview?.detected.find((value) => value.name === made.name)?.text);
    }
  }

  #drawPreview(preview, analysisName) {
    const identity = JSON.stringify({ ...preview, guesses: null });
    if (identity !== this.#drawnPreview) {
      this.#drawnPreview = identity;
      fill(this.preview, preview && previewOf(this.isExample ? { ...preview, fitting: [] } : preview, analysisName, this.state));
      revealMark(this.preview);
    }
  }
}
