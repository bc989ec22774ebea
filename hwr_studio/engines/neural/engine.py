"""The neural engine: a convolutional-recurrent line reader trained with CTC."""

import copy
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from hwr_studio.arrays import Floats, Ink
from hwr_studio.document.page import UNTUNED, Reading, Tuning, Word
from hwr_studio.engines.interface import LineLook, ReadingOptions
from hwr_studio.engines.model_file import ModelFile
from hwr_studio.engines.neural.alphabet import BLANK, Alphabet
from hwr_studio.engines.neural.amount_decoding import as_figures, read_amount
from hwr_studio.engines.neural.beam import Scorer
from hwr_studio.engines.neural.ctc import likelihoods
from hwr_studio.engines.neural.decoding import (
    DecodedWord,
    as_one_word,
    decode_line,
    greedy_text,
    word_spans,
)
from hwr_studio.engines.neural.entry_decoding import guided
from hwr_studio.engines.neural.hand import Hand
from hwr_studio.engines.neural.lexicon_decoding import decode_with_lexicon
from hwr_studio.engines.neural.line_ends import opening_of
from hwr_studio.engines.neural.normalise import (
    INPUT_HEIGHT,
    Measures,
    NormalLine,
    View,
    network_input,
    normalise,
)
from hwr_studio.engines.neural.onnx_check import check_network
from hwr_studio.engines.neural.placing import place_words
from hwr_studio.engines.neural.samples import fair_sample
from hwr_studio.engines.neural.sharp_s import with_sharp_s
from hwr_studio.engines.neural.usual_measures import drawn_towards, usual_measures
from hwr_studio.language.identify import resolved
from hwr_studio.language.mixture import language_model
from hwr_studio.language.names import LANGUAGES
from hwr_studio.layout.line_image import LineImage
from hwr_studio.onnx_session import Network

NETWORK_PART, TEXT_PART = "network.onnx", "text.txt"
#: log P below which no frame goes when a known text is aligned: one wrong letter, or one that
#: the transcript leaves out, must not drag its neighbours off their ink.
_ALIGNMENT_FLOOR = -10.0
#: A model's detail: how much its second head counts, which sees a letter's shape and little else.
#: The first is too sure of the spellings that it was trained on, so its scores lose more than that.
SHAPE_SHARE = "shape_share"
_SHAPE_WEIGHT, _CONTEXT_LOSS = 0.84, 1.45  # each times that share
_FIRST_VIEW = View(1.1, 1.12)  # about the size at which the network has learnt
#: Small letters with tall ascenders, or a cramped hand, are measured as larger than they are, and
#: lose letters. So a hand's view goes by its pitch in the first: up to so many frames a letter.
_VIEWS_BY_PITCH = (
    (2.5, View(1.25, 1.25)),
    (2.8, View(1.2, 1.15)),
    (3.8, _FIRST_VIEW),
    (np.inf, View(1.0, 1.1)),
)
_WIDEST_PITCH = 7  # frames
#: Beside the view that suits the hand, these vote in a careful reading.
_VOTING_VIEWS = (View(1, 1.18), View(1.15, 1, 0.1), View(0.88, 1, -0.1), View(0.9, 1.25, 0.12))
_PLAIN_HAND = 0.8  # the share of its letters that is sure
_ENOUGH_LETTERS = 40
_PLAIN_LINE = 0.85  # the same share, above which a line gets no second look
_WORTH_SEEING = 0.6  # a letter that is less sure than this counts against a look


class Trial(NamedTuple):
    """How many letters of a sample an engine should get right, and how many it sees."""

    sure: float
    letters: float
    pitch: float  # the mean number of frames from a letter to the next in its word

    @property
    def plain(self) -> bool:
        """Whether there is no call to try another reader."""
        return self.sure >= _PLAIN_HAND * self.letters

    @property
    def telling(self) -> bool:
        return self.letters >= _ENOUGH_LETTERS


