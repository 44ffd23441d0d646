// The graph pane. layout.py has placed everything; this draws it.

const ROW_HEIGHT = 20;
const BAND_HEIGHT = 3000;
const SMALLEST_READABLE = 0.8;
const SMALLEST_ZOOM = 0.1;

class GraphView {
  constructor(pane, method) {
    this.pane = pane;
    this.method = method;
    this.highlights = new Highlights();
    this.rows = [];
    this.rowOf = new Map();
    this.links = [];
    byId("zoom").hidden = !method.graph;
    if (!method.graph) {
      show(pane, html("p", { class: "hint" }, sentence(method.noGraph)));
      return;
    }
    const { width, height, boxes, links } = method.graph;
    // Only the bands near the visible part are in the document, since laying out text is what takes time.
    this.bands = Array.from({ length: Math.ceil(height / BAND_HEIGHT) }, () => svg("g"));
    this.links = links.map(([d, label, x, y, isOnTheRight, isIndirect, state, target]) => {
      const beside = isOnTheRight ? { x: x + 5 } : { x: x - 5, "text-anchor": "end" };
      if (label) this.#bandAt(y).append(svg("text", { class: "label", y, ...beside }, label));
      return { d, isIndirect, state: method.states[state], target, node: svg("path", { d }) };
    });
    this.boxes = boxes.map((box) => this.#box(...box));
    this.rows.sort((a, b) => a.order - b.order);
    this.trails = svg("g");
    this.gaps = svg("g");
    const arrows = svg("defs", {}, ["", "assigned", "neither"].map(arrowhead));
    this.lines = svg("g");
    this.nearby = svg("g");
    this.picture = svg(
      "svg",
      { viewBox: `0 0 ${width} ${height}` },
      arrows,
      this.trails,
      this.gaps,
      this.lines,
      this.boxes,
      this.nearby,
    );
    this.#open();
    show(pane, this.picture).scrollTo(0, 0);
    this.showBands();
  }

  #bandAt(y) {
    return this.bands[Math.floor(y / BAND_HEIGHT)];
  }

  showBands() {
    if (!this.picture) return;
    const { scrollTop, clientHeight } = this.pane;
    const [first, last] = [scrollTop, scrollTop + clientHeight].map((y) =>
      Math.floor(y / this.scale / BAND_HEIGHT),
    );
    const wanted = this.bands.slice(Math.max(0, first - 1), last + 2);
    for (const band of [...this.nearby.children]) if (!wanted.includes(band)) band.remove();
    for (const band of wanted) if (!band.parentNode) this.nearby.append(band);
  }

