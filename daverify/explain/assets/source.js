// The source pane: coloured lines, cut into pieces wherever a site starts or ends.

const LINES_PER_CHUNK = 50;
const MOST_TINTED_LINES = 3;

class SourceView {
  constructor(pane, file, method) {
    this.pane = pane;
    this.file = file;
    this.method = method;
    this.highlights = new Highlights();
    this.lines = new Map();
    this.pieces = [];
    this.pieceOf = new Map();
    const marked = method.findings.flatMap((finding) => [finding.steps.at(-1), ...branchesOf(finding)]);
    const spans = [...method.sites, ...marked];
    this.cuts = [...new Set(spans.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
    const texts = method.lines.map((number) =>
      file.slice(file.lineSpan(number).start, file.lineSpan(number).end),
    );
    this.indent = indentOf(texts[0]);
    const widest = texts.reduce((most, text) => Math.max(most, columns(text) - this.indent), 0);
    pane.style.setProperty("--digits", String(method.lines.at(-1)).length);
    show(pane, this.#chunks(widest)).scrollTo(0, 0);
  }

  // The browser lays out only the chunks that are on screen.
  #chunks(widest) {
    const chunks = [];
    for (let first = 0; first < this.method.lines.length; first += LINES_PER_CHUNK) {
      const numbers = this.method.lines.slice(first, first + LINES_PER_CHUNK);
      const chunk = html(
        "div",
        { class: "chunk" },
        numbers.map((number) => this.#line(number)),
      );
      chunk.style.height = `calc(${numbers.length} * var(--line))`;
      chunk.style.minWidth = `calc((${widest} + var(--digits)) * 1ch + 56px)`;
      chunks.push(chunk);
    }
    return chunks;
  }

  #line(number) {
    const { colourStarts, colourClasses } = this.file;
    const { start: first, end: last } = this.file.lineSpan(number);
    const line = html("div", { class: "line", "data-number": number }, html("span", { class: "state" }));
    if (this.lines.size && !this.lines.has(number - 1)) line.classList.add("after-gap");
    const indent = Math.min(this.indent, indentOf(this.file.slice(first, last)));
    for (let start = first + indent, end; start < last; start = end) {
      const colour = countWhile(colourStarts, (offset) => offset <= start);
      const cut = countWhile(this.cuts, (offset) => offset <= start);
      end = Math.min(last, colourStarts[colour] ?? last, this.cuts[cut] ?? last);
      const node = html("span", { class: colourClasses[colour - 1] }, this.file.slice(start, end));
      this.pieces.push({ start, end, node });
      this.pieceOf.set(node, this.pieces.at(-1));
      line.append(node);
    }
    this.lines.set(number, line);
    return line;
  }

  spanOf(node) {
    const piece = this.pieceOf.get(node);
    return piece && node.textContent.trim() ? piece : undefined;
  }

  // Marks each line with the variable's state before the first statement that starts there.
  follow(variable) {
    const states = new Map();
    for (const site of this.method.sites) {
      const line = this.file.lineOf(site.start);
      if (site.isStatement && !states.has(line))
        states.set(line, this.method.stateOf(site.facts[0].state, variable));
    }
    for (const [number, state] of states) {
      const marker = this.lines.get(number).firstChild;
      marker.className = `state ${state}`;
      marker.title = state && `${this.method.variables[variable]} before this line: ${state}`;
    }
  }

  // Of a long span only the first line is tinted.
  tint(name, spans) {
    const nodes = spans.flatMap(({ start, end }) => {
      const line = this.file.lineOf(start);
      const last = this.file.lineOf(end) - line < MOST_TINTED_LINES ? end : this.file.lineSpan(line).end;
      const bounds = [start, last].map((offset) => countWhile(this.pieces, (piece) => piece.end <= offset));
      return this.pieces.slice(...bounds).map((piece) => piece.node);
    });
    this.highlights.set(name, nodes);
  }

  showSite(site) {
    this.tint("shown", site ? [site] : []);
    const [first, last] = site ? [this.file.lineOf(site.start), this.file.lineOf(site.end - 1)] : [0, -1];
    const numbers = this.method.lines.filter((number) => first <= number && number <= last);
    this.highlights.set(
      "spanned",
      numbers.map((number) => this.lines.get(number)),
    );
  }

  showPath(steps, current) {
    const lineOf = (step) => this.lines.get(this.file.lineOf(step.start)) ?? [];
    this.highlights.set("passed", steps.slice(0, current).flatMap(lineOf));
    this.highlights.set("reached", [steps[current]].flatMap(lineOf));
  }

  reveal({ start }) {
    const piece = this.pieces[countWhile(this.pieces, (each) => each.end <= start)];
    if (piece) reveal(this.pane, piece.node);
  }
}

function indentOf(text) {
  return text.match(/^[ \t]*/)[0].length;
}

// At least the width of a line, with tabs as four columns and wide scripts as two.
function columns(text) {
  return visible(text)
    .replaceAll("\t", "    ")
    .replace(/[\u1100-\uffff]/g, "  ").length;
}
