// The verdict pane: why a method has its verdict, and each error's path step by step.

class PathView {
  // `onStep` gets a finding and the index of a step, and `onSite` a site or a branch.
  constructor(pane, file, method, onStep, onSite) {
    this.file = file;
    this.onStep = onStep;
    this.onSite = onSite;
    this.list = html("ol");
    this.answer = html("div", { class: "answer" });
    this.fix = html("div", { class: "fix" });
    const { findings } = method;
    byId("path-title").textContent = findings.length ? "Error path" : "Verdict";
    byId("stepper").hidden = !findings.length;
    const differences = method.differences().map((site) => {
      const button = html(
        "button",
        { type: "button" },
        lineLabel(file, site),
        html("code", {}, file.quote(site).slice(0, 80)),
      );
      button.onclick = () => onSite(site);
      return html("li", {}, button);
    });
    this.scroller = html(
      "div",
      { class: "scroll" },
      findings.length ? this.list : summary(method),
      differences.length ? [html("p", {}, "MFP and AP differ at:"), html("ol", {}, differences)] : [],
      method.assumptions.map((assumption) => html("p", {}, html("b", {}, "Assumes: "), sentence(assumption))),
    );
    // The answer and the fix stand outside what scrolls, so they stay in view and cover no step.
    show(pane, findings.length > 1 ? this.#chooser(findings) : [], this.answer, this.scroller, this.fix);
  }

  #chooser(findings) {
    const options = findings.map(({ steps }, index) => {
      const { start, text } = steps.at(-1);
      return html(
        "option",
        {},
        `${index + 1} of ${findings.length}, line ${this.file.lineOf(start)}: ${text}`,
      );
    });
    const chooser = html("select", { "aria-label": "Error" }, options);
    chooser.onchange = () => this.choose(findings[chooser.selectedIndex]);
    return chooser;
  }

  // It opens at the error, with the whole path lit. The next step is then the first.
  choose(finding) {
    this.finding = finding;
    this.buttons = finding.steps.map((step, index) => {
      const code = index === finding.steps.length - 1 ? html("code", { class: "code" }, finding.code) : [];
      const words = html("span", {}, code, sentence(step.text));
      const button = html("button", { type: "button" }, lineLabel(this.file, step), words);
      button.onclick = () => this.#goTo(index);
      return button;
    });
    show(
      this.list,
      this.buttons.map((button) => html("li", {}, button)),
    );
    show(this.answer, finding.answer ? atRunTime(...finding.answer) : []);
    show(this.fix, finding.fix ? this.#missingBranches(...finding.fix) : []);
    this.#goTo(this.buttons.length - 1);
  }

  #missingBranches(heading, branches) {
    const items = branches.map((branch) => {
      const words = html("span", {}, sentence(branch.text));
      const button = html("button", { type: "button" }, lineLabel(this.file, branch), words);
      button.onclick = () => this.onSite(branch);
      return html("li", {}, button);
    });
    return [html("p", {}, sentence(heading)), html("ul", {}, items)];
  }

  step(by) {
    if (this.finding) this.#goTo((this.current + by + this.buttons.length) % this.buttons.length);
  }

  #goTo(index) {
    const { steps } = this.finding;
    this.buttons[this.current]?.removeAttribute("aria-current");
    this.current = index;
    this.buttons[index].setAttribute("aria-current", "step");
    byId("progress").textContent = `step ${index + 1} of ${steps.length}`;
    byId("next").textContent = index === steps.length - 1 ? "Replay" : "Next";
    reveal(this.scroller, this.buttons[index]);
    this.onStep(this.finding, index);
  }
}

function atRunTime(answer, reason) {
  const title = { possible: "Possible", impossible: "Impossible at run time", undecided: "Undecided at run time" };
  return html("p", {}, html("b", { class: answer }, `${title[answer]}: `), sentence(reason));
}

function summary({ verdict, reason, variables, summary }) {
  if (summary) return html("p", {}, html("b", {}, "Proved. "), sentence(summary));
  if (verdict !== "proved") return html("p", {}, html("b", {}, "Unknown: "), sentence(reason));
  if (!variables.length)
    return html("p", {}, html("b", {}, "Proved. "), "It has no variable that could be unassigned.");
  const text =
    "Every path assigns each variable before it is read. Point at a read to see which assignments do.";
  return html("p", {}, html("b", {}, "Proved. "), text);
}
