"""Whatever is wrong with a library, the result is a `LibraryError` that names it."""

import os
import pickle
import random
import struct
import tracemalloc

import pytest

from daverify.formats import containers, library
from daverify.formats.assembly import summary
from daverify.formats.assembly.assemblies import read
from daverify.formats.jvm import store
from daverify.formats.jvm.classpath import open_libraries
from daverify.formats.library import LibraryError, NativeLibraryError, open_library
from tests.support.libraries import SHOP_DLL, files_of, zipped

SHOP_TYPES = ["Size", "Parser`1", "Basket`1", "Cart", "Handler", "Parcel", "Three", "Extensions"]


def read_everything(path):
    opened = open_library(str(path), cached=False)
    if opened.language == "java":
        classes = open_libraries([opened])
        return classes.top_level_class("shop", "Shop"), classes.module("shop.all")
    assembly = read(opened)
    return assembly.handler_takers(), [assembly.type(f"Shop.Orders.{name}") for name in SHOP_TYPES]


def refusal(path, content):
    path.write_bytes(content)
    with pytest.raises(LibraryError) as raised:
        read_everything(path)
    assert raised.value.path == str(path)
    return raised.value.message


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.dll", b"", "not a .NET assembly"),
        ("a.dll", SHOP_DLL.read_bytes()[:3000], "cut short"),
        ("a.dll", b"version https://git-lfs.github.com/spec/v1\n", "git lfs pull"),
        ("a.jar", b"<html>Not found</html>", "not a ZIP archive"),
        ("a.jar", zipped({"a": "b"})[:-5], "cut short"),
        ("a.jar", zipped({"a": "b"}).replace(b"PK\1\2", b"XXXX"), "list of files"),
        ("A.class", b"class A {}", "not a class file"),
        ("a.txt", b"", "a library is a .dll"),
    ],
    ids=range(8),
)
def test_plain_damage_shows_on_opening(tmp_path, name, content, message):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(LibraryError, match=message) as raised:
        open_library(str(tmp_path / name))
    assert str(pickle.loads(pickle.dumps(raised.value))) == str(raised.value)


def test_what_is_absent_or_no_file(tmp_path):
    with pytest.raises(LibraryError, match="cannot be read"):
        open_library(str(tmp_path / "a.jar"))
    if hasattr(os, "mkfifo"):
        os.mkfifo(tmp_path / "a.jar")
        with pytest.raises(LibraryError, match="regular file"):
            open_library(str(tmp_path / "a.jar"))


def test_native_code_is_told_apart(tmp_path):
    content = bytearray(SHOP_DLL.read_bytes())
    directory = struct.unpack_from("<I", content, 60)[0] + 24 + 96 + 14 * 8
    content[directory : directory + 8] = bytes(8)
    (tmp_path / "a.dll").write_bytes(content)
    with pytest.raises(NativeLibraryError):
        open_library(str(tmp_path / "a.dll"))


def test_a_library_above_the_limit(tmp_path):
    with (tmp_path / "a.jar").open("wb") as file:
        file.truncate(containers.MOST_LIBRARY_BYTES + 1)
    with pytest.raises(LibraryError, match="larger than 512 MiB"):
        open_library(str(tmp_path / "a.jar"))


def test_too_many_files(tmp_path, monkeypatch):
    monkeypatch.setattr(containers, "MOST_ENTRIES", 2)
    assert "more than 2 files" in refusal(tmp_path / "a.jar", zipped(dict.fromkeys("abc", "")))


def test_a_zip_bomb_is_not_unpacked(tmp_path):
    size = 40 * 2**20
    honest = zipped({"shop/Shop.class": bytes(size)})
    lying = honest.replace(struct.pack("<I", size), struct.pack("<I", 100))
    tracemalloc.start()
    try:
        assert "shop/Shop.class: it is larger than 16 MiB" in refusal(tmp_path / "a.jar", honest)
        assert "not the declared one" in refusal(tmp_path / "b.jar", lying)
        assert tracemalloc.get_traced_memory()[1] < size / 10
    finally:
        tracemalloc.stop()


def test_classes_that_are_too_large_together(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "MOST_UNPACKED_BYTES", 2**20)
    files = {f"{name}.class": bytes(2**19) for name in "ABC"}
    assert "larger than 1 MiB when unpacked" in refusal(tmp_path / "a.jar", zipped(files))


def mutated(content, generator):
    changed = bytearray(content)
    for _ in range(generator.choice([1, 2, 8])):
        at = generator.randrange(len(changed))
        changed[at] = generator.choice([0, 1, 0x7F, 0xFF, changed[at] ^ 1, generator.randrange(256)])
    return bytes(changed)


def assert_read_or_refused(path, make):
    generator, refused, rounds = random.Random(1), 0, int(os.environ.get("DAVERIFY_TEST_ROUNDS", 300))
    for _ in range(rounds):
        path.write_bytes(make(generator))
        try:
            read_everything(path)
        except LibraryError:
            refused += 1
    assert rounds / 10 < refused < rounds


def test_random_damage_to_an_assembly(tmp_path):
    content = SHOP_DLL.read_bytes()
    assert_read_or_refused(tmp_path / "a.dll", lambda generator: mutated(content, generator))


def test_random_damage_to_a_jar(tmp_path, shop_classes):
    content = zipped(files_of(shop_classes))
    assert_read_or_refused(tmp_path / "a.jar", lambda generator: mutated(content, generator))


def test_random_damage_to_a_class(tmp_path, shop_classes):
    files = files_of(shop_classes)

    def make(generator):
        name = generator.choice(list(files))
        return zipped(files | {name: mutated(files[name], generator)}, method=0)

    assert_read_or_refused(tmp_path / "a.jar", make)


def test_an_unchanged_library_is_not_read_again(tmp_path, monkeypatch):
    first, second = tmp_path / "a.dll", tmp_path / "b.dll"
    for path in (first, second):
        path.write_bytes(SHOP_DLL.read_bytes())
        os.utime(path, (1e9, 1e9))
    opened, twin = open_library(str(first)), open_library(str(second))
    assert read(opened).omissible() == ["Log"]
    with monkeypatch.context() as patch:
        patch.delattr(library, "_hash")
        patch.delattr(summary, "summarise")
        assert open_library(str(first)) == opened
        assert read(twin).omissible() == ["Log"]
    first.write_bytes(SHOP_DLL.read_bytes() + b"\0")
    assert open_library(str(first)).sha256 != opened.sha256


@pytest.mark.parametrize("name", ["a.dll", "a.jar"])
def test_a_library_that_changes_during_a_run_is_refused(tmp_path, name):
    content = SHOP_DLL.read_bytes() + b"\1" if name == "a.dll" else zipped({"changes": ""})
    (tmp_path / name).write_bytes(content)
    opened = open_library(str(tmp_path / name))
    (tmp_path / name).write_bytes(content + b"\0")
    with pytest.raises(LibraryError, match="changed while"):
        read(opened).namespaces() if name == "a.dll" else open_libraries([opened]).has_package("a")
