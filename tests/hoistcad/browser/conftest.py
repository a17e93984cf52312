"""Pages in Chromium, from disk and offline. Every test fails on a console error or a request."""

import base64
import io
import os
import shutil
from contextlib import contextmanager

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import sync_playwright

NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
SOFTWARE_WEBGL = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"]
PATIENCE = 120_000  # ms; WebGL in software is slow on a busy machine


@pytest.fixture(scope="session")
def chromium():
    """The browser's path. CI sets HOIST_REQUIRE_BROWSER, so that it cannot pass by skipping."""
    path = os.environ.get("HOIST_BROWSER") or next(filter(None, map(shutil.which, NAMES)), None)
    if not path:
        reason = "the browser tests need Chromium: put it on the PATH or name it in HOIST_BROWSER"
        (pytest.fail if os.environ.get("HOIST_REQUIRE_BROWSER") else pytest.skip)(reason)
    return path


@pytest.fixture(scope="session")
def browser(chromium):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=QUIET + SOFTWARE_WEBGL)
        yield browser
        browser.close()


@pytest.fixture(scope="session")
def visit(browser):
    """`with visit(path, width, height) as page`, for fixtures of any scope. `page.problems` must stay empty.

    `script` runs before the page's own; further options go to Playwright's `new_context`.
    """

    @contextmanager
    def visit(path, width=900, height=560, script=None, **options):
        viewport, address = {"width": width, "height": height}, path.resolve().as_uri()
        with browser.new_context(viewport=viewport, offline=True, **options) as context:
            context.set_default_timeout(PATIENCE)
            page = context.new_page()
            problems = page.problems = []
            page.on("console", lambda message: message.type == "error" and problems.append(message.text))
            page.on("pageerror", lambda error: problems.append(str(error)))
            page.on("request", lambda request: request.url != address and problems.append(request.url))
            if script:
                page.add_init_script(script)
            page.goto(address)
            yield page
            assert not problems

    return visit


@pytest.fixture(scope="session")
def pixels():
    """`pixels(locator)` is what a viewer's canvas holds: rows × columns × RGBA, clear where no part is."""

    def pixels(canvas):
        address = canvas.evaluate("canvas => canvas.toDataURL()")
        image = Image.open(io.BytesIO(base64.b64decode(address.partition(",")[2])))
        return np.asarray(image.convert("RGBA"), dtype=int)

    return pixels
