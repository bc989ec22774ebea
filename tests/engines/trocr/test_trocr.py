"""The path to other people's checkpoints. None of these tests downloads anything."""

import pytest
from PIL import Image

from hwr_studio.engines.trocr import checkpoints
from tests.pages import LETTER, truth_of


@pytest.fixture
def line(tmp_path):
    Image.open(LETTER).crop(truth_of(LETTER).lines[1].box).save(tmp_path / "line.png")
    return tmp_path / "line.png"


@pytest.fixture
def checkpoint(tmp_path):
    """A tiny one whose weights are random, but for a strong liking for one word."""
    import tokenizers
    import transformers as hf

    words = tokenizers.models.WordLevel({"<s>": 0, "<pad>": 1, "</s>": 2, "dear": 3}, "<pad>")
    special = {"bos_token": "<s>", "pad_token": "<pad>", "eos_token": "</s>"}
    tokens = hf.PreTrainedTokenizerFast(tokenizer_object=tokenizers.Tokenizer(words), **special)
    small = {"num_hidden_layers": 1, "num_attention_heads": 1, "hidden_size": 8}
    config = hf.VisionEncoderDecoderConfig.from_encoder_decoder_configs(
        hf.ViTConfig(image_size=32, intermediate_size=8, **small),
        hf.TrOCRConfig(vocab_size=4, decoder_ffn_dim=8, tie_word_embeddings=False, **small),
    )
    network = hf.VisionEncoderDecoderModel(config)
    network.generation_config.update(decoder_start_token_id=2, eos_token_id=2, pad_token_id=1)
    network.generation_config.update(sequence_bias=[[[3], 50.0], [[3, 3, 2], 99.0]])
    for part in (network, tokens):
        part.save_pretrained(tmp_path / "checkpoint")
    return tmp_path / "checkpoint"


def test_a_checkpoint_in_a_folder_reads_our_lines(run, line, checkpoint):
    assert run("recognise", line, "--unit", "line", "--model", checkpoint)[:2] == (0, "dear dear\n")


def test_nothing_is_downloaded_unasked(run, line, monkeypatch):
    asked = []
    monkeypatch.setattr(checkpoints, "download", asked.append)
    status, _, err = run("recognise", line, "--model", "hf:nobody/nothing")
    assert (status, "--download" in err, asked) == (1, True, [])
    run("recognise", line, "--model", "hf:nobody/nothing", "--download")
    assert [checkpoints.hub_name(name) for name in asked] == ["nobody/nothing"]


def test_a_folder_with_no_checkpoint_is_named(run, line, tmp_path):
    status, _, err = run("recognise", line, "--model", tmp_path)
    assert (status, "no TrOCR checkpoint" in err) == (1, True)
