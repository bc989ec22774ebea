"""Any bytes give a result or an error of ours; and what is past a limit is refused cheaply."""

import io
import re
import subprocess
import sys
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from hwr_studio import api
from hwr_studio.engines.loading import load_model
from hwr_studio.errors import StudioError
from hwr_studio.formats.alto import write_alto
from hwr_studio.formats.page_xml import write_page
from hwr_studio.imaging.scans import load_page
from hwr_studio.jobs.sources.truth import read_truth
from hwr_studio.language.lexicon import read_lexicon
from tests.pages import FIXTURES, FRAMES_MODEL, proposed_page


def picture(form, **options):
    Image.linear_gradient("L").resize((40, 32)).save(buffer := io.BytesIO(), form, **options)
    return buffer.getvalue()


def read_scan(path):
    return [load_page(page) for page in api.load(path)]


def read_and_write(path):
    return [api.export(api.load(path), form, path.parent / "out") for form in ("page", "alto")]


PAGE = proposed_page("the old|cold mill", "by the ford")
READERS = {
    **{
        f"a.{form}": (read_scan, picture(form))
        for form in ("png", "jpeg", "webp", "gif", "bmp", "pdf")
    },
    "a.jp2": (read_scan, picture("jpeg2000")),
    "a.tif": (read_scan, picture("tiff", save_all=True, append_images=[Image.new("1", (9, 9))])),
    "a.heic": (api.load, (FIXTURES / "synthetic-letter.heic").read_bytes()),
    "page.xml": (read_and_write, write_page(PAGE)),
    "alto.xml": (read_and_write, write_alto(PAGE)),
    "a.tsv": (read_truth, b'file\ttext\na.png\t"one"\n'),
    "a.txt": (read_lexicon, 'one;1\n"año";2\n'.encode()),
    "a.hwrm": (load_model, FRAMES_MODEL.read_bytes()),
    "a.hwr": (api.load, (FIXTURES / "format-1.hwr").read_bytes()),
}
DAMAGE = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 4), st.binary(max_size=4)), max_size=4)
VALUES = st.sampled_from([b"", b"0", b"-5", b"nan", b"1e99", b"x", b"1,2", b"9999999", b"a" * 300])


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bytes")
    Image.new("1", (1000, 800)).save(folder / "page.png")
    return folder


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("name", READERS)
@given(damage=DAMAGE, noise=st.none() | st.binary(max_size=60))
def test_damaged_files(folder, name, damage, noise):
    reader, content = READERS[name]
    for where, length, new in damage:
        at = int(where * len(content))
        content = content[:at] + new + content[at + length :]
    (folder / name).write_bytes(content if noise is None or damage else noise)
    with suppress(StudioError):
        assert reader(folder / name) is not None


@pytest.mark.parametrize("name", ["page.xml", "alto.xml"])
@given(values=st.dictionaries(st.integers(4, 90), VALUES, min_size=1, max_size=5))
def test_well_formed_xml_with_odd_values(folder, name, values):
    parts = re.split(rb'(?<==")([^"]*)(?=")', READERS[name][1])
    for number, value in values.items():
        parts[min(2 * number + 1, len(parts) - 2)] = value
    (folder / name).write_bytes(b"".join(parts))
    with suppress(StudioError):
        assert read_and_write(folder / name)


CAPPED = """
import resource, sys
from hwr_studio.cli.main import main
resource.setrlimit(resource.RLIMIT_DATA, (1_500_000_000,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
folder = sys.argv[1]
main(["recognise", folder, "--keep-layout"])
main(["recognise", folder + "/pages.tif", folder + "/pixels.pgm"])
main(["recognise", folder + "/pixels.pgm", "--lexicon", folder + "/words.txt"])
"""


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's limits on a process")
def test_what_is_past_a_limit_is_refused_under_a_cap_on_memory_and_time(tmp_path):
    laughs = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 10))
    files = {
        "deep.xml": "<alto>" + "<a>" * 10**5,
        "large.xml": "<alto>" + " " * 51_000_000,
        "laughs.xml": f'<!DOCTYPE alto [<!ENTITY e0 "ha">{laughs}]><alto a="&e9;"/>',
        "many.xml": "<alto>" + "<String/>" * 100_001 + "</alto>",
        "pixels.pgm": "P5 60000 60000 255\n",
        "words.txt": "a\n" * 1_000_001,
    }
    for name, content in files.items():
        (tmp_path / name).write_text(content)
    tags = b"".join(bytes([n, 1, 4, 0, 1, 0, 0, 0, 1, 0, 0, 0]) for n in (0, 1, 17, 23))
    pages = (
        b"\4\0" + tags + ((62 + 54 * n) * (n < 10_000)).to_bytes(4, "little") for n in range(10_001)
    )
    (tmp_path / "pages.tif").write_bytes(b"II*\0\x08\0\0\0" + b"".join(pages))
    done = subprocess.run([sys.executable, "-c", CAPPED, tmp_path], capture_output=True, text=True)
    causes = dict(re.findall(r"/(\w+\.\w+): (.*)", done.stderr))
    assert (done.returncode, sorted(causes)) == (0, sorted([*files, "pages.tif"]))
    assert all(re.search("limit|depth|amplification", cause) for cause in causes.values()), causes
