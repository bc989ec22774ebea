import pytest

from hwr_studio.errors import FileError
from hwr_studio.formats.image_list import read_image_list, write_image_list
from hwr_studio.language.lexicon import read_lexicon


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252", "mac_roman", "cp850"],
)
def test_a_lexicon_is_read_in_any_usual_encoding(tmp_path, encoding, caplog):
    (tmp_path / "a.txt").write_bytes("one \r\n\r\nmarço\rone\ntrês\nMüller".encode(encoding))
    assert read_lexicon(tmp_path / "a.txt").words == ("one", "março", "três", "Müller")
    assert ("not UTF-8, so read as" in caplog.text) == (not encoding.startswith("utf"))


@pytest.mark.parametrize(
    "content",
    [
        "março\t9\ndois\t4",
        "março;;\n;;\ndois;;",
        '"março"\n"dois"',
        "março, dois",
        "My words\nText;File\nmarço;a.png\ndois;b.png",
        "marc\u0327o\n\ufeffdois",
    ],
)
def test_a_lexicon_is_read_as_spreadsheets_save_it(tmp_path, content):
    (tmp_path / "a.txt").write_text(content, "utf-8")
    assert read_lexicon(tmp_path / "a.txt").words == ("março", "dois")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"\n \n", "no words"),
        ("one\nпривет".encode("cp1251"), "line 2 is not in an encoding"),
        ("é\n".encode() + b"\xe9", "line 2 is not in an encoding"),
        (b"x" * 300, "over the limit"),
    ],
)
def test_a_bad_lexicon_is_named_with_the_cause(tmp_path, content, cause):
    (tmp_path / "a.txt").write_bytes(content)
    with pytest.raises(FileError, match=rf"a\.txt: .*{cause}"):
        read_lexicon(tmp_path / "a.txt")


@pytest.mark.parametrize(
    "content",
    [
        'file\ttext\nin/a.png\t"Yes", she\n',
        'My words\n\nText\tFile\tnote\n"""Yes"", she"\tin\\a.png\n\t\t\n',
        'sep=;\n"file";"text"\n"in/a.png";"""Yes"", she"',
        'file, text\r\nin/a.png, """Yes"", she"\r\n',
    ],
)
def test_a_list_is_read_as_people_save_it(tmp_path, content):
    (tmp_path / "a.tsv").write_text(content)
    assert read_image_list(tmp_path / "a.tsv") == [(tmp_path / "in" / "a.png", '"Yes", she', "")]


def test_a_list_that_we_write_comes_back_as_it_was(tmp_path):
    texts = ['"', '"a"', '"a""b"', '""', "a, b; c"]
    (tmp_path / "a.tsv").write_bytes(write_image_list([("a.png", text) for text in texts]))
    assert [row.text for row in read_image_list(tmp_path / "a.tsv")] == texts


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("a.png\tone\n", "no header"),
        ("file\ttext\n\na.png one\n", "line 3"),
        ("file,text\na.png,a, b", "line 2"),
    ],
)
def test_a_bad_list_is_named_with_the_cause(tmp_path, content, cause):
    (tmp_path / "a.tsv").write_text(content)
    with pytest.raises(FileError, match=rf"a\.tsv: .*{cause}"):
        read_image_list(tmp_path / "a.tsv")


def test_a_header_that_is_one_quoted_cell_gets_our_own_error(tmp_path):
    (tmp_path / "a.txt").write_text('"file,text"\n"a.png,dog"\n')
    with pytest.raises(FileError, match="holds no words"):
        read_lexicon(tmp_path / "a.txt")
