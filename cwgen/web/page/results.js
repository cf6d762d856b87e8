// The design as the server answered it: the 3D view, its figures, its faults, and how it differs from the pinned one.
import { Viewer } from "viewer";
import { element, find } from "./dom.js";
import { designOf, fileOf } from "./draft.js";
import { drawLoops, drawWebs } from "./drawings.js";
import { placeOf } from "./edits.js";
import { titleOf } from "./field.js";
import { isFault, remedies } from "./findings.js";

export class Results {
  viewer = new Viewer(find("#model"));
  good = null; // the last design that had no fault
  #pinned = null; // the pinned design, in the units on view
  #pinnedFor = null; // the file and the units that it was asked for
  #drawn = null;
  #studyScene = null;

  constructor(draft) {
    this.draft = draft;
  }

  clear() {
    this.good = this.#drawn = null;
    this.viewer.clear();
    for (const part of ["#answer", "#detail", "#webs", "#loops"]) find(part).replaceChildren();
  }

  show(design) {
    const fresh = !this.good;
    if (design) {
      this.good = design;
      find("#answer").innerHTML = design.answer; // both escaped by the server's templates
      find("#detail").innerHTML = design.detail;
    }
    if (this.good) this.draw(this.good, fresh);
  }

  draw(design, fresh = false) {
    if (this.#drawn === design.scene) return;
    this.#drawn = design.scene;
    this.viewer.show(this.#studyScene ?? design.scene, fresh);
    drawWebs(find("#webs"), design, this.#pinned);
    drawLoops(find("#loops"), design.loops, this.#pinned?.loops);
    document.dispatchEvent(new CustomEvent("drawn"));
  }

  /** A study may have a scene of its own for the 3D view. */
  showScene(scene) {
    if (scene === this.#studyScene) return;
    this.#studyScene = scene;
    if (scene ?? this.good) this.viewer.show(scene ?? this.good.scene, true);
  }

  /** The pinned design is kept as its file, and worked out again for other units or after a reload. */
  async showPin() {
    const { design: { pinned }, units, values } = this.draft;
    find("#pinned").hidden = !pinned;
    if (pinned) find("#pinned span").replaceChildren(element("b", {}, "Against the pinned design: "), differences(pinned.values, values));
    const wanted = pinned && JSON.stringify([fileOf(pinned), units]);
    if (wanted === this.#pinnedFor) return;
    [this.#pinnedFor, this.#pinned] = [wanted, null];
    const answer = pinned && (await designOf({ draft: fileOf(pinned), units }).catch(() => (this.#pinnedFor = null)));
    if (wanted !== this.#pinnedFor) return;
    this.#pinned = answer?.design;
    this.draft.pinnedFacts = this.#pinned?.facts ?? {};
    this.draft.refresh();
  }

  /** `atField` is the key being typed in, where its own faults stand in full. */
  showFaults(findings, { atField, reveal, onFix }) {
    const faults = findings.filter(isFault);
    const waiting = this.draft.state.edits.length;
    find("#faults").hidden = !faults.length;
    find("#faults").classList.toggle("at-fields", faults.every(({ key }) => key === atField));
    find("#bench").classList.toggle("outdated", faults.length > 0);
    const fault = (finding) => [element("button", { click: () => reveal(finding.key) }, finding.message), ...remedies(finding, onFix)];
    find("#faults").replaceChildren(
      element("b", {}, this.good ? "Showing the last good design" : "There is no design yet"),
      ...faults.flatMap(fault),
      ...(waiting ? [element("p", {}, "What you typed in the form is kept, and goes into the file once the TOML is mended.")] : []),
      ...findings.filter((finding) => !isFault(finding)).map(({ message }) => element("p", {}, `Warning: ${message}`)),
    );
  }
}

function differences(before, after) {
  const keys = [...new Set([...Object.keys(before), ...Object.keys(after)])].filter((key) => (before[key] || "") !== (after[key] || ""));
  const listed = keys.slice(0, 4).map((key) => `${titleOf(`${placeOf(key).at(-1)}`)} ${before[key] || "default"} → ${after[key] || "default"}`);
  return listed.join(", ") + (keys.length > 4 ? `, and ${keys.length - 4} more` : "") || "nothing is changed yet.";
}