class NeuralEngine:
    def __init__(self, model: ModelFile) -> None:
        check_network(model.parts.get(NETWORK_PART, b""))
        try:
            self.alphabet = Alphabet(str(model.details["alphabet"]))
            self._network = Network(model.parts[NETWORK_PART])
            classes = self._network(np.zeros((INPUT_HEIGHT, 16))).shape[1]
        except Exception as error:  # onnxruntime's errors have no nearer common base
            raise ValueError("its network cannot be run") from error
        if classes != self.alphabet.size or " " not in self.alphabet.classes:
            raise ValueError("its alphabet does not match its network")
        self.view, self._shape_share = _FIRST_VIEW, shape_share_of(model)
        self.usual: Measures | None = None  # on the page that it is set for
        self._lettered = np.array([False, *map(str.isalnum, self.alphabet.characters)])
        #: The language that it expects, where a text does not show plainly that it is another.
        self.language = next((c for c in LANGUAGES if c == model.details.get("language")), "en")
        #: What it was fine-tuned on, which its language model favours.
        self.text = model.parts.get(TEXT_PART, b"").decode(errors="replace")

    def get_ready(self, options: ReadingOptions) -> None:
        if not (options.lexicon or options.grammar):
            language_model(
                resolved(options.language, "", self.language), self.text, options.familiar
            )

    def suited_to(self, lines: Sequence[LineImage]) -> "NeuralEngine":
        return self.in_view_for(self.letters_seen(fair_sample(lines))).measured_on(lines)

    def measured_on(self, lines: Sequence[LineImage]) -> "NeuralEngine":
        engine = copy.copy(self)
        engine.usual = usual_measures(lines)
        return engine

    def in_view_for(self, trial: Trial) -> "NeuralEngine":
        """The engine, set to the size that suits the hand that was tried."""
        engine = copy.copy(self)
        if trial.telling:
            engine.view = next(view for most, view in _VIEWS_BY_PITCH if trial.pitch <= most)
        return engine

    def letters_seen(self, samples: Sequence[Ink]) -> Trial:
        lettered, counts, steps = self._lettered, np.zeros(2), []
        for ink in samples:
            image = network_input(normalise(ink, view=_FIRST_VIEW).image)
            frames = _log_shares(self._network(image))
            counts, path = counts + self._letters_in(frames), frames.argmax(1)
            starts = np.flatnonzero((path != BLANK) & (np.diff(path, prepend=BLANK) != 0))
            steps += np.diff(starts)[
                lettered[path[starts[1:]]] & lettered[path[starts[:-1]]]
            ].tolist()
        sure, letters = counts.tolist()
        return Trial(sure, letters, float(np.minimum(steps or [3], _WIDEST_PITCH).mean()))

    def _letters_in(self, frames: Floats) -> tuple[float, float]:
        """How many it should get right, and how many it sees."""
        shares = np.exp(frames[:, self._lettered])
        return float(np.square(shares).sum()), float(shares.sum())

    def look(self, line: LineImage, tuning: Tuning = UNTUNED) -> "Look":
        ink = line.ink if tuning.threshold is None else line.ink * (line.ink > tuning.threshold)
        body = tuning.lines and (line.row_of(tuning.lines[0]), line.row_of(tuning.lines[1]))
        normal = normalise(ink, body, tuning.slant, self.view)
        look = Look(self, line, normal, self.frames_of(normal.image))
        return self._or_by_usual_measures(look) if tuning == UNTUNED else look

    def _or_by_usual_measures(self, look: "Look") -> "Look":
        """A doubtful line with odd measures is seen by the page's too, and the surer look kept."""
        line, (sure, letters) = look.line, self._letters_in(look.frames)
        taken = self.usual and drawn_towards(self.usual, look.normal.measures, line)
        if not taken or sure > _PLAIN_LINE * letters:
            return look
        normal = normalise(line.ink, view=self.view, taken=taken)
        frames = self.frames_of(normal.image)
        surer, more = np.subtract(self._letters_in(frames), (sure, letters))
        return Look(self, line, normal, frames, taken) if surer > _WORTH_SEEING * more else look

    def reconsidered(
        self, looks: Sequence[LineLook], first: Sequence[Sequence[Word]]
    ) -> Sequence[LineLook]:
        """Each line is drawn towards the hand of the other lines' sure words."""
        own = [look for look in looks if isinstance(look, Look)]
        views = [(look.frames, *look.other_views) for look in own]
        readings = ([word.readings[0] for word in words] for words in first)
        hand, again = Hand.of(list(zip(views, readings, strict=True)), self.alphabet), []
        for number, look in enumerate(own):
            frames, *others = (hand.applied_to(view, number) for view in views[number])
            again.append(replace(look, frames=frames, other_views=tuple(others)))
        return again

    def read_word(self, word: LineImage, options: ReadingOptions, tuning: Tuning) -> Word | None:
        if not word.strokes.any():
            return None
        look = self.look(word, tuning)
        if options.grammar:
            readings = read_amount(look.frames, self.alphabet, options.grammar)
            return Word(word.stroke_box(), readings) if readings else None
        look = look.closer() if options.careful and tuning == UNTUNED else look
        return next(iter(look.words(options, one_word=True)), None)

    def read_figures(self, word: LineImage) -> Word | None:
        """Read a sum in figures, or return None if that is not what the image shows."""
        look = self.look(word)
        if (frames := as_figures(look.frames, self.alphabet)) is None:
            return None
        words = decode_line(frames, self.alphabet, Scorer(None))
        return next(iter(place_words(words, frames, look.normal, word)), None)

    def align(self, line: LineImage, texts: list[str]) -> tuple[Word, ...]:
        normal = normalise(line.ink)
        frames = np.maximum(self.frames_of(normal.image), _ALIGNMENT_FLOOR)
        return place_words(aligned_words(frames, self.alphabet, texts), frames, normal, line)

    def frames_of(self, image: Ink) -> Floats:
        """log P of each class in each frame of a normalised line."""
        heads = self._network.outputs(network_input(image)[None])
        share = self._shape_share
        return _log_shares(
            (1 - _CONTEXT_LOSS * share) * heads[0] + _SHAPE_WEIGHT * share * heads[-1]
        )


