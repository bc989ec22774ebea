import numpy as np

from hwr_studio.engines.neural.normalise import HEIGHT
from hwr_studio.pretrain.cut_words import words_of


def test_each_word_comes_with_its_own_ink_and_its_cuts_between_its_letters():
    line = np.zeros((HEIGHT, 130), np.float32)
    for left in (12, 32, 72, 92, 112):
        line[20:40, left : left + 6] = 1
    found = list(words_of(line, "it was", [5, 25, 45, 65, 85, 105, 125]))
    assert [word.text for word, _ in found] == ["it", "was"]
    for word, image in found:
        letters = np.split(image.strokes.any(0), word.hand_letters.cuts)
        assert [letter.sum() for letter in letters] == [0, *[6] * len(word.text), 0]
