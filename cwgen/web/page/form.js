// The form: a fold for each table that the file has, and a button for each that it might have.
import { element, find } from "./dom.js";
import { Field, titleOf } from "./field.js";

/** "cylinder[2].parts.piston" is at ["cylinder", 1, "parts", "piston"]. */
const placeOf = (name) => name.split(/[.[\]]+/).filter(Boolean).map((step) => (/^\d+$/.test(step) ? step - 1 : step));

export class Form {
  #folds = new Map();
  #fields = new Map();
  #added = null;
  #culprit = null;
  lastEdited = null;

  constructor(fieldsets, draft) {
    Object.assign(this, { fieldsets, draft });
    find("#form").addEventListener("submit", (event) => event.preventDefault());
    find("#find").addEventListener("input", () => this.#filter());
  }

  clear() {
    this.#folds.clear();
    this.#fields.clear();
    this.lastEdited = null;
    find("#find").value = "";
    find("#tables").replaceChildren();
  }

  /** Sends what is typed but not yet sent. */
  flush() {
    for (const field of this.#fields.values()) field.flush();
  }

  show(values, assumed) {
    const present = this.fieldsets.flatMap((fieldset) => this.#names(fieldset, values).map((name) => [name, fieldset]));
    if (`${present.map(([name]) => name)}` !== `${[...this.#folds.keys()]}`) this.#arrange(present, values);
    for (const [name, field] of this.#fields) field.show(values[name], assumed[name], this.draft.settings.units === "inch");
  }

  /** A fault stands at the key that it names. An impossible design names remedies, so it stands at the change that led to it. */
  blame(faults) {
    const kind = faults.find(({ impossible }) => impossible)?.code;
    if (!faults.length || !this.lastEdited) this.#culprit = null;
    if (kind !== undefined && kind !== this.#culprit?.kind) this.#culprit = this.lastEdited && { kind, key: this.lastEdited };
    const known = (key) => this.#fields.has(key) || this.#folds.has(key);
    const placed = faults.map(({ key, message, impossible }) => ({
      message,
      key: [impossible && this.#culprit?.key, key, this.lastEdited].find(known),
    }));
    const about = (name) => placed.filter(({ key }) => key === name).map(({ message }) => message);
    for (const [name, field] of this.#fields) field.blame(about(name));
    for (const [name, fold] of this.#folds) {
      const [own, words] = [find(".fault", fold), about(name).join(" ")];
      if (own.textContent !== words) own.textContent = words;
      if (placed.some(({ key }) => key?.split(".")[0] === name)) fold.open = true;
    }
    return placed;
  }

  reveal(name) {
    (this.#fields.get(name)?.input ?? this.#folds.get(name)?.firstChild)?.focus();
  }

  #names({ name, many, optional }, values) {
    if (many) return Object.keys(values).filter((key) => key.startsWith(`${name}[`) && key.endsWith("]"));
    return !optional || name in values ? [name] : [];
  }

  #arrange(present, values) {
    const before = this.#folds;
    const focused = document.activeElement;
    this.#folds = new Map(present.map(([name, fieldset]) => [name, before.get(name) ?? this.#fold(name, fieldset, values)]));
    for (const name of this.#fields.keys()) if (!this.#folds.has(name.split(".")[0])) this.#fields.delete(name);
    find("#tables").replaceChildren(...this.#folds.values());
    const absent = this.fieldsets.filter(({ name, many }) => many || !this.#folds.has(name));
    find("#absent").replaceChildren(element("h3", {}, "Add"), ...absent.map((fieldset) => this.#adder(fieldset)));
    this.#filter();
    const added = [...this.#folds].findLast(([name]) => placeOf(name)[0] === this.#added)?.[1];
    if (added) added.open = true;
    (added ? find(".prominent :is(input, select), .more", added) : focused).focus();
    this.#added = null;
  }

  #adder({ name, help, fields }) {
    const click = () => {
      this.#added = name;
      this.draft.edit("add", [name]);
    };
    const words = [name, help, ...fields.map(({ key }) => key)].join(" ");
    return element("button", { type: "button", title: help, "aria-label": `Add ${titleOf(name)}`, "data-words": words, click }, titleOf(name));
  }

  #fold(name, { many, optional, help, fields: specs }, values) {
    const [table, index] = placeOf(name);
    const title = many ? `${titleOf(table)} ${index + 1}` : titleOf(table);
    const rows = specs.map((spec) => this.#field(spec, `${name}.${spec.key}`));
    const more = element("button", { type: "button", class: "more", "aria-expanded": "false" });
    more.addEventListener("click", () => more.setAttribute("aria-expanded", fold.classList.toggle("whole")));
    const remove = () => this.draft.edit("remove", placeOf(name));
    const unfolded = many ? !(`${table}[3]` in values) : name in values || specs.some(({ slider }) => slider);
    const fold = element(
      "details",
      { open: unfolded },
      element("summary", { title: help }, title),
      element("p", { class: "fault" }),
      ...rows,
      element("footer", {}, more, (many || optional) && element("button", { type: "button", "aria-label": `Remove ${title}`, click: remove }, "Remove")),
    );
    return fold;
  }

  #field(spec, name) {
    const field = new Field(spec, name, (typed) => {
      this.lastEdited = name;
      this.draft.edit("set", placeOf(name), typed);
    });
    field.row.dataset.words = `${name} ${spec.help}`;
    this.#fields.set(name, field);
    return field.row;
  }

  #filter() {
    const plain = (text) => text.toLowerCase().replace(/[_.]/g, " ");
    const words = plain(find("#find").value).split(" ").filter(Boolean);
    find("#form").classList.toggle("finding", words.length > 0);
    for (const item of document.querySelectorAll("#form [data-words]")) {
      item.hidden = !words.every((word) => plain(item.dataset.words).includes(word));
      if (words.length && !item.hidden) item.closest("details")?.setAttribute("open", "");
    }
  }
}
