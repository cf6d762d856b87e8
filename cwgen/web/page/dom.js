// Elements are made here, and text goes into them only as text.

export const find = (selector, within = document) => within.querySelector(selector);

export function element(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

export function shape(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function filled(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name, value);
    else if (value !== false && value != null) made.setAttribute(name, value);
  }
  made.append(...children.filter(Boolean));
  return made;
}

export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** For a click that changes what is under the pointer: the second of a double click would land on something else. */
export const once = (act) => (event) => event.detail > 1 || act(event);
