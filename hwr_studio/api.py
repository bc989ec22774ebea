"""The public Python API. It needs no Qt. docs/api.md says which names and fields are promised."""

import logging
import os
from collections.abc import Callable, Iterable
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from hwr_studio import fetching
from hwr_studio.document.geometry import Box
from hwr_studio.document.page import Line, Page, Reading, Source, Word
from hwr_studio.engines import loading
from hwr_studio.engines.kinds import KINDS, TRAINABLE
from hwr_studio.engines.loading import Model
from hwr_studio.engines.model_file import require_room_for_model, write_or_rescue
from hwr_studio.errors import StudioError
from hwr_studio.formats.folders import is_mets
from hwr_studio.formats.layouts import read_layout
from hwr_studio.formats.writers import FORMATS, SEPARATORS, TEXTS, OutputNames, Settings
from hwr_studio.imaging.scans import load_page
from hwr_studio.jobs.export import export_pages, for_export
from hwr_studio.jobs.progress import finish
from hwr_studio.jobs.reading.kept_layout import read_in_boxes
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.jobs.reading.templating import read_by_template
from hwr_studio.jobs.sources.inputs import hosts_needed, left_out_notice, list_input, sources_of
from hwr_studio.jobs.sources.truth import Truth, read_truth, truth_files
from hwr_studio.jobs.training.layout import train_with_layout
from hwr_studio.jobs.training.plan import PRESET_NAMES, Plan
from hwr_studio.jobs.training.run import Trainer
from hwr_studio.language.amounts import GRAMMARS
from hwr_studio.language.lexicon import Lexicon, read_lexicon
from hwr_studio.language.names import LANGUAGE_TITLES
from hwr_studio.project.store import Store
from hwr_studio.templates.file import read_template

__all__ = [
    "Box",
    "Line",
    "Model",
    "Page",
    "Reading",
    "Source",
    "StudioError",
    "Trained",
    "Word",
    "amount",
    "export",
    "load",
    "load_model",
    "recognise",
    "train",
]

_log = logging.getLogger(__name__)
_Path = str | os.PathLike[str]


@dataclass(frozen=True)
class Trained:
    """``before`` and ``after`` are errors in percent on the text held out, or None if none was."""

    model: Model
    before: float | None
    after: float | None
    summary: str


def load(path: _Path, *, recursive: bool = False, fetch_to: _Path | None = None) -> list[Page]:
    """The pages of a scan, a collection, a PAGE or ALTO file, or a project.

    Giving ``fetch_to``, a folder, agrees to pages being fetched from the web as they are needed.
    """
    given = path if isinstance(path, str) and fetching.is_address(path) else Path(path)
    if isinstance(given, Path) and given.suffix.lower() == ".xml" and not is_mets(given):
        return read_layout(given)
    if isinstance(given, Path) and given.suffix.lower() == ".hwr":
        with closing(Store(given)) as store:
            return [store.page(page_id) for page_id in store.order]
    if isinstance(given, str) and fetch_to is not None:
        fetching.allow([fetching.host_of(given)])
    listing = list_input(given, Path(fetch_to or ""), recursive=recursive)
    if (hosts := hosts_needed(listing)) and fetch_to is None:
        raise StudioError(f"{path}: its pages are at {', '.join(hosts)}; fetch_to would fetch them")
    fetching.allow(hosts)
    if listing.left_out:
        _log.warning(
            "%s: %s; recursive=True includes them", path, left_out_notice(listing.left_out)
        )
    pages, faults = list[Page](), list[StudioError](listing.faults)
    for item in listing.items:
        try:
            pages += map(Page, sources_of(item))
        except StudioError as error:
            if Path(path).is_dir() and not item.folder:
                raise
            faults.append(error)
    if faults and not pages:
        raise faults[0]
    for fault in faults:
        _log.warning("%s", fault)
    return pages


def load_model(path: _Path | None = None) -> Model:
    """A ``.hwrm`` file, a shipped model's name or a TrOCR checkpoint on this computer.

    By default, a model that reads each page with the shipped one that suits it.
    """
    return loading.shipped_model() if path is None else loading.load_model(Path(path))


