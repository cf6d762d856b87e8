// What the page has to say beside the design: failures, what an edit took with it, and the recent designs.
import { element, find, once } from "./dom.js";
import { forgetDesign, recentDesigns } from "./store.js";

const AGES = [["day", 86400e3], ["hour", 3600e3], ["minute", 60e3]];

export function tell(message) {
  Object.assign(find("#notice"), { textContent: message, hidden: !message });
}

/** What a change of layout, or a dropped trace, had to drop. It stays until it is closed, or that change is undone. */
export class GaveWay {
  #after = null; // the state that the change was made in

  constructor(draft) {
    this.draft = draft;
    find("#gave-way .close").addEventListener("click", () => this.#show([]));
  }

  update({ gave_way: changes = [], edits }) {
    const { history } = this.draft.design;
    if (changes.length) this.#after = history.at(-1);
    if (changes.length || !history.includes(this.#after) || (edits.length && history.at(-1) === this.#after)) this.#show(changes);
  }

  #show(changes) {
    const item = ({ words, edit }) => {
      const click = once(({ target }) => {
        this.draft.edit([edit]);
        target.closest("li").remove();
      });
      return element("li", {}, words, edit && element("button", { "aria-label": `Put back ${words}`, click }, "put back"));
    };
    find("#gave-way ul").replaceChildren(...changes.map(item));
    find("#gave-way").hidden = !changes.length;
  }
}

/** The designs that were changed, and the one that is open. */
export function listRecent(openId, resume) {
  const card = (design) => {
    const title = design.state.values.name || design.state.filename;
    const forget = once(() => {
      if (!confirm(`Forget ${title}? Unless you have saved its TOML, it is gone.`)) return;
      forgetDesign(design.id);
      listRecent(openId, resume);
    });
    const about = `${design.id === openId ? "open now" : age(design.changedAt)} · ${design.state.filename}`;
    return element(
      "li",
      {},
      element("button", { id: design.id === openId && "resume", click: () => resume(design.id) }, element("b", {}, title), about),
      design.id !== openId && element("button", { class: "forget", "aria-label": `Forget ${title}`, click: forget }, "×"),
    );
  };
  const designs = recentDesigns().filter(({ id, changed }) => changed || id === openId);
  find("#recent").hidden = !designs.length;
  find("#recent ul").replaceChildren(...designs.map(card));
}

function age(time) {
  const past = Date.now() - time;
  const [unit, length] = AGES.find(([, own]) => past >= own) ?? [];
  return unit ? new Intl.RelativeTimeFormat("en").format(-Math.floor(past / length), unit) : "just now";
}
