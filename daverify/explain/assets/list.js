// The list of methods, with its filter.

const VERDICTS = ["rejected", "unknown", "guarded", "proved"];

class MethodList {
  constructor(methods, onChoose) {
    this.methods = methods;
    this.onChoose = onChoose;
    this.buttons = methods.map((method, index) => this.#entry(method, index));
    show(byId("methods"), this.buttons);
    this.toggles = VERDICTS.flatMap((verdict) => this.#toggle(verdict));
    show(byId("verdicts"), this.toggles);
    byId("filter").oninput = () => this.#filter();
    byId("filter").onkeydown = (event) => {
      if (event.key === "Enter" || event.key === "ArrowDown") this.#moveTo(this.#listed()[0], event);
    };
    byId("methods").onkeydown = (event) => {
      const listed = this.#listed();
      const here = listed.indexOf(event.target);
      const index = { ArrowDown: here + 1, ArrowUp: here - 1, Home: 0, End: listed.length - 1 }[event.key];
      this.#moveTo(listed[index], event);
    };
  }

  #entry({ name, verdict, line }, index) {
    const member = name.split("(")[0].lastIndexOf(".") + 1;
    const button = html(
      "button",
      { type: "button", class: verdict, title: name, tabindex: -1 },
      html("code", {}, name.slice(member)),
      html(
        "small",
        {},
        `${verdict} · line ${line} · ${name
          .slice(0, Math.max(0, member - 1))
          .split(".")
          .at(-1)}`,
      ),
    );
    button.onclick = () => this.choose(index);
    return button;
  }

  #toggle(verdict) {
    const count = this.methods.filter((method) => method.verdict === verdict).length;
    const attributes = { type: "button", class: `badge ${verdict}`, "aria-pressed": false };
    const toggle = html("button", attributes, `${count} ${verdict}`);
    toggle.onclick = () => {
      this.only = this.only === verdict ? undefined : verdict;
      for (const each of this.toggles)
        each.setAttribute("aria-pressed", each === toggle && Boolean(this.only));
      this.#filter();
    };
    return count ? [toggle] : [];
  }

  #filter() {
    const words = byId("filter").value.toLowerCase().split(/\s+/);
    this.methods.forEach(({ name, verdict }, index) => {
      const matches = words.every((word) => word === verdict || name.toLowerCase().includes(word));
      this.buttons[index].hidden = !matches || (this.only ?? verdict) !== verdict;
    });
    byId("no-match").hidden = this.#listed().length > 0;
    this.#offerToTab();
  }

  #listed() {
    return this.buttons.filter((button) => !button.hidden);
  }

  // The whole list is one stop for the tab key.
  #offerToTab() {
    if (this.tabStop) this.tabStop.tabIndex = -1;
    this.tabStop = this.current?.hidden ? this.#listed()[0] : this.current;
    if (this.tabStop) this.tabStop.tabIndex = 0;
  }

  #moveTo(button, event) {
    if (!button) return;
    event.preventDefault();
    button.focus();
    button.click();
  }

  choose(index) {
    this.current?.removeAttribute("aria-current");
    this.current = this.buttons[index];
    this.current.setAttribute("aria-current", "true");
    this.#offerToTab();
    reveal(byId("methods"), this.current);
    this.onChoose(index);
  }
}
