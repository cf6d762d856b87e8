// The long jobs that have a dialog: building the design, and what is done with a dropped model.
import { Viewer } from "viewer";
import { element, find } from "./dom.js";
import { fileOf } from "./draft.js";
import { job } from "./server.js";
import { recall, remember } from "./store.js";
import { Progress, ToolPanel } from "./tool.js";

/** A build goes on when its dialog is closed, and the last one can be found again, also after a reload. */
export class Builder {
  #dialog = find("#building");
  #progress = new Progress();
  #built = null; // { title, time, file, html, started }

  /** `started` tells one run of the server from the next, which no longer has the files. */
  constructor(draft, started) {
    Object.assign(this, { draft, started });
    this.#dialog.append(this.#progress.root);
    find("form", this.#dialog).addEventListener("submit", (event) => {
      event.preventDefault();
      this.build();
    });
    const kept = recall("build", sessionStorage);
    if (kept?.started !== started) return;
    this.#built = kept;
    this.#progress.show(kept.html);
  }

  async build() {
    const extras = new FormData(find("form", this.#dialog)).getAll("extras");
    const built = { title: this.draft.title, time: Date.now(), started: this.started };
    this.#built = built;
    this.#progress.clear();
    this.reopen();
    const done = await this.#progress.run(async (signal, onStep) => {
      built.file = await this.draft.settled();
      return job("api/build", { draft: built.file, extras, units: this.draft.units }, signal, onStep);
    });
    if (!done) return;
    remember("build", { ...built, html: done.html }, sessionStorage);
    this.refresh();
    if (this.#dialog.open) find("a", this.#dialog).focus();
  }

  reopen() {
    this.refresh();
    if (!this.#dialog.open) this.#dialog.showModal();
  }

  /** The dialog names what it built, and says so if that is no longer the design on the page. */
  refresh() {
    find("#last-build").hidden = !this.#built;
    if (!this.#built) return;
    const { title, time, file } = this.#built;
    const state = this.draft.design?.state;
    find("h2", this.#dialog).textContent = `Build of ${title}, ${new Date(time).toLocaleTimeString([], { timeStyle: "short" })}`;
    const same = state && !state.edits.length && JSON.stringify(fileOf(state)) === JSON.stringify(file);
    const note = find(".superseded", this.#dialog);
    note.hidden = !file || same;
    note.textContent = `These files are of ${title} as it was then, not of the design that is open now.`;
  }
}

export class ModelDialog {
  #dialog = find("#checking");
  #viewer = null;
  #model = null; // { name, id }

  /** `onEngine(file, model)` opens the engine that was made from a model; `onCrank(model)` makes it the design's crank. */
  constructor(tools, draft, { onEngine, onCrank }) {
    const tool = (name) => tools.find((own) => own.name === name);
    const button = (words, click) => element("button", { type: "button", click }, words);
    this.asCrank = button("Put the design's weights on it", () => {
      this.#dialog.close();
      onCrank(this.#model);
    });
    const imported = (done) => {
      if (!done) return;
      this.#dialog.close();
      onEngine(done.draft, this.#model);
    };
    this.draft = draft;
    this.check = new ToolPanel(tool("check"), draft, { onOutcome: (done) => this.#draw(done), buttons: [this.asCrank, button("Make its engine", () => this.#run(this.import))] });
    this.import = new ToolPanel(tool("import"), draft, { onOutcome: imported, buttons: [button("Only check it", () => this.#run(this.check))] });
    this.#dialog.addEventListener("close", () => this.#dialog.open || this.#stop());
  }

  /** `purpose` is check or import. `withEngine` says whether the open design can lend its bobweights. */
  open(model, purpose, withEngine) {
    this.#model = model;
    this.check.withEngine.checked = withEngine;
    this.asCrank.hidden = !withEngine;
    for (const panel of [this.check, this.import]) panel.reset({});
    find("h2", this.#dialog).textContent = model.name;
    if (!this.#dialog.open) this.#dialog.showModal();
    this.#run(this[purpose]);
  }

  #run(panel) {
    this.#stop();
    this.#draw(null);
    panel.model = this.#model.id;
    find(".panel", this.#dialog).replaceChildren(panel.root);
    panel.run();
  }

  #stop() {
    for (const panel of [this.check, this.import]) panel.cancel();
  }

  #draw(done) {
    find("#checked").hidden = !done;
    if (done) (this.#viewer ??= new Viewer(find("#checked"))).show(done.scene, true);
  }
}
