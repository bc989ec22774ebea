"""Synthetic Italian amounts, in fonts that neither model was trained on.

python -m tests.benchmarks.amounts DATA_FOLDER FONT_FOLDER WORK_FOLDER [COUNT [SEED]]

FONT_FOLDER holds fonts that are not in the training data; docs/benchmarks.md names ours.
"""

import sys
from pathlib import Path

import cv2
import numpy as np

from hwr_studio.cli.main import main
from hwr_studio.formats.image_list import write_image_list
from hwr_studio.language.amounts import GRAMMARS
from hwr_studio.pretrain.font_lines import face_of, load_faces
from hwr_studio.pretrain.sample_pages import X_HEIGHT, handwritten

ITALIAN = GRAMMARS["it-amount"]
TRAINING_WORDS = 4000


def draw(texts, faces, target, rng):
    target.parent.mkdir(parents=True, exist_ok=True)
    rows = []
    for number, text in enumerate(texts):
        ink = handwritten(text, faces[number % len(faces)], rng)
        x, y, width, height = cv2.boundingRect((ink > 0.2).view(np.uint8))
        grey = np.pad(250 - 220 * ink[y : y + height, x : x + width], 12, constant_values=250)
        rows.append((f"{target.stem}-{number}.png", text))
        cv2.imwrite(str(target.with_name(rows[-1][0])), grey.astype(np.uint8))
    target.write_bytes(write_image_list(rows))


def amount(rng):
    """Of two to seven digits. One in four has spaces between its basic words."""
    digits = rng.integers(2, 8)
    words = ITALIAN.basic_words(int(rng.integers(10 ** (digits - 1), 10**digits)))
    return (" " if rng.random() < 0.25 else "").join(words)


if __name__ == "__main__":
    data, fonts, work = map(Path, sys.argv[1:4])
    count, seed = map(int, [*sys.argv[4:], *["750", "0"][len(sys.argv) - 4 :]])
    model, rng = work / "strokes.hwrm", np.random.default_rng(0)
    if not model.exists():
        faces = [face for face in load_faces(data / "train", X_HEIGHT) if not face.capitals_only]
        draw(rng.choice(list(ITALIAN.words), TRAINING_WORDS), faces, work / "words.tsv", rng)
        main(["train", str(work / "words.tsv"), "--engine", "strokes", "--out", str(model)])
    if not (tuned := work / "neural.hwrm").exists():
        flags = "--engine", "neural", "--minutes", "2", "--out", str(tuned)
        main(["train", str(work / "words.tsv"), *flags])
    unseen = [face_of(font.name, font.read_bytes(), X_HEIGHT) for font in sorted(fonts.iterdir())]
    rng = np.random.default_rng([1, seed])
    draw([amount(rng) for _ in range(count)], unseen, work / "amounts.tsv", rng)
    for engine, file in (("strokes", model), ("neural, shipped", None), ("neural, tuned", tuned)):
        print(engine, flush=True)
        flags = ["--model", str(file)] if file else []
        main(["evaluate", str(work / "amounts.tsv"), "--grammar", "it-amount", *flags])