  #box(x, y, width, height, rows) {
    rows.forEach(([order, text, kind, start, end, assigns], index) => {
      const top = y + 4 + index * ROW_HEIGHT;
      const node = svg(
        "g",
        { class: `row ${kind}` },
        svg("rect", { x: x + 3, y: top, width: width - 6, height: ROW_HEIGHT, rx: 4 }),
        svg("text", { x: x + 10, y: top + 14 }, text),
      );
      this.rows.push({ order, kind, start, end, assigns: this.method.masks[assigns], top, node });
      this.rowOf.set(node, this.rows.at(-1));
      this.#bandAt(top).append(node);
    });
    // A box can be taller than a band, so its frame is in none.
    return svg("rect", { class: "box", x, y, width, height, rx: 6 });
  }

  #scalesThatFit() {
    const { width, height } = this.method.graph;
    return [(this.pane.offsetWidth - 18) / width, (this.pane.offsetHeight - 2) / height];
  }

  // Shows the whole graph, or if that would be too small to read, as much of its width as it can.
  #open() {
    const [across, down] = this.#scalesThatFit();
    this.zoomTo(clamp(down >= SMALLEST_READABLE ? Math.min(across, down) : across, SMALLEST_READABLE, 1));
  }

  fit() {
    if (this.picture) this.zoomTo(Math.min(1, ...this.#scalesThatFit()));
  }

  zoomTo(scale) {
    if (!this.picture) return;
    const { width, height } = this.method.graph;
    const middle = (this.pane.scrollTop + this.pane.clientHeight / 2) / (this.scale ?? 1);
    this.scale = clamp(scale, Math.min(SMALLEST_ZOOM, ...this.#scalesThatFit()), 3);
    fill(this.picture, { width: width * this.scale, height: height * this.scale }, []);
    this.pane.scrollTop = middle * this.scale - this.pane.clientHeight / 2;
    this.showBands();
  }

  spanOf(node) {
    return this.rowOf.get(node.closest(".row"));
  }

  follow(variable) {
    for (const { node, isIndirect, state } of this.links) {
      node.setAttribute(
        "class",
        `link ${isIndirect ? "indirect" : ""} ${this.method.stateOf(state, variable)}`,
      );
    }
    // Where links share a lane, one that lacks the variable must not be hidden by one that has it.
    const rank = ({ state }) => STATES.indexOf(this.method.stateOf(state, variable));
    if (this.picture)
      show(
        this.lines,
        this.links.toSorted((a, b) => rank(a) - rank(b)).map((link) => link.node),
      );
    const storing = this.rows.filter((row) => this.method.has(row.assigns, variable));
    this.highlights.set(
      "stores",
      storing.map((row) => row.node),
    );
  }

  // The smallest row that holds the span, or else the first one in it.
  rowAt({ start, end }) {
    let best;
    for (const row of this.rows) {
      const holds = row.start <= start && end <= row.end && (row.kind !== "note" || row.start === start);
      if (holds && row.order && (!best || row.end - row.start < best.end - best.start)) best = row;
    }
    return best ?? this.rows.find((row) => row.order && start <= row.start && row.end <= end);
  }

  tint(name, rows) {
    this.highlights.set(
      name,
      rows.filter(Boolean).map((row) => row.node),
    );
  }

  // The branches that lack an assignment.
  showBranches(branches) {
    if (!this.picture) return;
    const links = branches.flatMap((branch) => branch.links).map((number) => this.links[number]);
    show(
      this.gaps,
      links.map(({ d }) => svg("path", { class: "lacks", d })),
    );
    this.tint(
      "lacks",
      branches.map((branch) => this.rowOfStep(branch)),
    );
  }

  rowOfStep(step) {
    return this.rows.find((each) => each.order === step.row) ?? this.rowAt(step);
  }

  showPath(steps, current) {
    if (!this.picture) return;
    const linksOf = (some) => some.flatMap((step) => step.links).map((number) => this.links[number]);
    const [passed, ahead] = [linksOf(steps.slice(0, current + 1)), linksOf(steps.slice(current + 1))];
    const trail = (links, name) => svg("path", { class: name, d: links.map((link) => link.d).join("") });
    show(this.trails, trail(ahead, "trail"), trail(passed, "trail passed"));
    this.highlights.set(
      "passed",
      [0, ...passed.map((link) => link.target)].map((box) => this.boxes[box]),
    );
    const row = this.rowOfStep(steps[current]);
    this.tint("reached", [row]);
    this.reveal(row);
  }

  reveal(row) {
    if (!row) return;
    if (!row.node.isConnected) this.pane.scrollTop = row.top * this.scale - this.pane.clientHeight / 2;
    this.showBands();
    reveal(this.pane, row.node);
  }
}

// Dragging with the mouse scrolls the pane, as a finger does by itself. A drag is no click.
function panByDragging(pane) {
  let last;
  let isDragged = false;
  pane.addEventListener("pointerdown", (event) => {
    isDragged = false;
    last = event.pointerType === "mouse" && event.button === 0 && event.target.closest("svg") && event;
  });
  pane.addEventListener("pointermove", (event) => {
    if (!last || !event.buttons) return;
    const [across, down] = [last.clientX - event.clientX, last.clientY - event.clientY];
    if (!isDragged && Math.hypot(across, down) < 4) return;
    isDragged = true;
    pane.setPointerCapture(event.pointerId);
    pane.scrollBy(across, down);
    last = event;
  });
  pane.addEventListener("pointerup", () => (last = undefined));
  pane.addEventListener("click", (event) => isDragged && event.stopImmediatePropagation(), true);
}

function arrowhead(state) {
  const size = { markerWidth: 8, markerHeight: 8, refX: 7.5, refY: 4, markerUnits: "userSpaceOnUse" };
  const id = state ? `arrow-${state}` : "arrow";
  return svg("marker", { id, class: state, orient: "auto", ...size }, svg("path", { d: "M0 0L8 4L0 8z" }));
}
