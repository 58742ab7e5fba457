"""The workbench as a user starts it, and a browser that uses it."""

import base64
import os
import shutil
import subprocess
from contextlib import contextmanager

from selenium import webdriver
from selenium.common import StaleElementReferenceException
from selenium.webdriver import Keys
from selenium.webdriver.support.ui import Select, WebDriverWait

from tests.support import command

BROWSER, DRIVER = shutil.which("chromium"), shutil.which("chromedriver")
PATIENCE = 120
_IN_SIGHT = """return [...document.querySelectorAll(arguments[0])]
    .filter((each) => each.checkVisibility() && each.getBoundingClientRect().height)"""
_DROP = """
const [target, name, content] = arguments, dataTransfer = new DataTransfer();
dataTransfer.items.add(new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], name));
target.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
"""


@contextmanager
def serving(folder, port=0, before=""):
    line = command("serve", folder, "--port", port, "--no-browser", before=before)
    with subprocess.Popen(line, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            server.kill()


@contextmanager
def chromium():
    options = webdriver.ChromeOptions()
    options.binary_location = BROWSER
    for argument in ("--headless", "--lang=en", "--disable-background-networking"):
        options.add_argument(argument)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # Chromium's sandbox does not start as root.
    with webdriver.Chrome(options, webdriver.ChromeService(DRIVER)) as browser:
        screen = {"width": 1366, "height": 768, "deviceScaleFactor": 1, "mobile": False}
        browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", screen)
        yield browser


class Page:
    def __init__(self, browser, address):
        self.browser, self.address = browser, address

    def open(self, name=None, lang="en"):
        address = self.address.replace("/?", f"/case?name={name}&") if name else self.address
        self.browser.get(f"{address}&lang={lang}")
        return self.settled() if name else self

    def until(self, condition):
        passing = (StaleElementReferenceException,)
        return WebDriverWait(self.browser, PATIENCE, 0.1, passing).until(lambda _: condition())

    def all(self, selector):
        return self.browser.execute_script(_IN_SIGHT, selector)

    def one(self, selector):
        return self.until(lambda: self.all(selector))[0]

    def text(self, selector):
        return self.until(lambda: [self.one(selector).text])[0]

    def click(self, selector):
        self.one(selector).click()
        return self

    def field(self, name):
        return self.one(f'[id="in:{name}"]')

    def section(self, name, with_all_fields=False):
        if not self.all(f'[id="section:{name}"][open]'):
            self.click(f'[id="section:{name}"] summary')
        return self.click(f'[id="all:{name}"]') if with_all_fields else self

    def type(self, name, text):
        """All at once, as if pasted: each key would have the case calculated again."""
        self.field(name).send_keys(Keys.CONTROL, "a", Keys.NULL, *[Keys.DELETE] * (not text))
        if text:
            self.browser.execute_cdp_cmd("Input.insertText", {"text": text})
        return self

    def choose(self, name, value):
        Select(self.field(name)).select_by_value(value)
        return self

    def drop(self, selector, name, content):
        self.browser.execute_script(
            _DROP, self.one(selector), name, base64.b64encode(content).decode()
        )
        return self

    def state(self):
        return self.one("#results").get_attribute("data-state")

    def settled(self):
        self.until(lambda: self.state() in ("current", "invalid"))
        self.until(lambda: self.browser.find_elements("css selector", "#form[aria-busy=false]"))
        return self

    def saved(self):
        self.click("#save").one("#saving[data-state=saved]")
        return self
