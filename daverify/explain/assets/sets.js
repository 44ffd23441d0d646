// The sets pane: the three states around one site, the rule for each, and what covers its reads.

const MOST_CHIPS = 40;
const MOST_LISTED = 8;

function showSets(pane, file, method, site, reads) {
  if (!site) {
    const hint = method.sites.length
      ? "Point at a statement or an expression, or focus the source and use the arrow keys."
      : method.noGraph;
    show(pane, html("p", { class: "hint" }, sentence(hint)));
    return;
  }
  const titles = STATES.map((name) =>
    html("th", { scope: "col" }, html("span", { class: `key ${name}` }, name)),
  );
  const explained = [...new Map(reads.map((read) => [read.name, read])).values()].slice(0, MOST_LISTED);
  show(
    pane,
    html("p", { class: "subject" }, lineLabel(file, site), html("code", {}, file.quote(site))),
    html(
      "table",
      {},
      html("thead", {}, html("tr", {}, html("td"), titles, html("th", { scope: "col" }, "rule"))),
      html(
        "tbody",
        {},
        site.facts.map((fact) => factRow(method, fact)),
      ),
    ),
    explained.map((read) => coverNote(file, read)),
  );
}

function lineLabel(file, span) {
  return html("span", { class: "where" }, `line ${file.lineOf(span.start)}`);
}

function factRow(method, { title, state, rule }) {
  const why = html("td", { class: "why" }, html("b", {}, rule[0]), `: ${rule[1]}`);
  if (state.assigned !== state.paths) {
    const names = method.names(state.paths).join(", ");
    why.append(html("div", { class: "differs" }, `MFP differs from AP: all paths assign {${names}}`));
  }
  const cells = STATES.map((name) => html("td", {}, chips(name, method.names(state[name]))));
  if (!state.reachable) cells[0].append(html("i", { class: "where" }, "unreachable"));
  return html("tr", {}, html("th", { scope: "row" }, title), cells, why);
}

// The latest declarations are the nearest, so a long list keeps its end.
function chips(state, names) {
  const earlier = names.slice(0, -MOST_CHIPS);
  const more = earlier.length
    ? html("span", { class: "where", title: earlier.join(", ") }, `${earlier.length} more`)
    : [];
  return [
    more,
    names.slice(-MOST_CHIPS).map((name) => html("code", { class: `chip ${state}` }, name)),
  ].flat();
}

function coverNote(file, { name, stores }) {
  const lines = [...new Set(stores.map((store) => file.lineOf(store.start)))];
  const listed = lines.slice(0, MOST_LISTED).join(", ") + (lines.length > MOST_LISTED ? ", …" : "");
  const what = stores.length > 1 ? "one of the assignments" : "the assignment";
  const reason = stores.length
    ? `Every path here passes ${what} on ${lines.length > 1 ? "lines" : "line"} ${listed}.`
    : "No run gets here, so no path misses it.";
  return html("p", { class: "why" }, html("code", { class: "chip assigned" }, name), ` ${reason}`);
}
