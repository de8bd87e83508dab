// Controls that pick one column of the table, or several.

import { listControl } from "./controls.js";
import { element } from "./dom.js";

/** No header holds a line break, so this entry cannot be mistaken for one. */
const several = "\n";

export function columnControl(option, binding, extraEntries = []) {
  const entries = [...binding.headers.map((header) => [header, header]), ...extraEntries];
  return listControl(binding, entries, "None chosen", (header) => `${header} (found in the table)`);
}

export function columnsControl(option, binding) {
  const { headers } = binding;
  const chosen = headersIn(binding.value, headers);
  const checklist = element("div", {
    class: "checklist",
    role: "group",
    "aria-label": `Columns for ${option.name}`,
    hidden: chosen.length < 2,
  });
  const showChecklist = () => {
    checklist.hidden = false;
    if (!checklist.firstChild) {
      checklist.append(...checkboxes(headers, chosen, (ticked) => binding.set(textOf(ticked, headers))));
    }
  };
  const set = (value) => {
    checklist.hidden = true;
    if (value === several) {
      showChecklist();
    }
    const ticked = headers.filter((_, index) => checklist.querySelectorAll("input")[index]?.checked);
    binding.set(value === several ? textOf(ticked, headers) : value);
  };
  if (chosen.length > 1) {
    showChecklist();
  }
  const value = chosen.length > 1 ? several : binding.value;
  const list = columnControl(option, { ...binding, value, set }, [[several, "Several columns …"]]);
  return { ...list, element: [list.element, checklist] };
}

/** Shift and a click ticks the whole run from the box clicked before. */
function checkboxes(headers, chosen, onChange) {
  let previous = null;
  const boxes = headers.map((header, index) => element("input", {
    type: "checkbox",
    checked: chosen.includes(header),
    onclick: (event) => {
      const from = event.shiftKey && previous !== null ? previous : index;
      for (const box of boxes.slice(Math.min(from, index), Math.max(from, index) + 1)) {
        box.checked = event.target.checked;
      }
      previous = index;
      onChange(headers.filter((_, position) => boxes[position].checked));
    },
  }));
  return boxes.map((box, index) => element("label", {}, box, headers[index]));
}

function headersIn(text, headers) {
  if (!text || headers.includes(text)) {
    return text ? [text] : [];
  }
  return text.split(",").flatMap((item) => {
    const [first, last = first] = headers.includes(item) ? [item] : item.split("..");
    return headers.slice(headers.indexOf(first), headers.indexOf(last) + 1);
  });
}

function textOf(ticked, headers) {
  const span = headers.indexOf(ticked.at(-1)) - headers.indexOf(ticked[0]) + 1;
  const isLongRun = ticked.length > 3 && span === ticked.length;
  const isPlain = !/,|\.\./.test(`${ticked[0]} ${ticked.at(-1)}`);
  return isLongRun && isPlain ? `${ticked[0]}..${ticked.at(-1)}` : ticked.join(",");
}
