"""The flags that say how to read."""

import sys
from argparse import Namespace

from hwr_studio.cli.batch import say
from hwr_studio.cli.consent import agreed
from hwr_studio.document.error_estimate import beyond_the_model, trouble_with
from hwr_studio.document.page import Page
from hwr_studio.engines.loading import KURRENT, model_path
from hwr_studio.engines.trocr import checkpoints
from hwr_studio.errors import StudioError
from hwr_studio.jobs.reading.reader import Reader
from hwr_studio.onnx_session import gpu_name, use_gpu


def reader_from(options: Namespace) -> Reader:
    if options.gpu:
        use_gpu(True)
        if not gpu_name():
            say("hwr-studio: this onnxruntime offers no GPU, so the processor reads", sys.stderr)
    model = options.model and model_path(options.model)
    if model and checkpoints.is_checkpoint(model) and not checkpoints.find(model):
        if not options.download and not agreed(checkpoints.download_question(model)):
            raise StudioError(f"{model}: it is not on this computer; --download would fetch it")
        checkpoints.download(model)
    return Reader(
        model,
        options.language,
        options.lexicon,
        options.reject,
        options.grammar,
        careful=options.careful,
    )


def warn_of(page: Page) -> None:
    if beyond_the_model(page):
        other = "German Kurrent, use --model kurrent"
        if page.read_by == KURRENT:
            other = "in Latin letters, use --model western"
        advice = f"If it is {other}. Otherwise correct two pages, and run hwr-studio train on them"
        say(f"hwr-studio: warning: {page.source.title}: {trouble_with(page)}. {advice}", sys.stderr)
