// One option as a field: its name, its control, its meaning, and room for a problem.

import { columnsControl, columnControl } from "./column-controls.js";
import { choiceControl, fileControl, linesControl, switchControl, textControl } from "./controls.js";
import { element } from "./dom.js";
import { numbersControl } from "./number-controls.js";
import { labelOf, sentence, withLabels } from "./wording.js";

// A control takes (option, binding) and gives { element, suggest? }.
const controls = {
  column: columnControl,
  columns: columnsControl,
  choice: choiceControl,
  switch: switchControl,
  file: fileControl,
  numbers: numbersControl,
  lines: linesControl,
  text: textControl,
};

/** A field that keeps its option's value in values[option.name], and calls context.changed when it changes. */
export function field(option, values, context) {
  const id = `option-${option.name}`;
  const problem = element("p", { class: "problem", id: `${id}-problem` });
  const binding = {
    ...context,
    value: values[option.name] ?? "",
    attributes: { id, "aria-describedby": `${id}-hint ${id}-problem`, "aria-required": option.isRequired && "true" },
    set: (value, isDragging = false) => {
      values[option.name] = value;
      context.changed(isDragging);
    },
  };
  const control = controls[option.control](option, binding);
  const made = element("div", { class: `field ${option.control}` },
    element("label", { for: id }, labelOf(option.name), option.isRequired && element("small", {}, " needed")),
    control.element,
    element("p", { class: "hint", id: `${id}-hint` }, withLabels(hintOf(option))),
    problem);

  return {
    ...option,
    element: made,
    focus() {
      made.closest("details")?.setAttribute("open", "");
      made.scrollIntoView({ block: "nearest" });
      made.querySelector(`#${id}`).focus();
    },
    suggest: (text) => control.suggest?.(text),
    showProblem(message) {
      problem.textContent = withLabels(message);
      made.querySelector(`#${id}`).setAttribute("aria-invalid", Boolean(message));
      if (message) {
        made.closest("details")?.setAttribute("open", "");
      }
    },
  };
}

function hintOf({ help, allowed, otherwise, default: usual }) {
  const absent = usual ? `Default ${usual}` : otherwise && `If left empty: ${otherwise}`;
  return [help, allowed, absent].filter(Boolean).map((part) => `${sentence(part)}.`).join(" ");
}
