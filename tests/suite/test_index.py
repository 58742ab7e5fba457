import os
import shutil

import pytest
from selenium import webdriver

from tests.support import notchfad, write_case

BROWSER, DRIVER = shutil.which("chromium"), shutil.which("chromedriver")
MARKUP = "<img src=x onerror=document.title='run'>"
FORCES = {"a-safe": "5 kN", "b-marginal": "24 kN", "c-broken": "99 kN"}

pytestmark = pytest.mark.skipif(not (BROWSER and DRIVER), reason="needs chromium and chromedriver")


@pytest.fixture
def page(tmp_path, without_layout):
    for forces in (dict.fromkeys(FORCES, "5 kN"), FORCES):
        for id, force in forces.items():
            changes = {"id": id, "loading.force": force, "title": {"en": MARKUP, "es": "Probeta"}}
            write_case(tmp_path, changes=changes, name=f"{id}.yaml")
        notchfad("report", tmp_path, "--out", tmp_path / "out")
    options = webdriver.ChromeOptions()
    options.binary_location = BROWSER
    options.add_argument("--headless")
    options.add_argument("--lang=en")
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # Chromium's sandbox does not start as root.
    with webdriver.Chrome(options, webdriver.ChromeService(DRIVER)) as browser:
        browser.get((tmp_path / "out/index.html").as_uri())
        yield browser


def seen(page, selector):
    return [found for found in page.find_elements("css selector", selector) if found.is_displayed()]


def ids(page, selector="tbody tr"):
    return [found.get_attribute("data-id") for found in seen(page, selector)]


def test_the_index_sorts_filters_links_and_speaks_both_languages(page, tmp_path):
    assert ids(page) == ["c-broken", "b-marginal", "a-safe"]
    assert sorted(ids(page, "svg a")) == list(FORCES)
    assert "Acceptable → Not acceptable" in seen(page, "#changes li")[1].text
    assert MARKUP in seen(page, "tbody td")[0].text
    assert page.title != "run"
    assert page.execute_script("return performance.getEntriesByType('resource')") == []
    links = [link.get_dom_attribute("href") for link in seen(page, "tbody a")]
    assert len(links) == 9
    assert all((tmp_path / "out" / link).is_file() for link in links)

    for _ in range(2):
        seen(page, "th button")[2].click()
    assert ids(page) == list(FORCES)
    seen(page, "[value=acceptable]")[0].click()
    assert ids(page) == ["b-marginal", "c-broken"]
    seen(page, "#search")[0].send_keys("BROK")
    assert ids(page) == ids(page, "svg a") == ["c-broken"]

    seen(page, "[data-language=es]")[0].click()
    assert all(words in seen(page, "tbody tr")[0].text for words in ("Probeta", "No aceptable"))