def recognise(
    page: Page,
    model: Model | None = None,
    *,
    language: str = "auto",
    lexicon: _Path | Iterable[str] | None = None,
    grammar: str | None = None,
    unit: str = "page",
    keep_layout: bool = False,
    template: _Path | None = None,
    careful: bool = False,
) -> Page:
    """The page read afresh. ``lexicon`` is a file, or the words themselves."""
    _require("language", language, LANGUAGE_TITLES)
    _require("unit", unit, ("page", "line", "word"))
    _require("grammar", grammar, (None, *GRAMMARS))
    recogniser = Reader(
        None, language, _words(lexicon) or None, grammar=grammar, careful=careful
    ).load()
    recogniser = replace(recogniser, model=model or recogniser.model)
    if template is not None:
        if keep_layout or unit != "page":
            raise ValueError("a template goes with whole pages, and not with keep_layout")
        form = read_template(Path(template))
        return finish(read_by_template(load_page(page), page, form, recogniser))[1]
    if keep_layout:
        return finish(read_in_boxes(load_page(page), page, recogniser))
    return finish(recogniser.read_picture(load_page(page), page, unit))


def amount(word: Word) -> int | None:
    """The number of a word that was read under a grammar; None if it was refused."""
    return GRAMMARS[word.grammar].value(word.text) if word.grammar in GRAMMARS else None


def train(
    truth: _Path | Iterable[_Path],
    out: _Path,
    *,
    engine: str = "neural",
    start_from: _Path | None = None,
    validation: _Path | Iterable[_Path] = (),
    lexicon: _Path | Iterable[str] | None = None,
    minutes: float | None = None,
    seed: int = 0,
    preset: str = "default",
    progress: Callable[[float], object] = lambda _: None,
) -> Trained:
    """Train as ``hwr-studio train`` does. ``progress`` is given the share done, from 0 to 1."""
    _require("engine", engine, TRAINABLE)
    _require("preset", preset, PRESET_NAMES)
    if minutes is not None and not minutes > 0:
        raise ValueError("minutes must be more than 0")
    require_room_for_model(out := Path(out))
    start = None if start_from is None else loading.model_path(Path(start_from))
    plan = Plan(engine, start, _words(lexicon), minutes=minutes, seed=seed, preset=preset)
    plan = replace(plan, name=out.stem, hold_out=KINDS[engine].spells)
    job = train_with_layout(Trainer(plan, _raise), _truths(truth), (), _truths(validation))
    outcome = finish(job, progress)
    write_or_rescue(out, outcome.file)
    return Trained(Model.of(outcome.file), outcome.before, outcome.after, outcome.summary)


def export(
    pages: Iterable[Page],
    format: str,
    folder: _Path,
    *,
    name: str | None = None,
    separator: str = ",",
    fill_dittos: bool = False,
    text: str | None = None,
) -> list[Path]:
    """Write a file for each page or, given its ``name`` without a suffix, one for them all."""
    _require("format", format, FORMATS)
    _require("text", text, (None, *TEXTS))
    _require("separator", separator, SEPARATORS.values())
    form, pages = FORMATS[format], [for_export(page, FORMATS[format]) for page in pages]
    name = name or (form.stem or "pages" if form.whole else name)
    if name is not None and not form.joins:
        raise ValueError(f"the {format} format holds one page in each file")
    settings = Settings(separator, fill_dittos, bool(name), TEXTS.get(text or ""))
    names, written = OutputNames(Path(folder), (page.source.path for page in pages)), []
    for stem, part in [(name, pages)] if name else [(page.source.stem, [page]) for page in pages]:
        written.append(names.claim(stem, form.suffix, "" if name else part[0].source.folder))
        finish(export_pages(part, form, written[-1], settings))
    return written


def _require(name: str, value: object, choices: Iterable[object]) -> None:
    if value not in (choices := list(choices)):
        raise ValueError(f"{name} must be one of {choices}, and not {value!r}")


def _words(lexicon: _Path | Iterable[str] | None) -> tuple[str, ...]:
    if isinstance(lexicon, str | os.PathLike):
        return read_lexicon(Path(lexicon)).words
    words = () if lexicon is None else Lexicon(lexicon).words
    if lexicon is not None and not words:
        raise StudioError("the lexicon holds no words")
    return words


def _truths(paths: _Path | Iterable[_Path]) -> list[Truth]:
    listed = [paths] if isinstance(paths, str | os.PathLike) else paths
    return [truth for path in listed for f in truth_files(Path(path)) for truth in read_truth(f)]


def _raise(error: StudioError) -> None:
    raise error
