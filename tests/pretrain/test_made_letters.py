import numpy as np

from hwr_studio.pretrain.made_letters import made_letter


def made(letter, known):
    body = np.zeros((60, 20), np.float32)
    body[22:38] = 1
    return made_letter(letter, dict.fromkeys(known, body).get, np.random.default_rng(0))


def test_a_w_is_the_start_of_a_letter_and_a_whole_v():
    start, end = made("w", "nuv")
    assert start.shape[1] < end.shape[1] == 20


def test_an_umlaut_is_drawn_above_the_writers_own_letter():
    (ink,) = made("ü", "u")
    assert ink[:20].sum() > 3 and ink[22:38].all() and not ink[38:].any()


def test_nothing_is_made_without_its_parts():
    assert made("w", "nu") == made("ö", "u") == made("k", "nuv") == made("ï", "i") == []
