"""The workbench in Chromium, against a server that was started as a user starts it."""

import json
import os
import socket
from urllib.parse import urlsplit
from urllib.request import ProxyHandler, build_opener

import pytest
from selenium.webdriver import Keys
from selenium.webdriver.support.ui import Select

from notchfad_report import assess, load_case
from tests.support import CASES, NO_PANGO, ledger_entries, notchfad, page_texts
from tests.workbench.bench import BROWSER, DRIVER, Page, chromium, serving

pytestmark = pytest.mark.skipif(
    not ((BROWSER and DRIVER) or os.environ.get("NOTCHFAD_NEEDS_BROWSER")),
    reason="needs chromium and chromedriver",
)

MARKUP = "<img src=x onerror=document.title='run'>{{ 7*7 }}"
COMMENTED = """\
# Checked by telephone.
id: bar
material:
    family: ferritic_steel
    yield_strength: 900 N/mm2     # certificate
    toughness: {mean: 80 MPa*m^0.5, std: 10 MPa*m^0.5}
component: {geometry: senb, width: 30 mm, thickness: 15 mm, span: 120 mm}
defect:
    root_radius: '0 mm'
    depth:   15 mm   # by UT

loading:
    force: 10 kN
assessment: {margins: none}
"""
CUT_OFF = """
const fetched = window.fetch;
window.fetch = async (address, options) =>
  address.includes("/api/edit") ? new Response('{"text": "id') : fetched(address, options);
"""
# Holds back each answer to /api/whole until the test lets it go.
HOLD_BACK = """
const fetched = window.fetch; window.held = [];
window.fetch = async (address, options) => {
  const response = await fetched(address, options);
  if (address.includes("/api/whole")) await new Promise((go) => window.held.push(go));
  return response;
};
"""


@pytest.fixture(scope="module")
def browser():
    with chromium() as started:
        yield started


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    with serving(folder := tmp_path_factory.mktemp("cases")) as address:
        yield folder, address


@pytest.fixture
def page(browser, served):
    browser.get_log("browser")
    yield Page(browser, served[1])
    assert [line for line in browser.get_log("browser") if line["source"] != "network"] == []


@pytest.fixture
def case(served, request):
    path = served[0] / f"{request.node.name[5:40]}.yaml"
    path.write_bytes(COMMENTED.replace("\n", "\r\n").encode())
    return path


@pytest.mark.parametrize(
    ("lang", "depth", "verdict"),
    [("en", "8.5 mm", "Not acceptable"), ("es", "8,5 mm", "No aceptable")],
)
def test_a_new_user_goes_from_an_empty_folder_to_a_verified_report(
    lang, depth, verdict, browser, tmp_path
):
    with serving(tmp_path) as address:
        page = Page(browser, address).open(lang=lang)
        page.click("[data-geometry=surface_plate]").settled()
        marked = len(page.all(".example"))
        page.type("id", "plate").type("defect.depth", depth).type(
            "loading.membrane_stress", "800"
        ).settled()
        assert len(page.all(".example")) == marked - 2
        assert page.text('[id="fault:loading.membrane_stress"]')
        assert (page.state(), page.all(".verdict")) == ("invalid", [])
        page.field("loading.membrane_stress").send_keys(" MPa")
        page.section("document", with_all_fields=True).choose("document.detail", "brief")
        page.section("text").type(f"text.purpose.{lang}", f"{MARKUP}\n\n- año")
        photograph = (CASES / "data/drawn-replica.png").read_bytes()
        page.section("figures").drop('[id="in:figures[1].image"]', "réplica.png", photograph)
        page.one('[id="in:figures[2].image"]')
        page.type(f"figures[1].caption.{lang}", "As found").settled()
        assert page.text(".verdict strong") == verdict

        page.click("#report").one("#build progress")
        page.click("#tab-verdict").type("loading.membrane_stress", "100 MPa").settled()
        assert page.text(".verdict strong") != verdict
        link = page.click("#tab-reports").one(".files a").get_attribute("href")
        assert page.all("#build-is-stale")
        with build_opener(ProxyHandler({})).open(link) as response:
            report = response.read()
        assert report == (tmp_path / f"output/plate/plate.{lang}.pdf").read_bytes()
        assert verdict in page_texts(report)[1]
        assert "{{ 7*7 }}" in " ".join(page_texts(report))
        assert page.drop("header", "plate.pdf", report).text("#ending") == "VERIFIED"
        assert "run" not in browser.title
        loaded = browser.execute_script(
            "return performance.getEntriesByType('resource').map(r => r.name)"
        )
        assert {urlsplit(name).netloc for name in loaded} == {urlsplit(address).netloc}
    assert ledger_entries(tmp_path / "output")
    nightly = notchfad("report", tmp_path, "--out", tmp_path / "output")
    assert nightly.stderr.splitlines()[-1].startswith("0 built")


