// Requests to cwgen/web/routes.py. A refusal becomes an Error with the server's words.
import { keepFile, keptFile } from "./store.js";

/** The server does not answer, or stopped in the middle of an answer. */
export class Unreachable extends Error {
  message = "The designer has stopped. Run cwgen serve again: all that you type meanwhile is kept.";
}

/** It has the server's `findings`, and the ids of dropped files that are `missing` there. */
const refusal = ({ error, findings = [], missing }) => Object.assign(new Error(error), { findings, missing });

function unreachable(error) {
  throw error.name === "AbortError" ? error : new Unreachable();
}

async function send(path, options) {
  const response = await fetch(path, options).catch(unreachable);
  if (!response.ok) throw refusal(await response.json().catch(() => ({ error: response.statusText })));
  return response;
}

export const get = async (path) => (await send(path)).json();

/** The server says what `kind` of file it is. One that it keeps, by its `id`, is kept here too. */
export async function upload(file, signal) {
  const taken = await (await send(`api/file?name=${encodeURIComponent(file.name)}`, { method: "POST", body: file, signal })).json();
  if (taken.id) await keepFile(taken.id, file);
  return taken;
}

/** A server that was restarted gets the dropped files again. One that is lost here too is left out, and asked for. */
async function post(path, body, signal, sentAgain = []) {
  try {
    return await send(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal });
  } catch (error) {
    if (!error.missing || error.missing.some((id) => sentAgain.includes(id))) throw error;
    const lost = [];
    for (const id of error.missing) {
      const file = await keptFile(id);
      if (!file || (await upload(file, signal)).id !== id) lost.push(id);
    }
    const files = Object.entries(body.draft?.files ?? {}).filter(([, id]) => !lost.includes(id));
    const draft = body.draft && { ...body.draft, files: Object.fromEntries(files) };
    return post(path, { ...body, draft }, signal, [...sentAgain, ...error.missing]);
  }
}

/** Runs a job, which sends a line of JSON for each step and then one for its outcome. */
export async function job(path, body, signal, onStep) {
  const lines = (await post(path, body, signal)).body.pipeThrough(new TextDecoderStream()).getReader();
  let unread = "";
  for (let chunk; !(chunk = await lines.read().catch(unreachable)).done; ) {
    const whole = (unread + chunk.value).split("\n");
    unread = whole.pop();
    for (const event of whole.map((line) => JSON.parse(line))) {
      if (event.error) throw refusal(event);
      if (!("step" in event)) return event;
      onStep(event.step);
    }
  }
  throw new Unreachable();
}
