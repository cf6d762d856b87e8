// The designer's page: it joins the form, the TOML, the results and the tools to one draft. It holds no physics.
import { element, find, sentence } from "./dom.js";
import { Draft } from "./draft.js";
import { Editor } from "./editor.js";
import { setting } from "./edits.js";
import { TYPING_PAUSE } from "./field.js";
import { Form } from "./form.js";
import { Builder, ModelDialog } from "./jobs.js";
import { GaveWay, listRecent, tell } from "./notices.js";
import { Jobs, Studies } from "./panels.js";
import { Results } from "./results.js";
import { get, upload } from "./server.js";
import { recall, remember, storedDesign } from "./store.js";

const setup = JSON.parse(find("#setup").textContent);
const lists = setup.fieldsets.filter(({ many }) => many).map(({ name }) => name);
const draft = new Draft(lists, { onChange: showState, onBusy: showBusy, onDrawings: drawAhead, onAnswer: showAnswer, onFailure: fail });
const form = new Form(setup, draft, choose);
const editor = new Editor((before, text) => {
  form.lastEdited = null;
  draft.write(before, text);
});
const results = new Results(draft);
const gaveWay = new GaveWay(draft);
const onFix = (edit) => form.fix(edit);
const studies = new Studies(setup.tools, draft, { reveal, onFix, onScene: (scene) => results.showScene(scene) });
const jobs = new Jobs(setup.tools, draft);
const builder = new Builder(draft, setup.started);
const models = new ModelDialog(setup.tools, draft, { onEngine: openImported, onCrank: (model) => use("crank.model", model) });

let last = {}; // the answer to the design as it stands
let studied = null; // the file and the units that the open study was last told of

function showState(replaced) {
  const { values, state, design } = draft;
  if (replaced) editor.show(state.text, false);
  form.show(values, { ...results.good?.assumed, ...last.suggested }, replaced);
  if (replaced || document.activeElement !== find("#name")) find("#name").value = values.name ?? "";
  document.title = `${draft.title} · cwgen`;
  find("#filename").textContent = state.filename;
  find("#undo").disabled = !design.history.length;
  find("#redo").disabled = !design.undone.length;
  find("#unstored").hidden = draft.stored;
  if (state.edits.length) document.body.dataset.settled = false;
  builder.refresh();
  results.showPin();
}

function showBusy(busy) {
  results.viewer.giveWay(busy);
  document.body.dataset.settled = !busy && !draft.state.edits.length;
}

/** Not after a refusal: the next design may well be refused too, and would flicker past. */
function drawAhead(drawings) {
  if (results.good && last.design) results.draw(drawings);
}

function fail(error) {
  results.show(null);
  find("#bench").classList.add("outdated");
  find("#notice").dataset.ofDraft = true;
  tell(error.message);
}

function showAnswer(answer, latest) {
  const fresh = !results.good;
  results.show(answer.design);
  if (!latest) return;
  last = answer;
  if (answer.edits.length || "ofDraft" in find("#notice").dataset) tell(answer.refused?.join(" ") ?? "");
  delete find("#notice").dataset.ofDraft;
  editor.show(answer.text, !fresh);
  if (answer.values) form.ask(answer.guessed);
  showState(false);
  gaveWay.update(answer);
  results.showFaults(form.blame(answer.findings), { atField: form.lastEdited, reveal, onFix });
  find("#build").disabled = find("#pin").disabled = !answer.design;
  const asked = JSON.stringify([answer.text, draft.state.files, draft.units]);
  if (asked !== studied) studies.current?.outdate();
  studied = asked;
  document.dispatchEvent(new CustomEvent("answered"));
}

/** Goes to a field or a table of the form; without one, to the TOML. */
function reveal(key) {
  showPane(key ? "form" : "file");
  if (key) form.reveal(key);
  else find("#file textarea").focus();
}

/** In a narrow window the panes take turns. */
function showPane(pane) {
  document.body.dataset.pane = pane;
  for (const tab of document.querySelectorAll(".panes button")) tab.setAttribute("aria-pressed", tab.dataset.pane === pane);
}

/** `screen` is start, bench for the design, or shop for the bench's jobs. */
function showScreen(screen) {
  document.body.dataset.screen = screen;
  if (screen !== "shop") history.replaceState(null, "", location.pathname);
  if (screen === "start") listRecent(draft.design?.id, resume);
  find("#back").hidden = !draft.design;
}

function showJob(name) {
  showScreen("shop");
  jobs.open(name);
}

function clear() {
  last = {};
  tell("");
  form.clear();
  results.clear();
  studies.open("");
  showScreen("bench");
  find("#find").focus({ preventScroll: true });
}

function open(file, edits) {
  clear();
  draft.open(file, edits);
}

function resume(id) {
  if (id === draft.design?.id) return showScreen("bench");
  clear();
  draft.resume(storedDesign(id));
}

function openImported(file, model) {
  open({ ...file, files: { [model.name]: model.id } }, [setting("crank.model", model.name)]);
  find("#remarks").replaceChildren(...file.remarks.map((remark) => element("p", {}, sentence(remark))));
}

