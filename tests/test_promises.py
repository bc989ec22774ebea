"""What programs and people may rely on. Add to these tables; never take from or change them."""

import inspect
import re
import shlex
import shutil
from pathlib import Path

import pytest

from hwr_studio import api
from hwr_studio.bundled import MANUAL, SAMPLE_PAGES
from hwr_studio.cli.parsers import COMMANDS, parser_for
from hwr_studio.engines.loading import model_path

FUNCTIONS = {
    "load": "path * recursive=False fetch_to=None",
    "load_model": "path=None",
    "recognise": "page model=None * language='auto' lexicon=None grammar=None unit='page' "
    "keep_layout=False template=None careful=False",
    "amount": "word",
    "train": "truth out * engine='neural' start_from=None validation=() lexicon=None minutes=None "
    "seed=0 preset='default' progress=…",
    "export": "pages format folder * name=None separator=',' fill_dittos=False text=None",
}
FIELDS = {
    "Page": "source width height turns language lines text misfit estimated_error read_by",
    "Source": "path number",
    "Line": "words box text",
    "Word": "text box confidence confirmed readings",
    "Reading": "text confidence",
    "Box": "left top right bottom",
    "Model": "",
    "Trained": "model before after summary",
    "StudioError": "",
}
READING = (
    "model download language=auto|en|fr|de|es|it|none lexicon grammar=it-amount|en-amount reject"
    " careful gpu"
)
FORMAT = "format=txt|docx|pdf|page|alto|hocr|csv|json|lines|xlsx|records|tei|html|zip"
RECORDS = "text=lines|reading separator=comma|semicolon|tab fill-dittos"
FLAGS = {
    None: "project version",
    "recognise": f"recursive {READING} figures unit=page|line|word keep-layout template {FORMAT} "
    f"out one-file {RECORDS} resume jobs scheduler",
    "train": "engine=neural|frames|strokes out model unlabelled layout validation lexicon "
    "minutes seed download preset=default|paper inputs=64|161 labels=equal|auto "
    "priors=weight|divide states=1|2|4 list-length",
    "evaluate": f"{READING} unit=page|line|word json",
    "export": f"{FORMAT} out one-file {RECORDS}",
    "experiment": "engine=frames|strokes validation test lexicon",
}
MODEL_NAMES = ("western", "kurrent", "frames", "strokes")
PAGES = [MANUAL.parent / "README.md", *sorted(MANUAL.glob("*.md"))]
EXAMPLES = [
    pytest.param(kind, code, id=f"{page.stem}-{number}")
    for page in PAGES
    for number, (kind, code) in enumerate(
        re.findall(r"```(\w*)\n(.*?)```", page.read_text("utf-8"), re.S)
    )
    if kind == "python" or (not kind and "sample_pages" in code)
]


def test_the_api_has_these_names_arguments_and_fields():
    assert sorted(api.__all__) == sorted([*FUNCTIONS, *FIELDS])
    for name, promised in FUNCTIONS.items():
        found = []
        for p in inspect.signature(getattr(api, name)).parameters.values():
            found += ["*"] * (p.kind is p.KEYWORD_ONLY and "*" not in found)
            default = "…" if inspect.isfunction(p.default) else repr(p.default)
            found.append(p.name if p.default is p.empty else f"{p.name}={default}")
        assert " ".join(found) == promised
    for name, fields in FIELDS.items():
        kind = getattr(api, name)
        assert set(fields.split()) <= {*dir(kind), *kind.__annotations__}


@pytest.mark.parametrize("name", MODEL_NAMES)
def test_each_shipped_model_has_its_name_and_the_manual_gives_it(name):
    assert model_path(Path(name)).is_file()
    assert f"`{name}`" in (MANUAL / "command-line.md").read_text("utf-8")
    assert f'`"{name}"`' in (MANUAL / "api.md").read_text("utf-8")


@pytest.mark.parametrize("command", [None, *COMMANDS])
def test_each_command_has_these_flags_and_the_manual_names_them(command):
    flags = [action for action in parser_for(command)._actions[1:] if action.option_strings]
    spelt = [
        flag.option_strings[0][2:]
        + ("=" + "|".join(map(str, flag.choices)) if flag.choices else "")
        for flag in flags
    ]
    assert " ".join(spelt) == FLAGS[command]
    manual = (MANUAL / "command-line.md").read_text("utf-8")
    assert all(flag.option_strings[0] in manual for flag in flags if flag.dest != "version")


@pytest.mark.parametrize(("kind", "code"), EXAMPLES)
def test_the_examples_in_the_manual_run(run, capsys, tmp_path, monkeypatch, kind, code):
    shutil.copytree(SAMPLE_PAGES, tmp_path / "sample_pages")
    monkeypatch.chdir(tmp_path)
    if kind == "python":
        exec(code, {})
        assert "the kitchen shelf" in capsys.readouterr().out
        return
    for program, *arguments in map(shlex.split, code.splitlines()):
        if program == "cd":
            monkeypatch.chdir(*arguments)
        else:
            quick = ["--minutes", "0.05"] * (arguments[0] == "train")
            assert (program, run(*arguments, *quick)[0]) == ("hwr-studio", 0)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_manuals_links_lead_somewhere(page):
    for name, section in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / name if name else page
        assert target.exists(), name
        if section:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert section in [re.sub(r"[^\w-]", "", h.lower().replace(" ", "-")) for h in headings]
