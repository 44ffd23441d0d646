// The list of methods, with its filter.

const VERDICTS = ["rejected", "unknown", "guarded", "proved"];
// Errors of other checks leave a method proved, and are listed beside its verdict.
const FLAGS = ["flow error", "placeholder"];

function labelsOf({ verdict, flags = [] }) {
  return [verdict, ...flags];
}

function toneOf(label) {
  return FLAGS.includes(label) ? "rejected" : label;
}

// Where the member's own name starts, after that of its class.
function memberStart(name) {
  return name.split("(")[0].lastIndexOf(".") + 1;
}

class MethodList {
  // `onChoose` gets a method's index, and whether it was chosen with the pointer.
  constructor(methods, onChoose) {
    this.methods = methods;
    this.onChoose = onChoose;
    this.buttons = methods.map((method, index) => this.#entry(method, index));
    show(byId("methods"), this.buttons);
    this.toggles = [...VERDICTS, ...FLAGS].flatMap((label) => this.#toggle(label));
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

  #entry(method, index) {
    const { name, line } = method;
    const [member, labels] = [memberStart(name), labelsOf(method)];
    const button = html(
      "button",
      { type: "button", class: toneOf(labels.at(-1)), title: name, tabindex: -1 },
      html("code", {}, name.slice(member)),
      html(
        "small",
        {},
        `${labels.join(", ")} · line ${line} · ${name
          .slice(0, Math.max(0, member - 1))
          .split(".")
          .at(-1)}`,
      ),
    );
    button.onclick = (event) => this.onChoose(index, event.detail > 0);
    return button;
  }

  #toggle(label) {
    const count = this.methods.filter((method) => labelsOf(method).includes(label)).length;
    const attributes = { type: "button", class: `badge ${toneOf(label)}`, "aria-pressed": false };
    const toggle = html("button", attributes, `${count} ${FLAGS.includes(label) ? "with a " : ""}${label}`);
    toggle.onclick = () => {
      this.only = this.only === label ? undefined : label;
      for (const each of this.toggles)
        each.setAttribute("aria-pressed", each === toggle && Boolean(this.only));
      this.#filter();
    };
    return count ? [toggle] : [];
  }

  #filter() {
    const words = byId("filter").value.toLowerCase().split(/\s+/);
    this.methods.forEach((method, index) => {
      const [whole, labels] = [method.name.toLowerCase(), labelsOf(method)];
      const own = whole.slice(memberStart(whole)).split("(")[0];
      // Every method has its class in its name, so that counts only for a word that is written like such a name.
      const isIn = (word) => (/[.(),]/.test(word) ? whole : own).includes(word);
      const matches = words.every((word) => word === method.verdict || isIn(word));
      this.buttons[index].hidden = !matches || !labels.includes(this.only ?? method.verdict);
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

  mark(index) {
    this.current?.removeAttribute("aria-current");
    this.current = this.buttons[index];
    this.current.setAttribute("aria-current", "true");
    this.#offerToTab();
    reveal(byId("methods"), this.current);
  }
}
