"""Compiled classes give the same data in every form that a library can have."""

import shutil
from pathlib import Path

import pytest

from daverify.formats.jvm.builtin import built_in
from daverify.formats.jvm.classpath import open_libraries
from daverify.formats.jvm.data import (
    ABSTRACT,
    ENUM_CONSTANT,
    FINAL,
    PRIVATE,
    PROTECTED,
    PUBLIC,
    STATIC,
    VARARGS,
)
from daverify.formats.library import open_library, portable
from tests.support.libraries import files_of, zipped

FIELDS, METHODS, MEMBERS = 4, 5, 6


def class_path(*paths, release=None):
    return open_libraries([open_library(str(path)) for path in paths], release)


@pytest.fixture(scope="module")
def shop(shop_classes):
    return class_path(shop_classes).top_level_class("shop", "Shop")


def test_the_header(shop):
    generic = (("T", ("java.lang/Comparable<T>", "java.lang/Cloneable")),)
    assert shop[:FIELDS] == (PUBLIC, "class", generic, ("java.util/ArrayList<T>", "java.lang/Runnable"))


def test_fields_and_their_constants(shop):
    constant = PUBLIC | STATIC | FINAL
    assert shop[FIELDS] == {
        "MARK": (constant, "java.lang/String", (("String", "\0é\ud83d\ude00"),)),
        "HALF": (constant, "float", (("float", "0.10000000149011612"),)),
        "LEAST": (constant, "long", (("long", str(-(2**63))),)),
        "open": (PUBLIC | FINAL, "boolean", (("boolean", "1"),)),
        "changing": (STATIC, "int", None),
        "hidden": (PRIVATE, "int", None),
    }


def test_methods_that_others_can_call(shop):
    assert set(shop[METHODS]) == {"<init>", "run", "find"}
    parameters = ("java.util/List<?>", "java.lang/String[]")
    find = (PROTECTED | STATIC | VARARGS, (("U", ()),), parameters, "java.util/Map.Entry<?-U,int[]>")
    assert shop[METHODS]["find"] == [find]


def test_member_classes(shop):
    members = shop[MEMBERS]
    kinds = {name: member[1] for name, member in members.items()}
    assert kinds == {"Shelf": "class", "Size": "enum", "Item": "record", "Tag": "interface"}
    assert members["Shelf"][METHODS]["<init>"][0][2] == ("int",)
    assert members["Shelf"][FIELDS]["next"][1] == "shop/Shop<T>.Shelf<java.lang/String>"
    assert [name for name, field in members["Size"][FIELDS].items() if field[0] & ENUM_CONSTANT] == [
        "SMALL",
        "LARGE",
    ]
    assert members["Item"][-1] == ("count", "name")
    assert members["Tag"][0] == PUBLIC | STATIC | ABSTRACT


def test_packages_and_modules(shop_classes):
    classes = class_path(shop_classes)
    assert classes.has_package("shop") and not classes.has_package("sho") and not classes.has_package("")
    assert classes.top_level_class("shop", "Shop$Item") is classes.top_level_class("shop", "Other") is None
    assert (classes.module("shop.all"), classes.module("shop")) == ((["shop"], ["java.sql"]), None)


FORMS = {
    "a.jar": zipped,
    "stored.jar": lambda files: zipped(files, method=0),
    "executable.jar": lambda files: b"#!/bin/sh\n" + zipped(files),
    "a.aar": lambda files: zipped({"classes.jar": zipped({}), "libs/shop.jar": zipped(files)}),
    "a.jmod": lambda files: (
        b"JM\1\0" + zipped({f"classes/{name}": content for name, content in files.items()})
    ),
}


@pytest.mark.parametrize("name", FORMS)
def test_an_archive_gives_the_same_here_and_on_a_worker(shop, shop_classes, tmp_path, name):
    path = tmp_path / name
    path.write_bytes(FORMS[name](files_of(shop_classes)))
    assert class_path(path).top_level_class("shop", "Shop") == shop
    sent = portable(open_library(str(path)))
    path.unlink()
    assert open_libraries([sent]).top_level_class("shop", "Shop") == shop


def test_a_folder_travels(shop, shop_classes, tmp_path):
    copy = shutil.copytree(shop_classes, tmp_path / "classes")
    sent = portable(open_library(str(copy)))
    shutil.rmtree(copy)
    assert open_libraries([sent]).top_level_class("shop", "Shop") == shop


def test_single_class_files(shop, shop_classes):
    assert class_path(*shop_classes.glob("shop/*.class")).top_level_class("shop", "Shop") == shop


@pytest.fixture(scope="module")
def versions(compile_java):
    return [(compile_java({"V.java": f"class V {{ int of{n}; }}"}) / "V.class").read_bytes() for n in (8, 11)]


@pytest.mark.parametrize(
    ("manifest", "release", "field"),
    [("Multi-Release: true\r\n", "11", "of11"), ("Multi-Release: true\r\n", "10", "of8"), ("", "17", "of8")],
)
def test_a_multi_release_jar(versions, tmp_path, manifest, release, field):
    files = {
        "META-INF/MANIFEST.MF": manifest,
        "V.class": versions[0],
        "META-INF/versions/11/V.class": versions[1],
    }
    (tmp_path / "a.jar").write_bytes(zipped(files))
    assert list(class_path(tmp_path / "a.jar", release=release).top_level_class("", "V")[FIELDS]) == [field]


def test_the_first_library_with_a_class_wins(versions, tmp_path):
    for number, content in enumerate(versions):
        (tmp_path / f"{number}.jar").write_bytes(zipped({"V.class": content}))
    assert list(class_path(tmp_path / "1.jar", tmp_path / "0.jar").top_level_class("", "V")[FIELDS]) == [
        "of11"
    ]


@pytest.mark.parametrize(("release", "is_known"), [("8", False), ("11", True), (None, True)])
def test_a_jdk_gives_the_classes_of_a_release(javac, release, is_known):
    home = Path(javac).resolve().parents[1]
    if not (home / "lib/ct.sym").is_file():
        pytest.skip("javac is not in the home of its JDK")
    classes = class_path(home, release=release)
    assert ("isBlank" in classes.top_level_class("java.lang", "String")[METHODS]) == is_known
    assert bool(classes.module("java.sql")) == is_known


def test_the_built_in_facts_are_those_of_jdk_25():
    facts = built_in()
    assert "println" in facts.top_level_class("java.lang", "IO")[METHODS]
    assert facts.top_level_class("java.util", "List")[METHODS]["get"] == [
        (PUBLIC | ABSTRACT, (), ("int",), "E")
    ]
    assert facts.top_level_class("java.lang", "Byte")[FIELDS]["MIN_VALUE"][2] == (("byte", "-128"),)
    assert "length" in facts.top_level_class("java.lang", "AbstractStringBuilder")[METHODS]
    assert "java.sql" in facts.module("java.se")[1]
    assert facts.has_package("javax.swing") and not facts.has_package("jdk.internal.misc")
