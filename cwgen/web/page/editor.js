// The TOML beside the form: a plain text box, over a coloured copy of its text.
import { element, find } from "./dom.js";

const LINE = /^(?:(\s*\[.*?\]+)|([^=#]+=)((?:"(?:[^"\\]|\\.)*"|[^#])*))?([^#]*)(.*)$/;
const KINDS = ["heading", "key", "value", "plain", "comment"];

export class Editor {
  #box = find("#file textarea");
  #copy = find("#file pre");
  #text = "";

  /** `onInput(before, after)` follows every keystroke. */
  constructor(onInput) {
    this.#box.addEventListener("input", () => {
      const before = this.#text;
      this.#colour();
      onInput(before, this.#text);
    });
  }

  /** With `pointing`, the first line that differs is lit and scrolled to. */
  show(text, pointing) {
    if (text === this.#box.value) return;
    const before = this.#box.value.split("\n");
    this.#splice(text);
    this.#colour();
    const line = pointing && document.activeElement !== this.#box && this.#copy.children[text.split("\n").findIndex((words, number) => words !== before[number])];
    if (!line) return;
    line.classList.add("changed");
    requestAnimationFrame(() => {
      const pane = find("#file .editor");
      const down = line.offsetTop - pane.scrollTop;
      if (line.isConnected && (down < 0 || down > pane.clientHeight - 40)) pane.scrollTop += down - pane.clientHeight / 2;
    });
  }

  /** Only what differs is replaced, so that the caret stays where it is being typed at. */
  #splice(text) {
    const old = this.#box.value;
    let [head, tail] = [0, 0];
    while (head < old.length && old[head] === text[head]) head++;
    while (tail < Math.min(old.length, text.length) - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    this.#box.setRangeText(text.slice(head, text.length - tail), head, old.length - tail, "preserve");
  }

  #colour() {
    this.#text = this.#box.value;
    const drawn = [...this.#copy.children];
    const lines = this.#box.value.split("\n");
    for (const surplus of drawn.slice(lines.length)) surplus.remove();
    lines.forEach((line, number) => {
      if (!drawn[number]) this.#copy.append(coloured(line));
      else if (drawn[number].textContent !== `${line}\n`) drawn[number].replaceWith(coloured(line));
    });
    find(".changed", this.#copy)?.classList.remove("changed");
  }
}

function coloured(line) {
  const pieces = (line.length < 500 && LINE.exec(line)?.slice(1)) || ["", "", "", line];
  return element("div", {}, ...pieces.map((text, index) => text && element("span", { class: KINDS[index] }, text)), "\n");
}
