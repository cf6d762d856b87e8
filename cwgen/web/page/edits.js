// Edits of the engine file, and what the form shows while the server has not yet made them.

/** "cylinder[2].parts.piston" is at ["cylinder", 1, "parts", "piston"]. */
export const placeOf = (name) => name.split(/[.[\]]+/).filter(Boolean).map((step) => (/^\d+$/.test(step) ? step - 1 : step));
export const nameOf = (place) => place.map((step) => (typeof step === "number" ? `[${step + 1}]` : `.${step}`)).join("").slice(1);

export const setting = (name, value) => ({ action: "set", place: placeOf(name), value });
export const entriesOf = (values, table) => Object.keys(values).filter((name) => name.startsWith(`${table}[`) && !name.includes("."));

/** The values of the file as they will be. `lists` names the tables that have entries. */
export function withEdits(values, edits, lists) {
  let after = { ...values };
  for (const { action, place, value } of edits) {
    const [table, index] = place;
    if (action === "set") after[nameOf(place)] = value;
    if (action === "set" && value && place.length > 1 && !lists.includes(table)) after[table] = "";
    if (action === "add") after[lists.includes(table) ? nameOf([table, entriesOf(after, table).length]) : table] = "";
    if (action === "remove") after = without(after, table, index);
  }
  return after;
}

function without(values, table, index) {
  const kept = {};
  for (const [name, value] of Object.entries(values)) {
    const [own, number, ...rest] = placeOf(name);
    if (own !== table || number < index) kept[name] = value;
    else if (number > index) kept[nameOf([own, number - 1, ...rest])] = value;
  }
  return kept;
}

/** Whether typing in the TOML, from `before` to `after`, has changed the line of the key that `edit` sets. */
export function isOvertaken({ action, place }, before, after) {
  const linesOf = (text) => `${text.match(new RegExp(`^[ \\t]*${place.at(-1)}[ \\t]*=.*`, "gim"))}`;
  return action === "set" && linesOf(before) !== linesOf(after);
}
