// Shows the view that the address names: #/ for the questions, #/life/table and #/life/table/example for an analysis.

import { catalog } from "./api.js";
import { fill } from "./dom.js";
import { homeView } from "./home.js";
import { workspaceView } from "./workspace.js";

const analyses = catalog.topics.flatMap((topic) => topic.analyses);
let leaving = new AbortController();

function show() {
  leaving.abort();
  leaving = new AbortController();
  const [, topic, name, mode] = location.hash.split("/");
  const analysis = analyses.find((candidate) => candidate.name === `${topic} ${name}`);
  const view = analysis ? workspaceView(analysis, mode === "example", leaving.signal) : homeView(leaving.signal);
  fill(document.getElementById("view"), view);
  document.title = analysis ? `${analysis.name} · popeco` : "popeco";
}

addEventListener("hashchange", () => {
  show();
  scrollTo(0, 0);
  document.querySelector("h1").focus();
});
show();
