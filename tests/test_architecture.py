import ast

from tests.support.cases import ROOT

LAYERS = ["model", "files", "search", "algorithms", "exact", "study", "report", "cli"]


def imported_packages(package):
    for path in (ROOT / "edispatch" / package).glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("edispatch."):
                yield node.module.split(".")[1]


def test_imports_run_one_way():
    for index, package in enumerate(LAYERS):
        assert not set(imported_packages(package)) & set(LAYERS[index + 1 :]), package


def test_the_audit_is_not_compiled_and_the_solver_and_algorithms_read_no_files():
    assert "jit" not in set(imported_packages("model"))
    assert "files" not in set(imported_packages("exact"))
    assert not {"files", "model"} & set(imported_packages("algorithms"))