def test_one_changed_value_is_all_that_saving_changes(page, case):
    before = case.read_bytes()
    page.open(case.name).type("defect.depth", "").settled()
    page.browser.execute_script(CUT_OFF)
    page.field("defect.depth").send_keys("12,5 mm")
    page.one("#notice-offline")
    page.browser.refresh()
    page.settled().open().click(f'#unsaved a[href*="{case.name}"]')
    assert page.settled().field("defect.depth").get_property("value") == "12,5 mm"
    assert case.read_bytes() == before
    page.field("id").send_keys(Keys.CONTROL, "s")
    page.one("#saving[data-state=saved]")
    assert case.read_bytes() == before.replace(b"15 mm   #", b"12,5 mm   #")


def test_a_change_on_the_disk_is_loaded_or_else_kept_apart(page, case):
    page.open(case.name)
    case.write_text(theirs := COMMENTED.replace("10 kN", "40 kN"))
    page.one("#notice-reloaded")
    assert page.settled().text(".verdict strong") == "Not acceptable"
    assert not page.one("#undo").is_enabled()
    page.type("loading.force", "11 kN").settled()
    case.write_text(theirs := theirs.replace("40 kN", "41 kN"))
    page.click("#save").click("#notice-conflict button:last-child")
    page.until(lambda: page.field("loading.force").get_property("value") == "41 kN")
    page.click("#undo").settled()
    page.click("#save").click("#notice-conflict button").one("#saving[data-state=saved]")
    assert case.read_text() == theirs
    assert "11 kN" in case.with_stem(f"{case.stem}-2").read_text()


def test_two_tabs_each_keep_their_own_work(page, case):
    first = (
        page.open(case.name).type("loading.force", "11 kN").settled().browser.current_window_handle
    )
    page.browser.switch_to.new_window()
    page.open(case.name).type("loading.force", "12 kN").settled().browser.close()
    page.browser.switch_to.window(first)
    page.one("#notice-tabs")
    page.browser.refresh()
    assert page.settled().field("loading.force").get_property("value") == "11 kN"


def test_a_late_answer_never_replaces_a_newer_one(page, case):
    page.open(case.name).browser.execute_script(HOLD_BACK)
    page.type("loading.force", "11 kN")
    page.until(lambda: page.browser.execute_script("return held.length"))
    assert page.text(".verdict strong") == "Acceptable"
    at_once = """arguments[0].value = "40 kN";
        arguments[0].dispatchEvent(new Event("input", {bubbles: true}));
        return document.querySelector("#results").dataset.state"""
    assert page.browser.execute_script(at_once, page.field("loading.force")) == "stale"
    page.one(".verdict.not_acceptable")
    page.browser.execute_script("held.shift()()")
    page.until(lambda: page.browser.execute_script("return held.length"))
    assert (page.state(), page.text(".verdict strong")) == ("partial", "Not acceptable")


def test_a_slider_crosses_the_line_and_a_number_leads_back_to_its_input(page, case):
    page.open(case.name).one(".point .solid")
    page.one("[data-slider=load] input").send_keys(Keys.END)
    page.settled().one(".point .hollow")
    assert page.field("loading.force").get_property("value") == "30 kN"
    page.click("#undo").one(".point .solid")
    page.settled().one("#tier-crack .number").send_keys(Keys.ENTER)
    assert "Fracture ratio" in page.text("#step h2")
    page.click("#step [data-step]").click('#step [data-input="loading.force"]')
    assert page.browser.switch_to.active_element == page.field("loading.force")


