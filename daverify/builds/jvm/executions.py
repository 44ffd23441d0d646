"""The executions of a Maven plugin, each with the settings that it inherits."""

from typing import NamedTuple

from daverify.builds.jvm.pom import Pom
from daverify.builds.markup import Element


class Execution(NamedTuple):
    """`settings` are its `configuration` elements, of which the first wins."""

    pom: Pom
    name: str
    goals: set[str]
    is_bound: bool
    settings: list[Element]

    def listed(self, name: str) -> list[str]:
        values = []
        for setting in self.settings:
            for element in setting.all(name)[:1]:
                values += [self.pom.expand(each.text.strip()) for each in element.children or [element]]
                is_empty = not (element.children or element.text.strip())
                if element.get("combine.self") == "override" or not (
                    is_empty or element.get("combine.children") == "append"
                ):
                    return list(filter(None, values))
            if setting.get("combine.self") == "override":
                break
        return list(filter(None, values))

    def value(self, name: str, property_name: str) -> str:
        return next(iter(self.listed(name)), "") or self.pom.property_value(property_name)


def executions(pom: Pom, plugins: list[Element], usual: dict[str, str]) -> list[Execution]:
    """`plugins` are the mentions of one plugin. `usual` has the goal of each execution that it always has."""
    mentions: dict[str, list[Element]] = {name: [] for name in usual}
    for each in (each for plugin in plugins for each in plugin.all("executions/*")):
        if each.file == pom.file or each.value("inherited") != "false":
            mentions.setdefault(each.value("id") or "default", []).append(each)
    found = []
    for name, own in mentions.items():
        goals = {goal.text.strip() for each in own for goal in each.all("goals/*")} | {usual.get(name, "")}
        phases = [pom.expand(phase.text.strip()) for each in own for phase in each.all("phase")]
        settings = [setting for each in (*own, *plugins) for setting in each.all("configuration")]
        found.append(Execution(pom, name, goals, phases[:1] not in (["none"], ["never"], [""]), settings))
    return found
