// A box for each number of an option and, where no table is in use, a slider beside it.

import { whenTyped } from "./controls.js";
import { element } from "./dom.js";

const positions = 200;

/** With no number to start from, a slider covers this much of what is allowed. */
const [smallestGuess, largestGuess] = [0.01, 1000];

/** A decimal comma would split the number in two, and here it can mean nothing else. */
const withPoint = (text) => text.trim().replace(/^(-?\d+),(\d{1,2}|\d{4,})$|^(-?0),(\d{3})$/, "$1$3.$2$4");

export function numbersControl(option, binding) {
  const texts = binding.value.split(",");
  const defaults = (option.default ?? "").split(",");
  const pass = (isDragging) => {
    const typed = boxes.map((box) => withPoint(box.value));
    const whole = typed.some(Boolean) ? typed.map((text, index) => text || (defaults[index] ?? "")) : [];
    binding.set(whole.join(",").replace(/,$/, ""), isDragging);
  };
  const boxes = option.parts.map((part, index) => element("input", {
    ...(index === 0 ? binding.attributes : {}),
    ...whenTyped(() => pass(false)),
    type: "text",
    inputmode: part.range.minimum >= 0 && part.range.minimum !== null ? "decimal" : null,
    value: option.parts.length === 1 ? binding.value : texts[index],
    placeholder: defaults[index] || null,
    "aria-label": part.name ? `${option.name} ${part.name}` : null,
  }));
  const rows = option.parts.map((part, index) => element("div", { class: "number" },
    part.name && element("span", { class: "hint" }, part.name),
    boxes[index],
    binding.hasSliders && !option.isRare
      && slider(`${option.name} ${part.name}`, part.range, boxes[index], () => pass(true))));
  return { element: rows, suggest: (text) => (boxes[0].placeholder = text ? `${text} (detected)` : defaults[0]) };
}

/** It follows the box: a number typed there becomes the middle of its travel. */
function slider(name, range, box, onSlide) {
  let scale = null;
  const input = element("input", {
    type: "range",
    min: 0,
    max: positions,
    "aria-label": `Slider for ${name.trim()}`,
    oninput: () => {
      box.value = valueAt(scale, range, input.value / positions);
      input.classList.remove("unset");
      input.setAttribute("aria-valuetext", box.value);
      onSlide();
    },
  });
  const follow = () => {
    const value = Number.parseFloat(withPoint(box.value) || box.placeholder);
    const isSet = Number.isFinite(value);
    scale = isSet ? scaleAround(value, range) : wideScale(range);
    input.value = isSet ? Math.round(positions * shareOf(scale, value)) : 0;
    input.classList.toggle("unset", !isSet);
    input.setAttribute("aria-valuetext", isSet ? value : "not set");
  };
  box.addEventListener("input", follow);
  follow();
  return input;
}

/** A narrow range is crossed whole; otherwise the slider reaches a factor of ten either way, on a log scale. */
function scaleAround(value, { minimum, maximum }) {
  const [lowest, highest] = [minimum ?? -Infinity, maximum ?? Infinity];
  if (highest - lowest <= 100 && (value === 0 || Math.abs(value) > (highest - lowest) / 20)) {
    return { from: lowest, to: highest, isLog: false };
  }
  const reach = Math.max(1, 2 * Math.abs(value));
  return value > 0
    ? { from: Math.max(lowest, value / 10), to: Math.min(highest, value * 10), isLog: true }
    : { from: Math.max(lowest, value - reach), to: Math.min(highest, value + reach), isLog: false };
}

function wideScale({ minimum, maximum, isWhole }) {
  const [lowest, highest] = [minimum ?? -Infinity, maximum ?? Infinity];
  if (highest - lowest <= 100 || lowest < 0) {
    return scaleAround(0, { minimum, maximum });
  }
  return { from: Math.max(lowest, isWhole ? 1 : smallestGuess), to: Math.min(highest, largestGuess), isLog: true };
}

function shareOf({ from, to, isLog }, value) {
  return isLog ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
}

function valueAt({ from, to, isLog }, range, share) {
  const at = (place) => (isLog ? from * (to / from) ** place : from + place * (to - from));
  const rounded = (value) => (range.isWhole ? Math.round(value) : Number(value.toPrecision(3)));
  const value = rounded(at(share));
  const isExcluded = (range.excludesMinimum && value <= range.minimum)
    || (range.excludesMaximum && value >= range.maximum);
  return isExcluded ? rounded(at(Math.min(0.99, Math.max(0.01, share)))) : value;
}
