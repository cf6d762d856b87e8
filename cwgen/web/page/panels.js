// Where the tools stand: the studies under the crank, and the bench's jobs on a screen of their own.
import { element, find } from "./dom.js";
import { titleOf } from "./field.js";
import { ToolPanel } from "./tool.js";

/** A row of tabs, each with a tool that is made and worked out when it is first opened. */
class Tabs {
  current = null;
  #panels = new Map();

  constructor(tools, nav, holder, make) {
    Object.assign(this, { tools, nav, holder, make });
    nav.append(...tools.map(({ name, title, question }) => element("button", { "data-tab": name, title: question, "aria-pressed": "false" }, title)));
    nav.addEventListener("click", ({ target }) => "tab" in target.dataset && this.open(target.dataset.tab));
  }

  open(name) {
    const tool = this.tools.find((own) => own.name === name);
    this.current?.cancel();
    if (tool && !this.#panels.has(name)) this.#panels.set(name, this.make(tool));
    this.current = this.#panels.get(name) ?? null;
    for (const tab of this.nav.querySelectorAll("[data-tab]")) tab.setAttribute("aria-pressed", tab.dataset.tab === name);
    this.holder.replaceChildren(...(tool ? [element("h2", {}, tool.question), this.current.root] : []));
    this.current?.run();
  }
}

export class Studies extends Tabs {
  /** `onScene(scene)` is given what the 3D view is to show for the study, or null for the design. */
  constructor(tools, draft, { reveal, onFix, onScene }) {
    const settings = (table) => element("button", { type: "button", click: () => reveal(table) }, `${titleOf(table)} settings`);
    const onOutcome = (done) => onScene(done?.scene ?? null);
    const make = (tool) => new ToolPanel(tool, draft, { onFix, onOutcome, buttons: tool.tables.map(settings) });
    super(tools.filter(({ place }) => place === "study"), find("#studies"), find("#study"), make);
    this.onScene = onScene;
  }

  open(name) {
    super.open(name);
    find("#bench").classList.toggle("studying", Boolean(this.current));
    this.onScene(null);
  }
}

export class Jobs extends Tabs {
  constructor(tools, draft) {
    const printing = () => element("button", { type: "button", class: "print", click: () => print() }, "Print the job card");
    const make = (tool) => new ToolPanel(tool, draft, { buttons: [printing()] });
    super(tools.filter(({ place }) => place === "bench"), find("#jobs"), find("#job"), make);
    addEventListener("beforeprint", () => this.holder.querySelectorAll(".fold").forEach((fold) => (fold.open = true)));
  }

  open(name) {
    super.open(name);
    find("#card-title").textContent = `${this.current.tool.title} · ${new Date().toLocaleDateString()}`;
    history.replaceState(null, "", `#${name}`);
  }
}
