// A fault or a warning from the server, with a button for each remedy that is one change.
import { element } from "./dom.js";

export const isFault = ({ severity }) => severity !== "warning";

export function remedies({ fixes = [] }, onFix) {
  return onFix ? fixes.map(({ label, edit }) => element("button", { type: "button", class: "fix", click: () => onFix(edit) }, label)) : [];
}

/** Those that are already shown stay as they are, so that a button is not replaced under the pointer. */
export function showFindings(holder, findings, onFix) {
  const signature = JSON.stringify(findings);
  if (holder.dataset.shown === signature || (!holder.dataset.shown && !findings.length)) return;
  holder.dataset.shown = signature;
  const shown = (finding) => element("div", { class: isFault(finding) ? "fault" : "doubt" }, element("p", {}, finding.message), ...remedies(finding, onFix));
  holder.replaceChildren(...findings.map(shown));
}
