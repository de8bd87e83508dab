// The calls to the server. Each throws a Problem that can be shown as it is.

export class Problem extends Error {
  constructor({ message, option = null, place = null }) {
    super(message);
    this.option = option;
    this.place = place;
  }
}

const unreachable = () => new Problem({ message: "popeco is not running. Start it again with: popeco serve" });

async function send(route, request) {
  let response;
  try {
    response = await fetch(`api/${route}`, request);
  } catch (error) {
    throw error.name === "AbortError" ? error : unreachable();
  }
  if (!response.ok) {
    throw new Problem(await response.json());
  }
  return response;
}

const post = (route, message, signal) => send(route, { method: "POST", body: JSON.stringify(message), signal });

export const catalog = await (await send("catalog")).json();

/** Hands a file or pasted text to the server, and gives the reference by which jobs name it. */
export async function upload(blob, name) {
  if (blob.size > catalog.largestFile) {
    const limit = catalog.largestFile / 1e6;
    const message = `${name} is over ${limit} MB, the most that the page takes. The command line reads larger files.`;
    throw new Problem({ message });
  }
  const response = await send("files", { method: "POST", body: blob });
  return { id: await response.json(), name };
}

export async function preview(job, mark, signal) {
  return (await post("preview", { job, mark }, signal)).json();
}

/** The names of the options that the job's other values rule out. */
export async function unused(job, signal) {
  return (await post("unused", job, signal)).json();
}

export async function output(job, wanted) {
  return (await post("output", { job, output: wanted })).blob();
}

/** Runs a job. The answer comes a line at a time: progress, and then the report or a problem. */
export async function run(job, onProgress, signal) {
  const reader = (await post("run", job, signal)).body.pipeThrough(new TextDecoderStream()).getReader();
  let pending = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = pending + lines[0];
    pending = lines.pop();
    for (const news of lines.map((line) => JSON.parse(line))) {
      if (news.problem) {
        throw new Problem(news.problem);
      }
      if (news.html) {
        return news;
      }
      onProgress(news.progress);
    }
  }
  throw unreachable();
}
