import pytest

from daverify.checker import coq
from daverify.source.storage import cache_folder
from tests.coq.support import THEORY


@pytest.fixture(scope="session")
def library(coqc, private_cache):
    """The compiled theory, in the cache that the commands of the tests use too."""
    with coq.compiled(THEORY, cache_folder() / "coq") as folder:
        yield folder


@pytest.fixture(scope="session")
def executable(library, tmp_path_factory):
    """A folder with Execution.v compiled, where a test can compile files that use it."""
    folder = tmp_path_factory.mktemp("execution")
    (folder / "Execution.v").write_bytes((THEORY / "Execution.v").read_bytes())
    assert coq.run_coqc(folder, "Execution.v", library, 300)[1] is None
    return folder


@pytest.fixture
def failures(library):
    return lambda documents, **options: coq.check_documents(documents, THEORY, library.parent, **options)
