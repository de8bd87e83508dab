// The plain controls: a choice, a switch, a second file and texts.

import { upload } from "./api.js";
import { button, element, toast } from "./dom.js";

const typingPause = 400;

/** A listener that passes on what is typed once the typing pauses, or at once when the box is left. */
export function whenTyped(pass) {
  let timer = null;
  const flush = () => {
    if (timer !== null) {
      clearTimeout(timer);
      timer = null;
      pass();
    }
  };
  return {
    oninput: () => {
      clearTimeout(timer);
      timer = setTimeout(flush, typingPause);
    },
    onchange: flush,
  };
}

/** A list whose first entry leaves the option alone, and says what then happens. */
export function listControl(binding, entries, restingText, suggestionText) {
  const resting = element("option", { value: "" }, restingText);
  const select = element("select", { ...binding.attributes, onchange: () => binding.set(select.value) },
    resting,
    entries.map(([value, text]) => element("option", { value, selected: value === binding.value }, text)));
  return { element: select, suggest: (text) => (resting.textContent = text ? suggestionText(text) : restingText) };
}

export function choiceControl(option, binding) {
  const describe = ({ word, meaning }) => (meaning ? `${word}: ${meaning}` : word);
  const usual = option.default ? `${option.default} (default)` : option.isRequired ? "Choose …" : "Automatic";
  const entries = option.choices.map((choice) => [choice.word, describe(choice)]);
  return listControl(binding, entries, usual, (text) => `${text} (detected)`);
}

export function switchControl(option, binding) {
  const onchange = (event) => binding.set(event.target.checked ? "yes" : "");
  const checked = Boolean(binding.value);
  return { element: element("input", { ...binding.attributes, type: "checkbox", checked, onchange }) };
}

export function fileControl(option, binding) {
  const name = element("strong");
  const chosen = element("p", { class: "chosen" }, name, button("Remove", () => use(""), { class: "quiet" }));
  const show = (file) => {
    chosen.hidden = !file;
    name.textContent = file?.name ?? "";
  };
  const use = (file) => {
    show(file);
    binding.set(file);
  };
  const take = (file) => upload(file, file.name).then(use, (problem) => toast(problem.message));
  const ondrop = (event) => {
    const [file] = event.dataTransfer.files;
    if (file) {
      event.preventDefault(); // This also tells the table's panel that the file is taken.
      take(file);
    }
  };
  show(binding.value);
  return { element: [element("div", { class: "drop", ondrop }, fileChooser(binding.attributes, take)), chosen] };
}

/** A button that asks for a file, and can be given the same one again after it is corrected. */
export function fileChooser(attributes, take) {
  const onchange = () => {
    const [file] = input.files;
    if (file) {
      take(file);
    }
    input.value = "";
  };
  const input = element("input", { ...attributes, type: "file", class: "unseen", onchange });
  return element("p", {}, element("label", { class: "button" }, input, "Choose a file"), " or drop it here");
}

export function textControl(option, binding) {
  const input = element("input", {
    ...binding.attributes,
    ...whenTyped(() => binding.set(input.value.trim())),
    type: "text",
    spellcheck: "false",
    value: binding.value,
    placeholder: option.default ?? option.placeholder,
  });
  return { element: input };
}

export function linesControl(option, binding) {
  const listeners = whenTyped(() => binding.set(box.value));
  const placeholder = `${option.placeholder}, one on each line`;
  const attributes = { ...binding.attributes, ...listeners, rows: 2, spellcheck: "false", placeholder };
  const box = element("textarea", attributes, binding.value);
  return { element: box };
}
