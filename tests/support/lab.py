"""A real JupyterLab started by `constru lab`, and Chromium to drive it."""

import contextlib
import os
import re
import shutil
import socket
import subprocess
import sys
import time

import pytest
from playwright.sync_api import expect, sync_playwright

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@contextlib.contextmanager
def running_lab(folder):
    """Yields the address that JupyterLab prints, with its token."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    log = folder.parent / "lab.log"
    command = [sys.executable, "-m", "constru_nb", "lab", str(folder), "--sin-navegador", "--puerto", str(port)]
    with log.open("wb") as output:
        server = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=output)
    try:
        for _ in range(300):
            if address := re.search(rf"http://127\.0\.0\.1:{port}/\S*token=\w+", log.read_text("utf-8", "replace")):
                break
            assert server.poll() is None, log.read_text("utf-8", "replace")
            time.sleep(0.2)
        yield address[0]
    finally:
        server.terminate()
        server.wait(30)


@contextlib.contextmanager
def chromium():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on PATH")
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=_QUIET)
        page = browser.new_page(viewport={"width": 1500, "height": 1050})
        page.set_default_timeout(60_000)
        yield page
        browser.close()


def run_notebook(page, link):
    """Follows a link of the start page and runs all cells, as the page tells its reader to. Returns the notebook."""
    page.locator(".lm-TabBar-tab", has_text="inicio.ipynb").click()
    page.get_by_role("link", name=link, exact=True).click()
    tab = page.locator(".lm-TabBar-tab.jp-mod-current")
    expect(tab).not_to_contain_text("inicio")
    notebook = page.locator(f"#{tab.get_attribute('data-id')}")
    expect(notebook.locator(".jp-Notebook-ExecutionIndicator")).to_have_attribute("data-status", "idle")
    # JupyterLab sometimes restarts a kernel that has only just started, and then runs nothing.
    for _ in range(3):
        notebook.locator('[data-command="notebook:restart-run-all"]').click()
        page.locator(".jp-Dialog .jp-mod-accept").click()
        with contextlib.suppress(AssertionError):
            expect(notebook.locator(".jp-CodeCell .jp-InputPrompt").first).to_contain_text("1", timeout=20_000)
            break
    return notebook


def field(scope, label):
    """The box of the field with this label: its input, its unit and its error."""
    return scope.locator(f'.widget-vbox:has(> .widget-hbox > .widget-html :text-is("{label}")):visible').first
