"""MSBuild's second pass: the items of one type, evaluated when they are asked for."""

import os
import re
from collections import defaultdict

from daverify.builds.disk import (
    WildcardError,
    exists,
    folder_of,
    full,
    has_wildcard,
    name_of,
    stem_of,
    suffix_of,
)
from daverify.builds.markup import Element
from daverify.builds.msbuild.conditions import Answer, Conditions
from daverify.builds.msbuild.evaluation import SDK_ITEMS, Evaluation, ItemRule
from daverify.builds.msbuild.frameworks import CLASSIC
from daverify.builds.msbuild.item_list import Item, ItemList
from daverify.builds.msbuild.properties import escape, replace_each, unescape
from daverify.builds.msbuild.sdks import RAZOR_SDKS, implicit_usings
from daverify.builds.msbuild.toolset import TOOLS

_NO_METADATA = {"Include", "Exclude", "Remove", "Update", "Condition", "Label"}
_ITEM_LIST = re.compile(
    r"\s*([\w-]+)\s*(?:->\s*(?:'([^']*)'|(\w+)\(([^()]*)\))\s*)?(?:,\s*'([^']*)'\s*)?",
)
_EXCLUDES = ("DefaultItemExcludes", "DefaultExcludesInProjectFolder", "DefaultItemExcludesInProjectFolder")
_MOST_ITEMS = 1_000_000
# Lists of files, whose metadata never counts, but for the place that Razor takes a file to have.
_WITHOUT_METADATA = ("compile", "none", "embeddedresource")


