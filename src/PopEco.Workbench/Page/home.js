// The first view: every analysis under its topic's question, a search, and a place to start from a sheet.

import { catalog } from "./api.js";
import { button, element, fill } from "./dom.js";
import { addressOf, exampleAddressOf } from "./links.js";
import { ownTable, remember } from "./memory.js";
import { TablePanel } from "./table-panel.js";

const plain = (text) => text.normalize("NFKD").toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ");

export function homeView(leaving) {
  const search = remember("search", { text: "" });
  const topics = element("div", { class: "topics" });
  const shortcuts = element("nav", { class: "tools shortcuts", "aria-label": "Topics" });
  const found = element("p", { class: "hint", role: "status" });
  const list = () => {
    const cards = catalog.topics.map((topic) => topicCard(topic, search.text)).filter(Boolean);
    fill(topics, cards);
    fill(shortcuts, !search.text.trim() && cards.map(shortcutTo));
    found.textContent = cards.length > 0 ? "" : "No analysis matches that. Try an author's name, or fewer words.";
  };
  const searchBox = element("input", {
    id: "search",
    type: "search",
    value: search.text,
    placeholder: "Schnabel, Taylor, life table, harvest …",
    oninput: (event) => {
      search.text = event.target.value;
      search.save();
      list();
    },
  });
  const onChange = () => table.refresh();
  const table = new TablePanel(ownTable(), { leaving, title: "Or start from your sheet", onChange });
  list();
  table.refresh();

  return element("div", { class: "home" },
    element("div", { class: "opening" },
      element("div", {},
        element("h1", { tabindex: -1 }, "What do you want to know?"),
        element("p", { class: "lead" },
          "Choose a question, give it your sheet, and read the answer with its interval, checks and figures. ",
          "Every analysis has an example to try first."),
        element("label", { for: "search" }, "Search for a method"),
        searchBox,
        found),
      table.source),
    table.preview,
    shortcuts,
    topics);
}

function shortcutTo(card) {
  const heading = card.querySelector("h2");
  return button(heading.textContent, () => {
    card.scrollIntoView();
    card.querySelector("a").focus();
  });
}

function topicCard(topic, query) {
  const words = plain(query).split(" ").filter(Boolean);
  const matching = topic.analyses.filter((analysis) => {
    const optionNames = analysis.options.filter((option) => !option.isRare).map((option) => option.name);
    const text = plain(["", analysis.name, analysis.question, ...analysis.keywords, ...optionNames].join(" "));
    return words.every((word) => text.includes(` ${word}`));
  });
  return matching.length > 0 && element("section", { class: "topic" },
    element("h2", {}, topic.question),
    element("ul", {}, matching.map((analysis) => element("li", {},
      element("a", { href: addressOf(analysis.name) }, analysis.question),
      element("span", { class: "hint" },
        element("code", {}, analysis.name),
        element("a", { href: exampleAddressOf(analysis.name), "aria-label": `Try the example of ${analysis.name}` },
          "Try the example"))))));
}
