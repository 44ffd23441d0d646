"""The page, driven in headless Chromium."""

import os
import shutil

import pytest
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By

from daverify.explain.page import page_text
from daverify.ir.rules import rules_for
from daverify.program.single import proofs_of_text
from daverify.source.text import Source

LITERAL = '"</script><script>document.title = 1</script><!-- <b id=injected> &amp; 😀"'
PROGRAM = f"""class Shop
{{
    string Banner(bool wide)
    {{
        string text;
        if (wide) text = {LITERAL};
        else text = "";
        return text;
    }}

    int Price(bool member, bool sale)
    {{
        int price;
        if (member)
            price = 1;
        else if (sale)
            price = 2;
        return price;
    }}

    void Lost() {{ int x; goto Nowhere; }}
}}
"""
FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --window-size=1400,900"
)


@pytest.fixture(scope="module")
def browser(chromium, tmp_path_factory):
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    for flag in [*FLAGS.split(), f"--user-data-dir={tmp_path_factory.mktemp('profile')}"]:
        options.add_argument(flag)
    if os.name == "posix" and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    # With the driver's path given, Selenium downloads nothing.
    with webdriver.Chrome(options, Service(shutil.which("chromedriver"))) as driver:
        yield driver


class Page:
    def __init__(self, browser, folder):
        self.browser = browser
        self.file = folder / "page.html"

    def open(self, text=PROGRAM, rules=None):
        source, proofs = Source("<i>Shop.cs", text.encode()), proofs_of_text(text, "Shop.cs", rules)
        self.file.write_text(page_text(source, rules_for("csharp", rules), proofs), encoding="utf-8")
        self.browser.get(self.file.as_uri())

    def find(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map((node) => node.textContent)"
        return self.browser.execute_script(script, selector)

    def choose(self, name):
        self.find(f"#methods button[title*='{name}']").click()

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def position(self):
        """Where the path has got to: in its list, in the source and in the graph."""
        places = ("#path [aria-current] span:last-child", "#source .reached", "#graph .reached")
        return tuple(self.texts(place)[0].strip() for place in places)


@pytest.fixture
def page(browser, tmp_path):
    yield Page(browser, tmp_path)
    assert browser.get_log("browser") == []


def test_choose_a_method_step_through_its_path_and_see_markup_stay_text(page, cli, tmp_path):
    (tmp_path / "Shop.cs").write_text(PROGRAM, encoding="utf-8")
    assert cli("explain", "Shop.cs", "--html", page.file).returncode == 0
    page.browser.get(page.file.as_uri())

    page.choose("Banner")
    assert page.texts("#name, #verdict") == ["Shop.Banner(bool)", "proved"]
    assert page.texts("#source .line")[3].strip() == f"if (wide) text = {LITERAL};"
    assert any(row.startswith('text = "</script><script>') for row in page.texts("#graph .row"))
    assert page.browser.title == "Shop.cs: definite assignment"
    assert (page.texts("#injected"), len(page.texts("script"))) == ([], 2)

    page.choose("Price")
    assert page.texts("#verdict") == ["rejected"]
    walked, lit = [], []
    for _ in range(4):
        page.find("#next").click()
        walked.append(page.position())
        lit.append(len(page.texts("#graph .box.passed")))
    assert walked == [
        ("the method starts", "int Price(bool member, bool sale)", "entry"),
        ("member is false", "if (member)", "member"),
        ("sale is false", "else if (sale)", "sale"),
        ("CS0165Use of unassigned local variable 'price'", "return price;", "return price;"),
    ]
    assert lit == [1, 2, 3, 3]
    page.find("#previous").click()
    assert page.position() == walked[2]
    assert page.texts("#path .answer") == ["Possible: with member = false and sale = false"]
    assert page.texts("#path .fix li")[0].endswith("sale is false")


def test_the_filter_narrows_the_list(page):
    page.open()
    assert page.texts("#file, i") == ["<i>Shop.cs"]
    listed = "#methods button:not([hidden]) code"
    page.find("#verdicts .unknown").click()
    assert page.texts(listed) == ["Lost()"]
    page.choose("Lost")
    assert "Nowhere" in page.texts("#path")[0]
    page.find("#verdicts .unknown").click()
    page.find("#filter").send_keys("shop.ban")
    assert page.texts(listed) == ["Banner(bool)"]


def test_pointing_at_a_read_shows_its_sets_and_what_covers_it(page):
    page.open()
    page.choose("Banner")
    read = page.browser.find_element(By.XPATH, "//div[@data-number=8]/span[.='text']")
    ActionChains(page.browser).move_to_element(read).perform()
    assert page.texts("#sets tbody tr:first-child > *")[:4] == ["before", "text", "", ""]
    assert "".join(page.texts("#source .cover")) == f'text = {LITERAL}text = ""'
    assert "assignments on lines 6, 7" in page.texts("#sets")[0]


def test_the_keyboard_is_enough(page):
    page.open()
    page.press("/", "Price", Keys.ENTER, "n", "n")
    assert page.position()[0] == "member is false"
    while page.browser.switch_to.active_element.get_attribute("id") != "source":
        page.press(Keys.TAB)
    page.press(Keys.DOWN)
    assert page.texts("#sets .subject code, #graph .shown") == ["price = 1;"] * 2
    assert page.texts("#sets tbody .unassigned, #sets tbody .assigned") == ["price", "price"]
    page.press(Keys.RIGHT)
    assert page.texts("#sets .subject code") == ["price = 1"]


def test_the_theme_follows_the_system_until_it_is_switched(page):
    def is_dark():
        return int(page.find("body").value_of_css_property("background-color")[5:].split(",")[0]) < 128

    page.open()
    for scheme in ("light", "dark"):
        features = [{"name": "prefers-color-scheme", "value": scheme}]
        page.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": features})
        assert is_dark() == (scheme == "dark")
    page.find("#theme").click()
    assert not is_dark()


def test_a_large_method_is_drawn_where_the_reader_is(page):
    tests = "".join(f"if (n > {number}) n--;\n" for number in range(400))
    page.open(f"class A {{ int M(int n) {{ int x;\n{tests}return x; }} }}")
    assert page.position()[2] == "return x;"
    assert page.find("#graph .reached").is_displayed()
    assert "entry" not in page.texts("#graph .row")
    page.find("#next").click()
    assert page.position()[2] == "entry"


def test_it_lists_where_a_paper_differs_from_the_paths(page):
    page.open("class A { void M() { return;\n{ int k; Use(k); } } }", "fruja")
    page.find("#path li button").click()
    assert page.texts("#sets .differs")[0] == "MFP differs from AP: all paths assign {k}"


@pytest.mark.parametrize(
    ("text", "said"), [("class A { }", "has no methods"), ("class A { void M() { } }", "has no variable")]
)
def test_it_says_when_there_is_nothing_to_show(page, text, said):
    page.open(text)
    assert said in page.find("main").text