def test_load_cases_a_weld_and_growth_can_be_entered(page, case):
    case.write_text(
        COMMENTED.replace("senb", "edge_plate")
        .replace(", span: 120 mm", "")
        .replace("15 mm   #", "3 mm #")
    )
    page.open(case.name).section("load_cases").click('[id="actions:load_cases"] button')
    page.type("load_cases[2].name.en", MARKUP).type("load_cases[2].force", "20 kN")
    page.section("weld").choose("weld.condition", "stress_relieved")
    page.section("growth", with_all_fields=True).choose("growth.law.model", "paris")
    for field, text in {
        "law.coefficient": "1.65e-8",
        "law.exponent": "3",
        "law.units": "mm/cycle, MPa√m",
        "cycles[1].count": "1000",
        "cycles[1].force": "10 kN",
        "period": "1 year",
    }.items():
        page.type(f"growth.{field}", text)
    page.settled().saved()
    record = assess(load_case(case))
    assert [each.name for each in record.load_cases] == ["Operation", MARKUP]
    assert record.input("weld.condition").typed == "stress_relieved"
    assert record.growth.years > 0
    assert page.all(f".verdict.{record.verdict}")
    assert MARKUP in page.text("[data-slot=tiers]")


def test_a_dropped_table_is_corrected_by_choosing(page, served):
    page.open().click("a[href*='kind=register']").settled().type("id", "list")
    content = (
        f"Defect;Hondura;Length (in);{MARKUP.replace(';', '')}\nA;3,5;30;x\nB;4,5;40;y\n".encode()
    )
    page.drop(".verdict", "list.csv", content)

    def choose(id, words):
        page.one("#columns[aria-busy=false]")
        Select(page.one(f'[id="{id}"]')).select_by_visible_text(words)

    assert Select(page.one('[id="unit:3"]')).first_selected_option.text == "in, as in the heading"
    assert MARKUP in page.text("#columns table")
    choose("unit:3", "mm")
    choose("meaning:2", "Depth of the defect")
    assert "needs a unit" in page.text("#columns .fault")
    choose("unit:2", "mm")
    page.until(lambda: page.all('[id="table:outcome"]'))
    page.click("#columns [data-close]").settled()
    assert "Root radius" in page.text("#problems")
    page.type("defect.root_radius", "0 mm").settled().saved()
    result = json.loads(notchfad("assess", served[0] / "list.yaml", "--json").stdout)
    assert {e["values"]["depth"]: e["values"]["length"] for e in result["defects"]} == {
        3.5: 30,
        4.5: 40,
    }
    assert "units_given" in [warning["code"] for warning in result["warnings"]]
    assert page.all(f".verdict.{result['verdict']}")


def test_the_guards_hold_in_a_browser(page, served, tmp_path):
    address = urlsplit(page.address)
    page.browser.get(f"http://{address.netloc}/")
    assert "Open the whole address" in page.text("body")
    (foreign := tmp_path / "foreign.html").write_text("<p>Another page</p>")
    page.browser.get(foreign.as_uri())
    target = page.address.replace("/?", "/api/save?")
    body = json.dumps({"name": "a.yaml", "text": "id: planted", "how": "new"})
    sending = """const options = {method: "POST", mode: "no-cors", body: arguments[1]};
        return fetch(arguments[0], options).catch(() => 0).then(() => 1)"""
    assert page.browser.execute_script(sending, target, body) == 1
    assert not (served[0] / "planted.yaml").exists()
    assert address.hostname == "127.0.0.1"
    page.browser.get_log("browser")


def test_without_pango_there_is_a_workbook_and_without_a_server_nothing_is_lost(browser, tmp_path):
    (tmp_path / "bar.yaml").write_text(COMMENTED)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    browser.execute_cdp_cmd(
        "Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(tmp_path)}
    )
    with serving(tmp_path, port, before=NO_PANGO) as address:
        page = Page(browser, address).open("bar.yaml")
        assert page.all("#sketch")
        page.click("#report").click("#workbook").until((tmp_path / "bar.xlsx").exists)
        assert "To install it" in page.text("#build")
    page.type("loading.force", "40 kN").one("#notice-offline")
    assert page.state() == "stale"
    with serving(tmp_path, port) as address:
        page = Page(browser, address).open("bar.yaml")
        assert page.text(".verdict strong") == "Not acceptable"
