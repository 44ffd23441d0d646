// Building elements. Text goes in as text nodes only, so nothing from the source is ever parsed as markup.

const byId = (id) => document.getElementById(id);

// Control codes, and the marks that reorder text on screen.
const UNSAFE = /[\0-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

function visible(text) {
  return text.replace(UNSAFE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function fill(node, attributes, children) {
  for (const name in attributes) node.setAttribute(name, attributes[name]);
  for (const child of children.flat()) node.append(typeof child === "string" ? visible(child) : child);
  return node;
}

function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function show(parent, ...children) {
  parent.replaceChildren();
  return fill(parent, {}, children);
}

// A sentence in which `code` stands between backticks.
function sentence(text) {
  return text.split("`").map((part, index) => (index % 2 ? html("code", {}, part) : part));
}

// How many of the first items pass a test that no later one passes.
function countWhile(items, passes) {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

function clamp(value, least, most) {
  return Math.max(least, Math.min(most, value));
}

// Remembers which elements have each class, so that moving a highlight never searches the page.
class Highlights {
  #marked = new Map();

  set(name, nodes) {
    for (const node of this.#marked.get(name) ?? []) node.classList.remove(name);
    for (const node of nodes) node.classList.add(name);
    this.#marked.set(name, nodes);
  }
}

// Scrolls the pane alone, and only if the node is not already well inside it.
function reveal(pane, node) {
  const [inner, outer] = [node.getBoundingClientRect(), pane.getBoundingClientRect()];
  const margin = Math.min(40, pane.clientHeight / 8);
  if (inner.top < outer.top + margin || inner.bottom > outer.top + pane.clientHeight - margin) {
    pane.scrollTop += inner.top - outer.top - Math.max(0, pane.clientHeight - inner.height) / 2;
  }
  if (inner.left < outer.left || inner.left + Math.min(inner.width, 260) > outer.right) {
    pane.scrollLeft += inner.left - outer.left - pane.clientWidth / 3;
  }
}
