// One key of the engine file, or one option of a tool: a box or a list, its unit, perhaps a slider, its help and its findings.
import { element, sentence } from "./dom.js";
import { isFault, showFindings } from "./findings.js";
import { entries, inBox, isBare, shownUnit, withUnit } from "./units.js";

export const TYPING_PAUSE = 280; // ms; "8" on the way to "86" is not a design
const FIGURE = /^(-?\d*\.?\d+)(\s*[^\d\s.,/-][^\d]*)?$/; // a number, and perhaps its unit

export const titleOf = (key) => sentence(key.replace(/[_.]/g, " "));

export class Field {
  #written = "";
  #standIn = "";
  #unit;
  #nextUnit;
  #typing = false; // whether the box has the focus

  /**
   * `spec` is a Field of cwgen/web/form.py, or an Option of a tool; `name` is the key as findings give it.
   * `onChange(written, pause)` follows every keystroke, and `onDone()` the last. With `spec.spelled`, a figure is
   * always written with its unit.
   */
  constructor(spec, name, { onChange, onDone = () => {}, onFix, id = name }) {
    Object.assign(this, { spec, name, onChange, onDone, onFix });
    this.#unit = this.#nextUnit = spec.unit;
    const shared = { id: `key-${id}`, "data-key": id, "aria-describedby": `fault-${id} help-${id}`, focus: () => (this.#typing = true), blur: () => this.#leave() };
    this.input = spec.choices.length
      ? element("select", { ...shared, change: () => this.#commit() }, element("option", { value: "" }), ...spec.choices.map((choice) => new Option(choice)))
      : element("input", { ...shared, spellcheck: "false", autocapitalize: "off", input: (e) => this.#type(e), keydown: (e) => this.#press(e) });
    this.unit = element("span", { class: "unit" }, spec.unit);
    this.slider = spec.slider && element("input", { type: "range", "aria-label": `${titleOf(spec.label)} slider`, input: () => this.#slide(), change: onDone });
    this.findings = element("div", { class: "findings", id: `fault-${id}` });
    this.row = element(
      "div",
      { class: `field${spec.prominent ? " prominent" : ""}` },
      element("label", { for: shared.id, title: spec.help }, titleOf(spec.label)),
      element("span", { class: "box" }, this.input, this.unit),
      this.slider,
      this.findings,
      element("p", { class: "help", id: `help-${id}` }, spec.help),
    );
    this.#fill();
  }

  /** `standIn` is for a key that is left out. A box that has the focus is never rewritten, unless the whole design was `replaced`. */
  show(written = "", standIn = this.spec.default, units = "metric", replaced = false) {
    const unit = shownUnit(this.spec.unit, units);
    if (written === this.#written && standIn === this.#standIn && unit === this.#nextUnit) return;
    [this.#written, this.#standIn, this.#nextUnit] = [written, standIn, unit];
    if (replaced || !this.#typing) this.#fill();
    else this.#dress();
  }

  blame(findings) {
    showFindings(this.findings, findings, this.onFix);
    this.row.classList.toggle("doubted", findings.length > 0);
    if (this.row.classList.contains("at-fault") === findings.some(isFault)) return;
    this.input.setAttribute("aria-invalid", this.row.classList.toggle("at-fault"));
  }

  /** The box takes the file's value, unless its own text already says that. */
  #fill() {
    const agrees = this.#unit === this.#nextUnit && this.#asWritten() === this.#written;
    this.#unit = this.#nextUnit;
    const text = this.#inBox(this.#written);
    if (this.input.options && ![...this.input.options].some(({ value }) => value === text)) this.input.add(new Option(text));
    if (!agrees) this.input.value = text;
    this.#dress();
  }

  #leave() {
    this.#typing = false;
    this.onDone();
    this.#fill();
  }

  #commit(pause = 0) {
    this.#written = this.#asWritten();
    this.#dress();
    this.onChange(this.#written, pause);
  }

  get #namesUnit() {
    return this.spec.spelled || this.#unit !== this.spec.unit;
  }

  #asWritten() {
    const text = this.input.value.trim();
    return this.#namesUnit ? withUnit(text, this.#unit, this.spec.many) : text;
  }

  #inBox(written) {
    return this.#namesUnit ? inBox(written, this.#unit, this.spec.unit) : written;
  }

  #type({ inputType, data }) {
    this.#commit(data?.length === 1 || inputType?.startsWith("delete") ? TYPING_PAUSE : 0);
  }

  /** The arrow keys change the last digit, or with Shift the one before it. */
  #press(event) {
    if (event.key === "Enter") this.onDone();
    const [sign, figure] = [{ ArrowUp: 1, ArrowDown: -1 }[event.key], this.#figure()];
    if (!sign || !figure) return;
    event.preventDefault();
    const decimals = figure.digits.split(".")[1]?.length ?? 0;
    this.input.value = (figure.number + sign * 10 ** (event.shiftKey - decimals)).toFixed(decimals) + figure.unit;
    this.#commit();
  }

  #slide() {
    this.input.value = this.slider.value + (this.#figure()?.unit ?? "");
    this.#commit();
  }

  #figure() {
    const [, digits, unit = ""] = FIGURE.exec(this.input.value.trim() || this.#inBox(this.#standIn)) ?? [];
    return digits && { digits, number: Number(digits), unit };
  }

  /** A figure with a unit of its own hides the usual one, and slides in its own. */
  #dress() {
    const [text, standIn] = [this.input.value.trim(), this.#inBox(this.#standIn)];
    this.row.classList.toggle("given", this.#written !== "");
    if (this.input.options) this.input.options[0].text = standIn ? `${standIn} (default)` : "–";
    else this.input.placeholder = standIn;
    this.unit.textContent = this.#unit;
    this.unit.hidden = text !== "" && !entries(text).some(isBare);
    if (!this.slider) return;
    const figure = this.#figure();
    this.slider.hidden = !figure;
    if (!figure || document.activeElement === this.slider) return;
    const within = Number(this.slider.min) < figure.number && figure.number < Number(this.slider.max);
    if (!within) Object.assign(this.slider, range(figure, this.spec.unit));
    this.slider.value = figure.number;
  }
}

function range({ number, unit }, usualUnit) {
  if (usualUnit === "°") return { min: 0, max: 180, step: 1 };
  if (!usualUnit) return unit ? { min: 0, max: 100, step: 1 } : { min: 0, max: 1, step: 0.01 };
  const power = Math.floor(Math.log10(Math.abs(number) / 3 || 1)) - 1;
  const rounded = (value) => (Math.round(value / 10 ** power) * 10 ** power).toFixed(Math.max(-power, 0));
  return { min: rounded(0.6 * number), max: rounded(1.4 * number), step: rounded(10 ** power) };
}

/** The button under some fields that shows the rarer ones too. */
export function moreButton() {
  const click = ({ target }) => target.setAttribute("aria-expanded", target.closest(".fields").classList.toggle("whole"));
  return element("button", { type: "button", class: "more", "aria-expanded": "false", click });
}
