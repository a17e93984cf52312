"""Renews outputs/showcase/live.png, the live page just after a change: python scripts/showcase_live.py

It needs Chromium, on the PATH or named in HOIST_BROWSER.
"""

import os
import shutil
from pathlib import Path

from playwright.sync_api import sync_playwright

from hoistcad.serve.server import serving
from hoistcad.text.language import Language

ROOT = Path(__file__).resolve().parent.parent
REFERENCE, PICTURE = ROOT / "examples" / "bridge-crane-5t.toml", ROOT / "outputs" / "showcase" / "live.png"
OPTIONS = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-background-networking"]
WHOLE = "body[data-state=holds] [data-model=whole]"


def picture_live_page() -> None:
    path = os.environ.get("HOIST_BROWSER") or shutil.which("chromium")
    with (
        serving(REFERENCE, 0, Language()) as address,
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=path, args=OPTIONS) as browser,
    ):
        page = browser.new_page(viewport={"width": 1366, "height": 768}, device_scale_factor=1.5)
        page.set_default_timeout(300_000)  # ms; every part is made, and WebGL in software is slow
        page.goto(address)
        page.wait_for_selector(WHOLE)
        lift = page.locator("[name='load.lift']")
        lift.fill("6 m")
        lift.press("Enter")
        page.wait_for_selector(WHOLE)
        page.evaluate("machine.viewer.fit(); machine.viewer.draw()")
        page.screenshot(path=PICTURE, animations="disabled")


if __name__ == "__main__":
    picture_live_page()