class Items:
    """An item that may be there is taken as there. `doubts` has, per type, what that rests on."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation, self._properties = evaluation, evaluation.properties
        self._disk, self._folder = evaluation.reading.disk, evaluation.folder
        self._known: dict[tuple[str, int], list[Item]] = {}
        self._position = len(evaluation.rules)
        self._positions: dict[str, list[int]] = defaultdict(list)
        for position, rule in enumerate(evaluation.rules):
            self._positions[rule.element.tag.lower()].append(position)
        self._current: Item | None = None
        self._conditions = Conditions(self._properties, self._expand, self._exists)
        self.doubts: dict[str, set[str]] = {}

    def of(self, kind: str) -> list[Item]:
        """Those that stand before the rule in hand, or all."""
        key = kind, end = kind.lower(), self._position
        if key not in self._known:
            items = ItemList(self._folder)
            place = self._properties.file, self._properties.line, self._current
            with self._properties.listening() as doubts:
                for position in sorted([*self._positions[SDK_ITEMS], *self._positions[kind]]):
                    if position >= end:
                        break
                    self._position, rule = position, self._evaluation.rules[position]
                    if rule.element.tag == SDK_ITEMS:
                        items.extend(self._of_sdk(kind))
                    else:
                        self._apply(rule, items)
            self._position, self._known[key] = end, list(items.items.values())
            self._properties.file, self._properties.line, self._current = place
            self.doubts.setdefault(kind, set()).update(doubts)
        self._properties.hear(self.doubts[kind])
        return self._known[key]

    def content(self) -> set[str]:
        """The files that the project copies, packs or embeds."""
        kinds = ("Content", "None", "EmbeddedResource")
        return {full(self._folder, item.name) for kind in kinds for item in self.of(kind)}

    def _of_sdk(self, kind: str) -> list[Item]:
        properties, is_razor = self._properties, not RAZOR_SDKS.isdisjoint(self._evaluation.sdks)
        if kind in ("compile", "content"):
            switches = ("EnableDefaultItems", f"EnableDefault{kind}Items")
            if any(properties.text(name).lower() not in ("true", "") for name in switches):
                return []
            excludes = ";".join([*map(properties.__getitem__, _EXCLUDES), "**/.*/**"])
            if kind == "compile":
                return self._included(kind, "**/*.cs", excludes + ";wwwroot/**" * is_razor)
            return self._included(kind, "**/*.cshtml;**/*.razor", excludes) if is_razor else []
        if kind != "using" or properties.text("ImplicitUsings").lower() not in ("true", "enable"):
            return []
        names = implicit_usings(
            self._evaluation.sdks,
            classic=self._evaluation.framework().identifier == CLASSIC,
            forms=properties.is_true("UseWindowsForms"),
            wpf=properties.is_true("UseWPF"),
        )
        return [Item(name, {}) for name in names]

    def _exists(self, written: str) -> bool:
        return TOOLS in written or exists(self._disk.locate(self._folder, written))

    def _answer(self, element: Element | None, around: Answer) -> Answer:
        if element is None or around.is_false:
            return around
        self._properties.file, self._properties.line = element.file, element.line
        return around.both(self._conditions.answer(element.get("Condition")))

    def _apply(self, rule: ItemRule, items: ItemList) -> None:
        element, self._current = rule.element, None
        kind = element.tag.lower()
        if kind in _WITHOUT_METADATA and element.get("Update"):
            return
        if (answer := self._answer(element, self._answer(rule.group, rule.around))).is_false:
            return
        if element.get("Update"):
            for number in items.matching(self._patterns(element.get("Update"))):
                items.items[number] = self._with_metadata(items.items[number], element)
            return
        self._properties.hear(set(answer.doubts))
        if element.get("Remove"):
            with self._properties.listening() as doubts:
                patterns = self._patterns(element.get("Remove"))
            self._properties.hear(doubts)
            items.remove(() if answer.doubts or doubts else patterns)
            return
        added = self._included(kind, element.get("Include"), element.get("Exclude"))
        if len(items.items) + len(added) > _MOST_ITEMS:
            raise element.error(f"there are more than {_MOST_ITEMS:,} items")
        items.extend(
            added if kind in _WITHOUT_METADATA else [self._with_metadata(each, element) for each in added]
        )

    def _included(self, kind: str, include: str, exclude: str) -> list[Item]:
        items: list[Item] = []
        expanded = self._properties.expand(include).strip()
        if copied := re.fullmatch(r"@\(([\w-]+)\)", expanded):
            items, expanded = list(self.of(copied[1])), ""
        for part in self._parts(expanded):
            if not has_wildcard(part):
                items.append(Item(unescape(part), {}))
                continue
            ending = (
                ".cs" if kind == "compile" else re.split(r"[*?/\\]", part.replace("*.*", "*"))[-1].lower()
            )
            try:
                paths = self._disk.glob(self._folder, unescape(part), unescape(ending))
            except WildcardError as error:
                self._properties.doubt(include, f"which is not searched: {error}")
            else:
                items += [Item(path, {}) for path in paths]
        if not exclude:
            return items
        kept = ItemList(self._folder, items)
        kept.remove(self._patterns(exclude))
        return list(kept.items.values())

    def _parts(self, written: str) -> list[str]:
        return [part.strip() for part in self._expand(written).split(";") if part.strip()]

    def _patterns(self, written: str) -> list[str]:
        return list(map(unescape, self._parts(written)))

    def _with_metadata(self, item: Item, element: Element) -> Item:
        self._current = item = Item(item.name, dict(item.metadata))
        settings = [(name, value) for name, value in element.attributes.items() if name not in _NO_METADATA]
        # Metadata says how a reference is used. It is seldom in doubt, and the item's presence never is.
        with self._properties.listening():
            settings += [
                (each.tag, each.text) for each in element.children if self._answer(each, Answer(True)).holds
            ]
            for name, value in settings:
                item.metadata[name.lower()] = unescape(self._expand(value)).strip()
        self._current = None
        return item

    def _expand(self, text: str) -> str:
        if "(" not in text:
            return text
        if self._current is not None:
            text = self._transform(self._current, text)
        text = self._properties.expand(text)
        try:
            text = replace_each(text, "@", self._item_list)
        except OverflowError:
            self._properties.doubt(text, "which is too long")
            return ""
        if "%(" in text:
            self._properties.doubt(text)
            return ""
        return text

    def _item_list(self, body: str) -> str:
        found = _ITEM_LIST.fullmatch(body)
        function = (found[3] or "").lower() if found else "?"
        if not found or function not in (
            "",
            "distinct",
            "count",
            "withmetadatavalue",
            "anyhavemetadatavalue",
        ):
            self._properties.doubt(f"@({body})")
            return ""
        items = self.of(found[1])
        if function == "count":
            return str(len(items))
        if function.endswith("metadatavalue"):
            key, _, value = (part.strip(" '\"") for part in found[4].partition(","))
            items = [item for item in items if self._transform(item, f"%({key})").lower() == value.lower()]
            if function.startswith("any"):
                return str(bool(items))
        return (found[5] or ";").join(self._transform(item, found[2] or "%(Identity)") for item in items)

    def _transform(self, item: Item, text: str) -> str:
        if "%(" not in text:
            return text
        path = full(self._folder, item.name)
        known = {
            "identity": item.name,
            "fullpath": path,
            "filename": stem_of(path),
            "extension": suffix_of(path),
        }
        known |= {"rootdir": "", "directory": folder_of(path) + os.sep}
        known["relativedir"] = item.name.removesuffix(name_of(path))
        values = item.metadata | known
        return re.sub(r"%\((?:\w+\.)?(\w+)\)", lambda found: escape(values.get(found[1].lower(), "")), text)
