// The design being worked on. Its state is the file's text, and the edits that are not in that text yet.
// An edit joins the state at the keystroke, is stored with it, and leaves it only when the server has made it.
import { isOvertaken, withEdits } from "./edits.js";
import { Unreachable, job } from "./server.js";
import { makeRoomForDesign, onStoredElsewhere, remember, storeDesign } from "./store.js";

const UNDO_STEPS = 60;
const UNDO_PAUSE = 800; // ms; typing in the TOML with shorter pauses is undone together
const RETRY_PAUSE = 1000; // ms
const FILES_KEPT = 8;

/** A state as the server takes it. */
export const fileOf = ({ filename, text, files = {}, line_end = "\n" }) => ({ filename, text, files, line_end });

export class Draft {
  design = null; // { id, state, history, undone, pinned, changed, changedAt }
  units = "metric";
  pinnedFacts = {};
  #epoch = 0; // it moves on when the text is replaced, and answers to the old one are dropped
  #run = null; // the box that is being typed in
  #inText = new Set(); // the edits that the TOML on view already has
  #following = false; // whether another tab made the last change
  #lastWritten = 0;
  #wanted = false;
  #working = null;
  #timer = null;
  #failure = null;

  /**
   * `onChange(replaced)` follows every change of state. A design's drawings come before its verdict.
   * In `onAnswer(answer, latest)`, `latest` is false if the state has changed since it was asked.
   */
  constructor(lists, { onChange, onBusy, onDrawings, onAnswer, onFailure }) {
    Object.assign(this, { lists, onChange, onBusy, onDrawings, onAnswer, onFailure });
    onStoredElsewhere((design) => design.id === this.design?.id && this.resume(design, true));
  }

  get state() {
    return this.design.state;
  }

  /** Each key as it was typed, whether or not it has reached the file. */
  get values() {
    return withEdits(this.state.values, this.state.edits, this.lists);
  }

  get title() {
    return this.values.name || this.state.filename;
  }

  /** Starts a new design. The one before stays among the recent ones, and so does the pin. */
  open(file, edits = []) {
    makeRoomForDesign();
    const state = { ...fileOf(file), edits, values: {} };
    const pinned = this.design?.pinned ?? null;
    this.resume({ id: crypto.randomUUID(), state, history: [], undone: [], pinned, changed: false, changedAt: Date.now() });
  }

  resume(design, following = false) {
    this.design = design;
    this.#following = following;
    remember("open", design.id, sessionStorage);
    this.#replace(design.state);
  }

  /**
   * The keystrokes of one `run`, in one box, replace each other: "1" on the way to "12" leaves no trace, and they
   * are undone together. The server is asked after `pause` ms. `dropped` are files that the edits name.
   */
  edit(edits, { run = null, pause = 0, dropped = {} } = {}) {
    if (run === null || run !== this.#run) this.#checkpoint();
    this.#run = run;
    const base = this.design.history.at(-1);
    const files = Object.fromEntries(Object.entries({ ...base.files, ...dropped }).slice(-FILES_KEPT));
    this.#touch();
    this.#set({ ...base, files, edits: [...base.edits, ...edits] });
    this.refresh(pause);
  }

  endRun() {
    this.#run = null;
    if (this.#timer !== null) this.refresh();
  }

  /** The TOML was typed in. Edits that were waiting go on waiting, unless their own line was changed. */
  write(before, text) {
    if (this.#run !== this || Date.now() - this.#lastWritten > UNDO_PAUSE) this.#checkpoint();
    [this.#run, this.#lastWritten] = [this, Date.now()];
    const edits = this.state.edits.filter((edit) => !this.#inText.has(edit) && !isOvertaken(edit, before, text));
    this.#epoch++;
    this.#touch();
    this.#set({ ...this.state, text, edits });
    this.refresh();
  }

  goTo(state) {
    this.#checkpoint();
    this.#touch();
    this.#replace(state);
  }

  undo() {
    this.#step(this.design.history, this.design.undone);
  }

  redo() {
    this.#step(this.design.undone, this.design.history);
  }

  pin(state) {
    this.design.pinned = state;
    this.#touch();
    this.#set(this.state);
  }

  /** One request is under way at a time. What changes meanwhile goes into the next. */
  refresh(pause = 0) {
    clearTimeout(this.#timer);
    this.#timer = pause ? setTimeout(() => this.refresh(), pause) : null;
    if (pause || !this.design) return;
    this.#wanted = true;
    this.#working ??= this.#work().finally(() => (this.#working = null));
  }

  /** The file with every edit in it. It is never the file without them: if they cannot be made, this fails. */
  async settled() {
    do {
      if (this.#timer !== null) this.refresh();
      await this.#working;
    } while (this.#timer !== null && !this.#failure);
    if (!this.state.edits.length) return fileOf(this.state);
    throw this.#failure ?? new Error("Your last changes are not in the file yet: mend the TOML first.");
  }

  async #work() {
    this.onBusy(true);
    while (this.#wanted) {
      this.#wanted = false;
      try {
        await this.#ask();
      } catch (error) {
        this.onFailure((this.#failure = error));
        if (error instanceof Unreachable && !this.#wanted) this.refresh(RETRY_PAUSE);
      }
    }
    this.onBusy(false);
  }

  async #ask() {
    const [state, epoch, units] = [this.state, this.#epoch, this.units];
    const request = { draft: fileOf(state), edits: state.edits, units, pinned: this.pinnedFacts };
    const isWanted = () => epoch === this.#epoch && units === this.units;
    const answer = await designOf(request, (drawings) => isWanted() && this.onDrawings(drawings));
    this.#failure = null;
    if (!isWanted()) return;
    const latest = state === this.state;
    if (latest && answer.values) {
      const values = Object.fromEntries(Object.entries(answer.values).filter(([key]) => !(key in answer.suggested)));
      this.#inText = new Set(state.edits);
      this.#set({ ...state, text: answer.text, edits: [], values });
    }
    this.onAnswer({ ...answer, edits: state.edits }, latest);
  }

  #step(from, to) {
    if (!from.length) return;
    to.push(this.state);
    this.#touch();
    this.#replace(from.pop());
  }

  #replace(state) {
    this.#run = null;
    this.#inText = new Set();
    this.#epoch++;
    this.#set(state, true);
    this.refresh();
  }

  #checkpoint() {
    this.design.history = [...this.design.history, this.state].slice(-UNDO_STEPS);
    this.design.undone = [];
  }

  #touch() {
    this.#following = false;
    Object.assign(this.design, { changed: true, changedAt: Date.now() });
  }

  /** A tab that only follows another stores nothing, or its late answer would overwrite that tab's next keystroke. */
  #set(state, replaced = false) {
    this.design.state = state;
    this.stored = this.#following || storeDesign(this.design);
    this.onChange(replaced);
  }
}

/** The server's answer, with the drawings that came ahead of it. */
export async function designOf(request, onDrawings = () => {}) {
  let drawings;
  const answer = await job("api/design", request, null, (step) => onDrawings((drawings = step)));
  return { ...answer, design: answer.design && { ...answer.design, ...drawings } };
}
