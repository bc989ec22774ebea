"""The web edition in a real browser, opened as a file."""

import json
import shutil
import subprocess

import pytest
from lxml import html

from hwr_studio import api
from tests.editions import HOSTILE, blank_source, marked_letter
from tests.laid_out import full_page

#: Works the page as a visitor would, and leaves what was seen in it.
VISIT = """<script>addEventListener("load", () => {
  const one = (selector) => document.querySelector(selector), seen = {};
  const all = (selector) => [...document.querySelectorAll(selector)];
  const click = (part) => part.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  const find = (text) => {
    one("#query").value = text;
    one("#query").dispatchEvent(new Event("input"));
    return all("#results small").map((page) => page.textContent);
  };
  const image = one(".shown img"), scan = image.getBoundingClientRect();
  seen.loaded = image.naturalWidth;
  seen.beside = scan.right <= one(".shown .text").getBoundingClientRect().left;
  seen.written = one(".shown .text").innerText.trim();
  click(document.elementFromPoint(scan.left + scan.width * 0.05, scan.top + scan.height * Y));
  seen.fromScan = one(".w.chosen")?.textContent;
  click(one("del .w"));
  seen.fromText = one("polygon.chosen").getBBox().x;
  click(one("#reading"));
  seen.reading = one(".shown .text").innerText.trim();
  seen.found = ["NURNBERG", "mr lang", "mister lang", "onerror", "mill", "nowhere"].map(find);
  find("ann");
  click(one("#results a"));
  seen.turned = [one(".shown").id, one(".shown .w.chosen").textContent];
  seen.names = all("#names b").map((name) => name.textContent);
  click(one("#names a"));
  seen.named = one(".shown").id;
  seen.harmless = [document.title, all("img").length, all(".text b").length];
  one("body").dataset.seen = JSON.stringify(seen);
});</script>"""


def test_scan_and_text_are_linked_and_searched_with_no_server(tmp_path):
    if not (browser := next(filter(None, map(shutil.which, ("chromium", "google-chrome"))), None)):
        pytest.skip("needs Chromium")
    letter = marked_letter(blank_source(tmp_path, label="f. 1r"))
    api.export([letter, full_page(blank_source(tmp_path, "b.png"))], "html", tmp_path / "made")
    index = (tmp_path / "made").rename(tmp_path / "sent on") / "index.html"
    first = letter.lines[0].words[0].box
    with index.open("a", encoding="utf-8") as file:
        file.write(VISIT.replace("* Y", f"* {first.centre[1] / letter.height}"))
    flags = (
        "--headless --no-sandbox --disable-gpu --disable-quic --no-first-run --disable-sync "
        "--disable-background-networking --disable-component-update --window-size=1366,768"
    )
    offline = "--host-resolver-rules=MAP * ~NOTFOUND"
    command = [browser, *flags.split(), offline, f"--user-data-dir={tmp_path / 'profile'}"]
    shown = subprocess.run(
        [*command, "--virtual-time-budget=2000", "--dump-dom", index.as_uri()],
        capture_output=True,
        timeout=120,
        check=True,
    )
    seen = json.loads(html.fromstring(shown.stdout.decode()).body.get("data-seen"))
    assert seen.pop("written").startswith("Dear Mr Lang, we old new went to Nürn-\nberg and")
    assert seen == {
        "loaded": 1000,
        "beside": True,
        "fromScan": "Dear",
        "fromText": letter.lines[0].words[4].box.left,
        "reading": "Dear Mister Lang, we new went to Nürnberg and saw […] "
        f"the <b>mill</b> there{HOSTILE}",
        "found": [["f. 1r"]] * 4 + [["f. 1r", "b.png"], []],
        "turned": ["p2", "Ann"],
        "names": ["Lang, Otto", "Nürnberg"],
        "named": "p1",
        "harmless": ["made", 2, 0],
    }