def shape_share_of(model: ModelFile) -> float:
    share = model.details.get(SHAPE_SHARE)
    return share if isinstance(share, float) and 0 <= share <= 0.5 else 0.0


def _log_shares(scores: Floats) -> Floats:
    scores = scores - scores.max(1, keepdims=True)
    scores -= np.log(np.exp(scores).sum(1, keepdims=True))
    return scores


def aligned_words(frames: Floats, alphabet: Alphabet, texts: list[str]) -> list[DecodedWord]:
    """Each known word's frames, and how well it fits them; nothing if the words cannot fit."""
    frames = np.maximum(frames, _ALIGNMENT_FLOOR)
    spans = word_spans(frames, alphabet, alphabet.nearest_classes(" ".join(texts)))
    words = []
    for text, (start, end) in zip(texts, spans, strict=True) if len(spans) == len(texts) else ():
        label = alphabet.nearest_classes(text)
        fit = np.exp(min(0.0, likelihoods(frames[start:end], [label])[0]) / len(label))
        words.append(DecodedWord(start, end, (Reading(text, round(float(fit), 3)),), label))
    return words


@dataclass(frozen=True)
class Look:
    """What the network saw in a line, before any language is brought to bear."""

    engine: NeuralEngine
    line: LineImage
    normal: NormalLine
    frames: Floats
    taken: Measures | None = None  # in place of the line's own
    other_views: tuple[Floats, ...] = ()

    def closer(self) -> "Look":
        """The same, with the frames of the views that vote."""
        larger, wider, _ = self.engine.view
        views = (View(larger * v.larger, wider * v.wider, v.lean) for v in _VOTING_VIEWS)
        images = (normalise(self.line.ink, view=view, taken=self.taken).image for view in views)
        return replace(self, other_views=tuple(map(self.engine.frames_of, images)))

    @property
    def text(self) -> str:
        return greedy_text(self.frames, self.engine.alphabet)

    def words(
        self,
        options: ReadingOptions,
        before: str = "",
        after: LineLook | None = None,
        one_word: bool = False,
    ) -> tuple[Word, ...]:
        if not self.line.strokes.any():
            return ()
        frames, alphabet = self.frames, self.engine.alphabet
        if options.lexicon:
            words = decode_with_lexicon(frames, alphabet, options.lexicon, one_word)
        else:
            views = [frames, *self.other_views]
            frames, *others = [as_one_word(v, alphabet) for v in views] if one_word else views
            language = resolved(options.language, self.text, self.engine.language)
            model = language_model(language, self.engine.text, options.familiar)
            opening = (
                opening_of(after.frames, alphabet) if model and isinstance(after, Look) else ()
            )
            words = decode_line(frames, alphabet, Scorer(model), before, others, opening)
            if model and language == "de" and not self.engine.text:  # or it has learnt the usage
                words = [with_sharp_s(w, frames, self.normal, alphabet, model) for w in words]
            if options.column:
                words = guided(words, frames, alphabet, options.column)
        return place_words(words, frames, self.normal, self.line)


def load(file: ModelFile) -> NeuralEngine:
    return NeuralEngine(file)
