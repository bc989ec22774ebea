import numpy as np
import pytest
from PIL import Image
from rapidfuzz.distance import Levenshtein

from hwr_studio import api
from hwr_studio.imaging.scans import load_picture
from hwr_studio.imaging.sheet import find_corners
from hwr_studio.jobs.measuring.measures import scored_text
from tests.pages import FIXTURES, LETTER
from tests.scan_variants import VARIANTS, photographed, save_variant


def read(path):
    return api.recognise(*api.load(path))


@pytest.fixture(scope="module")
def real(data):
    path = sorted((data / "pages" / "iam").glob("*.jpg"))[1]
    return Image.open(path).convert("L"), scored_text(read(path).text)


@pytest.mark.parametrize("name", VARIANTS)
def test_a_real_page_reads_alike_however_it_was_saved(real, tmp_path, name):
    image, clean = real
    text = scored_text(read(save_variant(image, tmp_path, name)).text)
    assert Levenshtein.distance(text, clean) <= 0.08 * len(clean)


def test_a_phones_heic_is_read_the_right_way_up():
    page = read(FIXTURES / "synthetic-letter.heic")
    assert ("My dear sister" in page.text, page.turns) == (True, 0)


def test_the_corners_of_a_photographed_sheet_are_found_and_a_scan_has_none():
    grey = np.asarray(Image.open(LETTER).convert("L").reduce(4))
    corners = find_corners(photographed(grey))
    found = np.divide(corners.points, corners.scan_size)
    assert found == pytest.approx(
        np.array([(0.2, 0.1), (0.83, 0.13), (0.92, 0.91), (0.09, 0.88)]), abs=0.012
    )
    assert find_corners(grey) is None


def test_a_bright_label_on_a_page_is_not_taken_for_the_sheet(tmp_path):
    picture = (load_picture(api.load(LETTER)[0].source)[::2, ::2] * 0.7).astype(np.uint8)
    picture[600:1200, 300:900] = np.minimum(picture[600:1200, 300:900] / 0.7, 255)
    Image.fromarray(picture).save(tmp_path / "a.png")
    assert find_corners(picture) and read(tmp_path / "a.png").corners is None