const baseName = (path = "") => path.split(/[/\\]/).at(-1).toLowerCase();
const names = (key, { name }) => baseName(draft.values[key]) === baseName(name);

/** A file that the design already names is only handed to it. */
function use(key, file) {
  draft.edit(names(key, file) ? [] : [setting(key, file.name)], { dropped: { [file.name]: file.id } });
}

/** The `purpose` is check, import, a key that names a file, or nothing. */
function choose(purpose) {
  find("#chooser").dataset.purpose = purpose;
  find("#chooser").click();
}

async function take(file, purpose) {
  tell("");
  const { kind, id, draft: engine } = await upload(file);
  const dropped = { name: file.name, id };
  if (kind === "engine") return open(engine);
  if (kind === "trace" && !draft.design) throw new Error("A pressure trace belongs to an engine: open one first.");
  if (kind === "trace") {
    showScreen("bench");
    use("gas.trace", dropped);
    return studies.open("torque");
  }
  const designing = document.body.dataset.screen === "bench";
  if (designing) await draft.settled().catch(() => {});
  if (designing && (purpose === "crank.model" || names("crank.model", dropped))) return use("crank.model", dropped);
  models.open(dropped, designing || purpose === "check" ? "check" : "import", designing && Boolean(last.readable));
}

async function takeAll(files, purpose) {
  const isEngine = (file) => file.name.toLowerCase().endsWith(".toml");
  for (const file of files.sort((a, b) => isEngine(b) - isEngine(a))) {
    await take(file, purpose);
    if (draft.design) await draft.settled().catch(() => {});
  }
}

async function save() {
  const { text, filename, line_end: lineEnd } = await draft.settled().catch((error) => {
    find("#notice").dataset.ofDraft = true;
    throw new Error(`Not saved. ${error.message}`);
  });
  const href = URL.createObjectURL(new Blob([text.replaceAll("\n", lineEnd)], { type: "application/toml" }));
  element("a", { href, download: filename.replace(/(\.[^.]*)?$/, ".toml") }).click();
}

function setUnits(units) {
  find("#units").value = draft.units = units;
  remember("units", units);
  if (document.body.dataset.screen === "shop") jobs.current.outdate();
  if (!draft.design) return;
  showState(false);
  draft.refresh();
}

function on(selector, type, act) {
  for (const target of document.querySelectorAll(selector)) {
    target.addEventListener(type, (event) => (async () => act(target, event))().catch((error) => tell(error.message)));
  }
}

on("[data-template]", "click", async ({ dataset }) => open(await get(`api/template?name=${dataset.template}`)));
on("[data-job]", "click", ({ dataset }) => showJob(dataset.job));
on("#home", "click", () => {
  showScreen("start");
  find("#resume")?.focus();
});
on("#back", "click", () => showScreen("bench"));
on(".panes button", "click", ({ dataset }) => showPane(dataset.pane));
on("#name", "input", ({ value }) => draft.edit([setting("name", value)], { run: "name", pause: TYPING_PAUSE }));
on("#name", "blur", () => draft.endRun());
on("#undo", "click", () => draft.undo());
on("#redo", "click", () => draft.redo());
on("#pin", "click", () => draft.settled().then(() => draft.pin(draft.state)));
on("#unpin", "click", () => draft.pin(null));
on("#restore", "click", () => draft.goTo(draft.design.pinned));
on("#save", "click", save);
on("#build", "click", () => builder.build());
on("#last-build", "click", () => builder.reopen());
on("dialog .close", "click", (button) => button.closest("dialog").close());
on("#units", "change", ({ value }) => setUnits(value));
on("[data-choose]", "click", ({ dataset }) => choose(dataset.choose));
on("#chooser", "change", async (chooser) => {
  const files = [...chooser.files];
  await takeAll(files, chooser.dataset.purpose).finally(() => (chooser.value = ""));
});
on("html", "dragover", (_, event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  find("#dropping").hidden = false;
});
on("html", "dragleave", (_, event) => event.relatedTarget || (find("#dropping").hidden = true));
on("html", "drop", (_, event) => {
  const files = [...event.dataTransfer.files];
  if (files.length) event.preventDefault();
  find("#dropping").hidden = true;
  return takeAll(files);
});

/** A reload keeps this tab's design. The file on the command line is opened once, and other tabs then share it. */
function begin() {
  const job = setup.tools.find(({ name, place }) => place === "bench" && location.hash === `#${name}`);
  const first = recall("first");
  const isNew = setup.draft && (first?.started !== setup.started || !storedDesign(first.id));
  const own = storedDesign(recall("open", sessionStorage));
  const sameFile = JSON.stringify(first?.file) === JSON.stringify(setup.draft); // a restart on it keeps the work
  setUnits(recall("units") ?? "metric");
  if (own && (!isNew || sameFile)) resume(own.id);
  else if (isNew) open(setup.draft);
  else if (setup.draft) resume(first.id);
  else showScreen("start");
  if (isNew) remember("first", { started: setup.started, file: setup.draft, id: draft.design.id });
  if (job) showJob(job.name);
  builder.refresh();
  results.viewer.play(!matchMedia("(prefers-reduced-motion: reduce)").matches);
}

begin();
