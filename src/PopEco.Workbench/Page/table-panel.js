// Where a table comes in, by file or by paste, with the settings that say how to read it.

import * as api from "./api.js";
import { fileChooser } from "./controls.js";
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
  #sheet = element("div", { class: "fields" });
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
      layouts.length > 0 && element("ul", { class: "hint" },
        layouts.map((layout) => element("li", {}, withLabels(sentence(layout))))),
      this.#dropZone(),
      this.#chosen,
      this.#problem,
      this.#sheet,
      this.#reading);
    this.#acceptDrops();
  }

  get problem() {
    return this.#problem.textContent;
  }

  fieldOf(name) {
    return this.state.file && this.#drawnSettings?.fields.find((made) => made.name === name);
  }

  /** Reads the table again and shows it; null if there is none or it cannot be read. */
  async refresh(job = null, mark = null, signal = this.leaving) {
    const { file, values } = this.state;
    const remove = button("Remove", () => this.#use(null), { class: "quiet" });
    fill(this.#chosen, file && [element("strong", {}, file.name), remove]);
    this.#reading.hidden = !file;
    let preview = null;
    let problem = "";
    try {
      const asked = job ?? { file, values: listValues(values, api.catalog.reading) };
      preview = file && (await api.preview(asked, mark, signal));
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
      fileChooser({ id: "table-file" }, (file) => this.#take(file)),
      this.#pasted);
  }

  /** A file dropped anywhere is taken: the browser would otherwise leave the page to show it. */
  #acceptDrops() {
    const listen = (type, listener) => addEventListener(type, (event) => {
      if (event.dataTransfer.types.includes("Files")) {
        this.source.classList.toggle("receiving", type === "dragover" && !event.target.closest?.(".field .drop"));
        if (!event.defaultPrevented) {
          event.preventDefault();
          listener?.(event);
        }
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
    // A sheet that cannot be read must not take away the list from which to choose another.
    const isSameFile = this.#drawnSettings?.fileId === this.state.file?.id;
    const sheets = preview?.sheets ?? (isSameFile && this.#drawnSettings ? this.#drawnSettings.sheets : []);
    const identity = JSON.stringify([this.state.file?.id, sheets]);
    if (identity !== this.#drawnSettings?.identity) {
      const changed = () => {
        this.state.save();
        this.onChange();
      };
      const lists = { encoding: encodings, sheet: sheets };
      const fields = api.catalog.reading.map((option) => {
        const choices = lists[option.name]?.map((word) => ({ word }));
        const offered = choices?.length ? { ...option, control: "choice", choices } : option;
        return field(offered, this.state.values, { changed });
      });
      fill(this.#settings, fields.map((made) => made.element));
      // That there are other sheets must not go unseen, so their list comes out of the fold.
      fill(this.#sheet, sheets.length > 1 && fields.find((made) => made.name === "sheet").element);
      this.#drawnSettings = { identity, fields, sheets, fileId: this.state.file?.id };
    }
    for (const made of this.#drawnSettings.fields) {
      made.suggest(preview?.detected.find((value) => value.name === made.name)?.text);
    }
  }

  #drawPreview(preview, analysisName) {
    const identity = JSON.stringify({ ...preview, guesses: null });
    if (identity !== this.#drawnPreview) {
      this.#drawnPreview = identity;
      const shown = preview && this.isExample ? { ...preview, fitting: [] } : preview;
      fill(this.preview, shown && previewOf(shown, analysisName, this.state));
      revealMark(this.preview);
    }
  }
}
