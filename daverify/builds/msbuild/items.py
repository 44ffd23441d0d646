"""MSBuild's second pass: the items of one type, evaluated when they are asked for."""

import os
import re
from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

from daverify.builds.disk import (
    WildcardError,
    exists,
    folder_of,
    full,
    has_wildcard,
    name_of,
    pattern_of,
    stem_of,
    suffix_of,
)
from daverify.builds.markup import Element
from daverify.builds.msbuild.conditions import Answer, Conditions
from daverify.builds.msbuild.evaluation import SDK_ITEMS, TOOLS, Evaluation, ItemRule
from daverify.builds.msbuild.frameworks import CLASSIC
from daverify.builds.msbuild.properties import escape, replace_each, unescape
from daverify.builds.msbuild.sdks import implicit_usings

_NO_METADATA = {"Include", "Exclude", "Remove", "Update", "Condition", "Label"}
_ITEM_LIST = re.compile(
    r"\s*([\w-]+)\s*(?:->\s*(?:'([^']*)'|(\w+)\(([^()]*)\))\s*)?(?:,\s*'([^']*)'\s*)?",
)
_DEFAULT_EXCLUDES = (
    "$(DefaultItemExcludes);$(DefaultExcludesInProjectFolder);$(DefaultItemExcludesInProjectFolder);"
    "$(BaseOutputPath)/**;$(BaseIntermediateOutputPath)/**;$(OutputPath)/**;$(IntermediateOutputPath)/**;**/.*/**"
)
_MOST_ITEMS = 1_000_000


class Item(NamedTuple):
    """The keys of `metadata` are in lower case."""

    name: str
    metadata: dict[str, str]

    def get(self, key: str) -> str:
        return self.metadata.get(key.lower(), "")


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
            items: list[Item] = []
            place = self._properties.file, self._properties.line, self._current
            with self._properties.listening() as doubts:
                for position in sorted([*self._positions[SDK_ITEMS], *self._positions[kind]]):
                    if position >= end:
                        break
                    self._position, rule = position, self._evaluation.rules[position]
                    if rule.element.tag == SDK_ITEMS:
                        items += self._of_sdk(kind)
                    else:
                        items = self._apply(rule, items)
            self._position, self._known[key] = end, items
            self._properties.file, self._properties.line, self._current = place
            self.doubts.setdefault(kind, set()).update(doubts)
        self._properties.hear(self.doubts[kind])
        return self._known[key]

    def _of_sdk(self, kind: str) -> list[Item]:
        properties = self._properties
        if kind == "compile" and all(
            map(properties.is_true, ("EnableDefaultItems", "EnableDefaultCompileItems"))
        ):
            return self._included(kind, "**/*.cs", _DEFAULT_EXCLUDES)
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

    def _apply(self, rule: ItemRule, items: list[Item]) -> list[Item]:
        element, self._current = rule.element, None
        answer = self._answer(element, self._answer(rule.group, rule.around))
        if answer.is_false or (element.tag == "Compile" and element.get("Update")):
            return items
        self._properties.hear(set(answer.doubts))
        if element.get("Remove"):
            with self._properties.listening() as doubts:
                matches = self._matcher(element.get("Remove"))
            self._properties.hear(doubts)
            return items if answer.doubts or doubts else [item for item in items if not matches(item)]
        if element.get("Update"):
            matches = self._matcher(element.get("Update"))
            return [self._with_metadata(item, element) if matches(item) else item for item in items]
        added = self._included(element.tag.lower(), element.get("Include"), element.get("Exclude"))
        if len(items) + len(added) > _MOST_ITEMS:
            raise element.error(f"there are more than {_MOST_ITEMS:,} items")
        items += added if element.tag == "Compile" else [self._with_metadata(item, element) for item in added]
        return items

    def _included(self, kind: str, include: str, exclude: str) -> list[Item]:
        items: list[Item] = []
        expanded = self._properties.expand(include).strip()
        if copied := re.fullmatch(r"@\(([\w-]+)\)", expanded):
            items, expanded = list(self.of(copied[1])), ""
        for part in self._parts(expanded):
            if not has_wildcard(part):
                items.append(Item(unescape(part), {}))
                continue
            try:
                paths = self._disk.glob(self._folder, unescape(part), ".cs" if kind == "compile" else "")
            except WildcardError as error:
                self._properties.doubt(include, f"which is not searched: {error}")
            else:
                items += [Item(path, {}) for path in paths]
        if exclude:
            matches = self._matcher(exclude)
            return [item for item in items if not matches(item)]
        return items

    def _parts(self, written: str) -> list[str]:
        return [part.strip() for part in self._expand(written).split(";") if part.strip()]

    def _matcher(self, written: str) -> Callable[[Item], bool]:
        paths, patterns = set[str](), list[re.Pattern[str]]()
        for part in self._parts(written):
            if not has_wildcard(part):
                paths.add(full(self._folder, unescape(part)).lower())
            # An empty property before `/**` would stand for the whole disk.
            elif part.replace("\\", "/") != "/**":
                patterns.append(pattern_of(self._folder, unescape(part)))

        def matches(item: Item) -> bool:
            path = full(self._folder, item.name)
            return path.lower() in paths or any(pattern.fullmatch(path) for pattern in patterns)

        return matches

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
