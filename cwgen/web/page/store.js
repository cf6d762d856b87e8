// What the browser keeps across reloads and tabs: the recent designs, and the files that were dropped on them.

const PREFIX = "cwgen.design.";
const DESIGNS_KEPT = 30;
const FILES_KEPT = 24;
const inMemory = new Map(); // the dropped files, for a browser that will not store them

export function recall(key, storage = localStorage) {
  try {
    return JSON.parse(storage.getItem(`cwgen.${key}`));
  } catch {
    return null;
  }
}

/** False if the browser's storage is full. */
export function remember(key, value, storage = localStorage) {
  try {
    storage.setItem(`cwgen.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export const storedDesign = (id) => recall(`design.${id}`);
export const forgetDesign = (id) => localStorage.removeItem(PREFIX + id);

/** The last changed first. */
export function recentDesigns() {
  const ids = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  return ids.map((key) => storedDesign(key.slice(PREFIX.length))).filter(Boolean).sort((a, b) => b.changedAt - a.changedAt);
}

/** Where there is no room for all of its undo, the design itself is still kept. */
export function storeDesign(design) {
  const key = `design.${design.id}`;
  return remember(key, design) || remember(key, { ...design, history: design.history.slice(-2), undone: [] });
}

/** Designs that were opened and never changed give way first. */
export function makeRoomForDesign() {
  const designs = recentDesigns().sort((a, b) => b.changed - a.changed);
  for (const { id } of designs.slice(DESIGNS_KEPT - 1)) forgetDesign(id);
}

/** `act(design)` is called when another tab has stored one. */
export function onStoredElsewhere(act) {
  addEventListener("storage", ({ key, newValue }) => key?.startsWith(PREFIX) && newValue && act(JSON.parse(newValue)));
}

export async function keepFile(id, file) {
  inMemory.set(id, file);
  try {
    const files = await caches.open("cwgen.files");
    await files.put(`/dropped/${id}`, new Response(file, { headers: { "File-Name": encodeURIComponent(file.name) } }));
    for (const old of (await files.keys()).slice(0, -FILES_KEPT)) await files.delete(old);
  } catch {
    // A full disk, or a private window: after a reload the page asks for the file again.
  }
}

export async function keptFile(id) {
  const stored = await globalThis.caches?.match(`/dropped/${id}`).catch(() => null);
  return stored ? new File([await stored.blob()], decodeURIComponent(stored.headers.get("File-Name"))) : inMemory.get(id);
}
