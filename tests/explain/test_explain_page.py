"""The page, driven in headless Chromium."""

import os
import shutil

import pytest
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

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

    def resize(self, width, height):
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)

    def explain(self, cli, text, *options):
        self.file.with_name("A.cs").write_text(text, encoding="utf-8")
        assert cli("explain", "A.cs", "--html", self.file, *options).returncode == 0
        self.browser.get(self.file.as_uri())

    def is_in_view(self, selector):
        """Whether its top and its bottom are on the screen, with nothing over them."""
        script = """const node = document.querySelector(arguments[0]), box = node.getBoundingClientRect();
            const x = box.left + Math.min(box.width / 2, 60);
            const isAt = (y) => node.contains(document.elementFromPoint(x, y));
            return isAt(box.top + 2) && isAt(box.bottom - 2)"""
        return self.browser.execute_script(script, selector)

    def graph(self, *properties):
        return [self.find("#graph").get_property(name) for name in properties]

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
    browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})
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


def test_back_returns_to_the_method_before(page):
    page.open()
    page.choose("Banner")
    page.choose("Lost")
    for name in ("Shop.Banner(bool)", "Shop.Price(bool, bool)"):
        page.browser.back()
        WebDriverWait(page.browser, 10).until(lambda _, name=name: page.texts("#name") == [name])
    assert page.texts("#methods [aria-current] code") == ["Price(bool, bool)"]


@pytest.mark.parametrize(
    ("fragment", "line"),
    [
        ("A.M%3CT%3E(int%2C%20T)", "2"),
        ("A.M<T>(int, T)", "2"),
        ("A.M%3cT%3e%28int,+T%29", "2"),
        ("A.M<T>(int,T)", "2"),
        ("A.M<T>(int, T)@3", "3"),
        ("A.Gone()", None),
        ("%E0%zz", None),
    ],
)
def test_a_link_opens_its_method_or_says_that_there_is_none(page, fragment, line):
    page.open(
        "class A { int F() { int x; return x; }\nvoid M<T>(int n, T t) { }\nvoid M<T>(int n, T t) { } }"
    )
    page.browser.get("about:blank")
    page.browser.get(f"{page.file.as_uri()}#{fragment}")
    assert page.find("#source .line").get_attribute("data-number") == (line or "1")
    assert ("has no method" in page.find("#notice").text) == (line is None)


TESTS = [f"if (parameter{number} > 0) return {number};" for number in range(12)]
LONG = f"""class A {{ int M({", ".join(f"int parameter{number}" for number in range(12))}, bool last) {{
int x, y;
{chr(10).join(TESTS)}
if (last) x = y = 1;
{chr(10) * 30}
return x + y; }} }}"""


@pytest.mark.parametrize("size", [(1366, 650), (780, 900), (375, 667)])
def test_each_step_is_seen_together_with_its_line_and_the_missing_branch(page, cli, size):
    page.resize(*size)
    page.explain(cli, LONG)
    page.choose("M")
    assert "parameter11" in page.texts("#path .answer")[0]
    for _ in page.texts("#path ol li"):
        page.find("#next").click()
        for part in ("#path [aria-current]", "#source .reached", "#path .fix li", "#path .answer b"):
            assert page.is_in_view(part), (part, page.position())


def test_the_missing_branch_is_marked_and_a_click_leads_there(page, cli):
    page.explain(cli, LONG)
    assert page.texts("#source .lacks, #graph .row.lacks") == ["last", "last"]
    assert len(page.texts("#graph path.lacks")) == 1
    assert not page.is_in_view("#source .lacks")
    page.find("#path .fix button").click()
    assert page.is_in_view("#source .lacks")
    assert page.texts("#graph .shown.lacks") == ["last"]


def test_a_flow_error_is_listed_with_its_path(page, cli):
    page.explain(
        cli, "class A { void G() { int x = 1; }\nint F(bool b) {\nif (b) return 1; } }", "--flow-errors"
    )
    assert page.texts("#name, #verdict span") == ["A.F(bool)", "proved", "flow error"]
    assert page.texts("#path li span:last-child") == [
        "b is false",
        "CS0161'A.F(bool)': not all code paths return a value",
    ]
    page.find("#verdicts .rejected").click()
    assert page.texts("#methods button:not([hidden]) code") == ["F(bool)"]


def test_the_graph_is_dragged_and_fits_whole(page):
    page.open(LONG)
    [before], shown = page.graph("scrollTop"), page.texts("#sets .subject")
    ActionChains(page.browser).click_and_hold(page.find("#graph")).move_by_offset(0, 80).release().perform()
    assert page.graph("scrollTop") == [pytest.approx(before - 80, abs=1)]
    ActionChains(page.browser).move_to_element(page.find("#name")).perform()
    assert page.texts("#sets .subject") == shown
    page.find("#zoom-fit").click()
    assert page.graph("scrollWidth", "scrollHeight") == page.graph("clientWidth", "clientHeight")


def test_the_filter_looks_at_a_class_only_if_asked(page):
    page.open("class Reader { void Read() { } void Close() { } void Take(Reader other) { } }")
    page.find("#filter").send_keys("read")
    assert page.texts("#methods button:not([hidden]) code") == ["Read()"]
    page.find("#filter").send_keys("er.")
    assert len(page.texts("#methods button:not([hidden])")) == 3


@pytest.mark.parametrize(("body", "why"), [("", "has no variable"), ("int x; goto Nowhere;", "Nowhere")])
def test_a_method_without_a_graph_says_why(page, body, why):
    page.open(f"class A {{ void M() {{ {body} }} }}")
    assert why in page.find("#graph").text
