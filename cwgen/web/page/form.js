// The form: a fold for each table that the file has, and a button for each that it might have.
import { element, find, once } from "./dom.js";
import { entriesOf, placeOf, setting } from "./edits.js";
import { Field, moreButton, titleOf } from "./field.js";
import { isFault, showFindings } from "./findings.js";

export class Form {
  #folds = new Map();
  #fields = new Map();
  #guesses = new Map(); // a second box, at the top, for each figure that was guessed from a model
  #culprit = null;
  lastEdited = null;

  /** `onChoose(key)` asks the user for the file that a key names. */
  constructor({ fieldsets, cranks }, draft, onChoose) {
    Object.assign(this, { fieldsets, draft, onChoose });
    find("#form").addEventListener("submit", (event) => event.preventDefault());
    find("#find").addEventListener("input", () => this.#filter());
    find("#guesses > button").addEventListener("click", () => this.fix({ action: "confirm", place: ["imported"] }));
    const list = find("#usual select");
    list.append(...cranks.map((name) => new Option(name)));
    list.addEventListener("change", () => list.value && this.#chooseCrank(list.value, "usual"));
    list.addEventListener("blur", () => {
      list.value = "";
      draft.endRun();
    });
    const chip = (name) => element("button", { type: "button", "data-words": `${name} crank`, click: () => this.#chooseCrank(name) }, name);
    find("#found-cranks").append(...cranks.map(chip));
  }

  clear() {
    for (const made of [this.#folds, this.#fields, this.#guesses]) made.clear();
    this.lastEdited = null;
    find("#find").value = "";
    for (const part of ["#tables", "#guesses .rows", "#remarks"]) find(part).replaceChildren();
    find("#guesses").hidden = true;
  }

  show(values, assumed, replaced) {
    const present = this.fieldsets.flatMap((fieldset) => this.#names(fieldset, values).map((name) => [name, fieldset]));
    if (`${present.map(([name]) => name)}` !== `${[...this.#folds.keys()]}`) this.#arrange(present, values);
    for (const [name, field] of [...this.#fields, ...this.#guesses]) field.show(values[name], assumed[name], this.draft.units, replaced);
    find("#usual").hidden = Boolean(values["crank.model"]);
  }

  /** The box of a guess stays once it is typed over, so that it never goes from under the hand. */
  ask(guessed) {
    for (const name of guessed.filter((name) => this.#fields.has(name) && !this.#guesses.has(name))) {
      const [table, index] = placeOf(name);
      const { spec } = this.#fields.get(name);
      const label = typeof index === "number" ? `${titleOf(table)} ${index + 1} ${spec.label}` : spec.label;
      this.#guesses.set(name, this.#field({ ...spec, label, slider: false, prominent: true }, name, `guess.${name}`));
      find("#guesses .rows").append(this.#guesses.get(name).row);
    }
    for (const [name, field] of [...this.#fields, ...this.#guesses]) field.row.classList.toggle("guessed", guessed.includes(name));
    find("#guesses").hidden = !this.#guesses.size;
    find("#guesses > button").hidden = !guessed.length;
  }

  /** A finding stands at the key that it names. An impossible design names remedies, so it stands at the change that led to it. */
  blame(findings) {
    const kind = findings.find(({ severity }) => severity === "impossible")?.code;
    if (!findings.some(isFault) || !this.lastEdited) this.#culprit = null;
    if (kind !== undefined && kind !== this.#culprit?.kind) this.#culprit = this.lastEdited && { kind, key: this.lastEdited };
    const known = (key) => this.#fields.has(key) || this.#folds.has(key);
    const placed = findings.map((finding) => {
      const places = [finding.severity === "impossible" && this.#culprit?.key, finding.key, isFault(finding) && finding.code !== "not-toml" && this.lastEdited];
      return { ...finding, key: places.find(known) };
    });
    const about = (name) => placed.filter(({ key }) => key === name);
    for (const [name, field] of [...this.#fields, ...this.#guesses]) field.blame(about(name));
    for (const [name, fold] of this.#folds) {
      showFindings(find(".findings", fold), about(name), (edit) => this.fix(edit));
      const within = placed.filter(({ key }) => key?.split(".")[0] === name);
      fold.classList.toggle("doubted", within.length > 0);
      if (within.some(isFault)) fold.open = true;
    }
    return placed;
  }

  fix(edit) {
    this.draft.edit([edit]);
  }

  /** Goes to a field or a table. A table that the file lacks is added. */
  reveal(name) {
    const [table] = name.split(".");
    const lastEntry = () => entriesOf(this.draft.values, table).at(-1);
    if (!this.#folds.has(table) && !lastEntry()) this.draft.edit([{ action: "add", place: [table] }]);
    const fold = this.#folds.get(table) ?? this.#folds.get(lastEntry());
    find("#find").value = "";
    this.#filter();
    fold.open = true;
    if (!find(".prominent", fold)) fold.classList.add("whole");
    (this.#fields.get(name)?.input ?? find(".field :is(input, select)", fold)).focus();
  }

  #chooseCrank(value, run) {
    this.lastEdited = "layout.type";
    this.draft.edit([{ action: "crank", place: ["layout"], value }], { run });
  }

  #names({ name, many, optional }, values) {
    if (many) return entriesOf(values, name);
    return !optional || name in values ? [name] : [];
  }

  /** The folds that stay are not moved, since that would take the focus from a box in them. */
  #arrange(present, values) {
    const before = this.#folds;
    this.#folds = new Map(present.map(([name, fieldset]) => [name, before.get(name) ?? this.#fold(name, fieldset, values)]));
    for (const [name, fold] of before) if (!this.#folds.has(name)) fold.remove();
    for (const name of this.#fields.keys()) if (!this.#folds.has(name.split(".")[0])) this.#fields.delete(name);
    const holder = find("#tables");
    [...this.#folds.values()].forEach((fold, index) => fold.isConnected || holder.insertBefore(fold, holder.children[index] ?? null));
    const absent = this.fieldsets.filter(({ name, many }) => many || !this.#folds.has(name));
    find("#absent").replaceChildren(element("h3", {}, "Add"), ...absent.map((fieldset) => this.#adder(fieldset)));
    this.#filter();
  }

  #adder({ name, help, fields }) {
    const click = once(() => {
      this.draft.edit([{ action: "add", place: [name] }]);
      this.reveal(name);
    });
    const words = [name, help, ...fields.map(({ key }) => key)].join(" ");
    return element("button", { type: "button", title: help, "aria-label": `Add ${titleOf(name)}`, "data-words": words, click }, titleOf(name));
  }

  #fold(name, { many, optional, help, fields: specs }, values) {
    const [table, index] = placeOf(name);
    const title = many ? `${titleOf(table)} ${index + 1}` : titleOf(table);
    const fields = specs.map((spec) => this.#field(spec, `${name}.${spec.key}`));
    for (const field of fields) {
      if (field.spec.file) field.findings.after(element("button", { type: "button", class: "fix", click: () => this.onChoose(field.name) }, "Choose a file…"));
      field.row.dataset.words = `${field.name} ${field.spec.help}`;
      this.#fields.set(field.name, field);
    }
    const remove = once(() => this.draft.edit([{ action: "remove", place: placeOf(name) }]));
    const unfolded = many ? !(`${table}[3]` in values) : (name in values && name !== "imported") || specs.some(({ slider }) => slider);
    return element(
      "details",
      { class: "fields", open: unfolded },
      element("summary", { title: help }, title),
      element("div", { class: "findings" }),
      ...fields.map(({ row }) => row),
      element("footer", {}, moreButton(), (many || optional) && element("button", { type: "button", "aria-label": `Remove ${title}`, click: remove }, "Remove")),
    );
  }

  #field(spec, name, id = name) {
    const onChange = (written, pause) => {
      this.lastEdited = name;
      this.draft.edit([setting(name, written)], { run: name, pause });
    };
    return new Field(spec, name, { onChange, onDone: () => this.draft.endRun(), onFix: (edit) => this.fix(edit), id });
  }

  #filter() {
    const plain = (text) => text.toLowerCase().replace(/[_.-]/g, " ");
    const words = plain(find("#find").value).split(" ").filter(Boolean);
    find("#form").classList.toggle("finding", words.length > 0);
    for (const item of document.querySelectorAll("#form [data-words]")) {
      item.hidden = !words.every((word) => plain(item.dataset.words).includes(word));
      if (words.length && !item.hidden) item.closest("details")?.setAttribute("open", "");
    }
  }
}
