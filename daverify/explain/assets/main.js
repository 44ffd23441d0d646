// Keeps the panes in step. A site is shown while the pointer is on it, and otherwise the pinned one is.

class MethodPage {
  constructor(file, method) {
    this.file = file;
    this.method = method;
    show(byId("name"), method.name);
    show(
      byId("verdict"),
      labelsOf(method).map((label) => html("span", { class: `badge ${toneOf(label)}` }, label)),
    );
    document.querySelector("main").classList.toggle("with-path", method.findings.length > 0);
    show(
      byId("variable"),
      method.distinctNames.map((name) => html("option", {}, name)),
    );
    byId("following").hidden = !method.variables.length;
    this.source = new SourceView(byId("source"), file, method);
    this.graph = new GraphView(byId("graph"), method);
    this.path = new PathView(
      byId("path"),
      file,
      method,
      this.#showStep.bind(this),
      (span) => this.pinAndReveal(span, this.graph.rowOfStep(span)),
    );
    this.source.tint(
      "blamed",
      method.findings.map((finding) => finding.steps.at(-1)),
    );
    this.#show(undefined);
    if (method.variables.length) this.follow(method.mostTellingVariable());
    if (method.findings.length) this.path.choose(method.findings[0]);
  }

  follow(variable) {
    byId("variable").selectedIndex = variable;
    this.source.follow(variable);
    this.graph.follow(variable);
  }

  hover(span) {
    const site = (span && this.method.siteAround(span)) ?? this.pinned;
    if (site !== this.shown) this.#show(site);
  }

  pinAndReveal(span, row) {
    if (!span) return;
    this.pinned = this.method.siteAround(span);
    this.pinnedRow = row ?? this.graph.rowAt(this.pinned ?? span);
    this.#show(this.pinned, this.pinnedRow);
    this.source.reveal(span);
    this.graph.reveal(this.pinnedRow);
  }

  moveInSource(by, statementsOnly) {
    const { sites } = this.method;
    let index = (this.pinned?.index ?? -1) + by;
    while (statementsOnly && sites[index] && !sites[index].isStatement) index += by;
    this.pinAndReveal(sites[index]);
  }

  moveInGraph(by) {
    const row = this.graph.rows[this.graph.rows.indexOf(this.pinnedRow) + by];
    this.pinAndReveal(row, row);
  }

  #show(site, row = site && this.graph.rowAt(site)) {
    this.shown = site;
    const reads = site ? this.method.readsAt(site) : [];
    const covers = site?.isStatement ? [] : reads.flatMap((read) => read.stores).slice(0, 200);
    this.source.showSite(site);
    this.source.tint("cover", covers);
    this.graph.tint("shown", [row]);
    this.graph.tint(
      "cover",
      covers.map((store) => this.graph.rowAt(store)),
    );
    showSets(byId("sets"), this.file, this.method, site, reads);
  }

  #showStep(finding, index) {
    if (finding !== this.finding && finding.variable !== null) this.follow(finding.variable);
    this.finding = finding;
    this.source.tint("lacks", branchesOf(finding));
    this.graph.showBranches(branchesOf(finding));
    this.pinAndReveal(finding.steps[index]);
    this.source.showPath(finding.steps, index);
    this.graph.showPath(finding.steps, index);
  }
}

function onKeys(target, actions) {
  target.addEventListener("keydown", (event) => {
    const isTyping = event.target.matches("input, select");
    if (!Object.hasOwn(actions, event.key) || isTyping || event.ctrlKey || event.metaKey || event.altKey)
      return;
    event.preventDefault();
    actions[event.key]();
  });
}

function switchTheme() {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme
    ? dataset.theme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

function start() {
  const file = new SourceFile(JSON.parse(byId("data").textContent));
  show(byId("rules"), `${file.rules} rules`);
  byId("theme").onclick = switchTheme;
  if (!file.methods.length) return;

  let page;
  const addresses = addressesOf(file.methods);
  const list = new MethodList(file.methods, (index, byPointer) => {
    const address = `#${encodeURIComponent(addresses[index])}`;
    if (methodNamed(addresses, nameInAddress()) !== index) history.pushState(null, "", address);
    open(index);
    // On a narrow screen the list stands above the method.
    if (byPointer) document.querySelector("main").scrollIntoView();
  });
  function open(index, unknownName = "") {
    show(byId("notice"), "This page has no method ", html("code", {}, unknownName), ". It shows this one instead:");
    byId("notice").hidden = !unknownName;
    list.mark(index);
    page = new MethodPage(file, new Method(file.methods[index]));
  }
  function followAddress() {
    const name = nameInAddress();
    const named = methodNamed(addresses, name);
    const index = named >= 0 ? named : worstMethod(file.methods);
    if (!name) history.replaceState(null, "", `#${encodeURIComponent(addresses[index])}`);
    open(index, named >= 0 ? "" : name);
  }
  panByDragging(byId("graph"));
  for (const name of ["source", "graph"]) {
    byId(name).onpointermove = (event) => page.hover(page[name].spanOf(event.target));
    byId(name).onpointerleave = () => page.hover(undefined);
    byId(name).onclick = (event) => page.pinAndReveal(page[name].spanOf(event.target));
  }
  byId("source").onfocus = (event) =>
    page.pinned || !event.target.matches(":focus-visible") || page.moveInSource(1, true);
  byId("graph").onscroll = () => page.graph.showBands();
  byId("variable").onchange = (event) => page.follow(event.target.selectedIndex);
  byId("previous").onclick = () => page.path.step(-1);
  byId("next").onclick = () => page.path.step(1);
  byId("zoom-in").onclick = () => page.graph.zoomTo(page.graph.scale * 1.25);
  byId("zoom-out").onclick = () => page.graph.zoomTo(page.graph.scale / 1.25);
  byId("zoom-fit").onclick = () => page.graph.fit();
  onKeys(byId("source"), {
    ArrowDown: () => page.moveInSource(1, true),
    ArrowUp: () => page.moveInSource(-1, true),
    ArrowRight: () => page.moveInSource(1, false),
    ArrowLeft: () => page.moveInSource(-1, false),
  });
  onKeys(byId("graph"), { ArrowDown: () => page.moveInGraph(1), ArrowUp: () => page.moveInGraph(-1) });
  onKeys(document, {
    n: () => page.path.step(1),
    p: () => page.path.step(-1),
    "/": () => byId("filter").focus(),
  });
  window.onhashchange = followAddress;
  followAddress();
}

start();
