// The file and one of its methods, unpacked from what page.py and page_data.py wrote.

const STATES = ["assigned", "unassigned", "neither"];

class SourceFile {
  constructor(data) {
    Object.assign(this, data);
    // Offsets count code points, which JavaScript's strings do not.
    this.characters = /[\ud800-\udfff]/.test(this.text) ? Array.from(this.text) : this.text;
  }

  slice(start, end) {
    const part = this.characters.slice(start, end);
    return typeof part === "string" ? part : part.join("");
  }

  quote({ start, end }) {
    return this.slice(start, Math.min(end, start + 400)).replace(/\s+/g, " ");
  }

  lineOf(offset) {
    return countWhile(this.lineStarts, (start) => start <= offset);
  }

  lineSpan(line) {
    return {
      start: this.lineStarts[line - 1],
      end: (this.lineStarts[line] ?? this.characters.length + 1) - 1,
    };
  }
}

// Those that lack an assignment.
function branchesOf(finding) {
  return finding.fix?.[1] ?? [];
}

class Method {
  constructor(data) {
    const empty = {
      variables: [],
      distinctNames: [],
      masks: [],
      states: [],
      sites: [],
      reads: [],
      findings: [],
    };
    Object.assign(this, empty, data);
    this.masks = this.masks.map(BigInt);
    this.states = this.states.map((state) => {
      const [assigned, unassigned, neither, paths] = state.slice(0, 4).map((number) => this.masks[number]);
      return { assigned, unassigned, neither, paths, reachable: state[4] };
    });
    // In source order, each before those inside it.
    this.sites = this.sites.map(([start, end, isStatement, facts], index) => ({
      index,
      start,
      end,
      isStatement,
      facts: facts.map(([title, state, rule]) => ({
        title,
        state: this.states[state],
        rule: this.rules[rule],
      })),
    }));
    const open = [];
    for (const site of this.sites) {
      while (open.length && open.at(-1).end < site.end) open.pop();
      site.parent = open.at(-1);
      open.push(site);
    }
    this.reads = this.reads.map(([start, end, name, stores]) => ({
      start,
      end,
      name,
      stores: stores.map(([start, end]) => ({ start, end })),
    }));
  }

  siteAround({ start, end }) {
    let site = this.sites[countWhile(this.sites, (each) => each.start <= start) - 1];
    while (site && site.end < end) site = site.parent;
    return site;
  }

  // The reads that all paths allow: those at the site itself, or anywhere in it if it is a simple statement.
  readsAt(site) {
    const isWithin = (span) => site.start <= span.start && span.end <= site.end;
    const isCompound = this.sites.some((each) => each.isStatement && each !== site && isWithin(each));
    return isCompound ? [] : this.reads.filter(isWithin);
  }

  names(mask) {
    const bits = mask.toString(2);
    return this.variables.filter((_, index) => bits[bits.length - 1 - index] === "1");
  }

  has(mask, variable) {
    return ((mask >> BigInt(variable)) & 1n) === 1n;
  }

  // Empty where the variable is not in scope, or no path arrives.
  stateOf(state, variable) {
    return (state?.reachable && STATES.find((name) => this.has(state[name], variable))) || "";
  }

  // One that is not assigned from the start has more to show.
  mostTellingVariable() {
    let open = 0n;
    for (const site of this.sites) {
      if (site.isStatement) open |= site.facts[0].state.unassigned | site.facts[0].state.neither;
    }
    return Math.max(
      0,
      this.variables.findIndex((_, index) => this.has(open, index)),
    );
  }

  // Where a paper's rules give another set than the paths do.
  differences() {
    return this.sites.filter((site) => site.facts.some(({ state }) => state.assigned !== state.paths));
  }
}
