import pytest

from edispatch import InputError
from edispatch.files import shipped
from edispatch.study.config import read_config
from edispatch.study.plan import make_plan
from tests.support.saving import ENCODINGS
from tests.support.trials import plan_of

CONFIG = """\
systems: [13unit]
algorithms:
  - name: mssa
    parameters: {population: 12}
budget: {evaluations: 1e3}
trials: 2
"""


def keys(plan):
    return [series.settings.key() for series in plan.series]


@pytest.mark.parametrize("name", shipped.names(shipped.CONFIGS))
def test_a_shipped_config_is_found_from_any_folder(name):
    assert make_plan(*read_config(f"configs/{name}.yaml"), {}).name == name


def test_the_main_job_has_the_papers_settings():
    (series,) = make_plan(*read_config("140unit_hbalf"), {}).series
    settings = series.settings
    assert (settings.parameters["population"], settings.iterations) == (50, 2000)
    assert (settings.evaluations, series.trials) == (600_000, 30)


@pytest.mark.parametrize("save", ENCODINGS.values(), ids=ENCODINGS)
def test_saving_spelling_order_and_stated_defaults_leave_the_key_alone(write, save):
    other = (
        "Trials: 5\nbudget: 1,000\nSYSTEMS: 13 Unit\nrepair: Slack\nalgorithms:\n"
        "  - {name: MSSA, label: mine, parameters: {Mutation Rate: 0.2, population: 12.0}}\n"
    )
    plans = (make_plan(*read_config(write("c.yaml", save(text))), {}) for text in (CONFIG, other))
    assert keys(next(plans)) == keys(next(plans))


def test_whatever_changes_a_result_changes_the_key():
    base = {"systems": "ded5", "algorithms": "mssa"}
    changes = [
        {},
        {"systems": "ded5_loss"},
        {"algorithms": "ssa"},
        {"algorithms": [{"name": "mssa", "parameters": {"population": 11}}]},
        {"budget": 99_999},
        {"budget": {"evaluations": 100_000, "iterations": 5}},
        {"seed": 2},
        {"repair": "penalty"},
        {"penalty_weight": 5},
        {"horizon": "joint"},
        {"demand": [[500] * 24]},
    ]
    assert len({keys(plan_of(**base | change))[0] for change in changes}) == len(changes)


def test_lists_give_the_grid():
    entry = {"name": "de", "parameters": {"weight": [0.4, 0.8], "population": 10}}
    plan = plan_of(
        systems="3unit",
        algorithms=[entry],
        demand=[700, 850],
        repair=["slack", "penalty"],
        budget=[100, 200],
    )
    assert len(set(keys(plan))) == 16
    last = plan.series[-1]
    assert (last.system, last.algorithm) == (
        "3unit@850",
        "de evaluations=200 repair=penalty weight=0.8",
    )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("trials", "trails", "line 6: trails: unknown key 'trails'. Did you mean 'trials'?"),
        ("mssa", "msa", "line 3: algorithm 1: unknown algorithm 'msa'. Did you mean 'mssa'?"),
        (
            "13unit",
            "13unti",
            "line 1: systems, item 1: unknown system '13unti'. Did you mean '13unit'?",
        ),
        (
            "population",
            "populaton",
            "line 4: algorithm 1, parameters, populaton: mssa has no parameter",
        ),
        ("12", "1", "1 is outside the limits, 2 to 10,000"),
        ("12", "1e9", "is outside the limits"),
        ("12", "12.5", "expected a whole number"),
        ("12", "[]", "the list is empty"),
        ("1e3", "0", "line 5: budget, evaluations, item 1: 0 is below the limit of 1"),
        ("trials: 2", "repair: slak", "Did you mean 'slack'?"),
        (
            "trials: 2",
            "demand: 5000",
            "line 6: demand, item 1: 13unit: the demand of 5000 MW is above",
        ),
        ("trials: 2", "expect: {algorithm: ssa, min: 1}", "the study has no algorithm 'ssa'"),
        ("trials: 2", "expect: {system: 13unit}", "it sets no limit"),
        ("[13unit]", "[13unit, 13unit]", "'13unit' stands twice"),
        (
            "12",
            f"{list(range(2, 300))}, attenuation: {list(range(1, 300))}",
            "past the limit of 10,000",
        ),
        ("[13unit]", "[ded5]\ndemand: [410, 435]", "needs 24 hourly"),
    ],
)
def test_a_fault_is_named_with_its_place(write, old, new, message):
    with pytest.raises(InputError, match="^c.yaml") as error:
        make_plan(*read_config(write("c.yaml", CONFIG.replace(old, new))), {})
    assert message in str(error.value)


def test_a_bad_option_is_named_as_an_option(cli, write):
    assert cli("run --trials 0", write("c.yaml", CONFIG)).err.startswith(
        "error: --trials: 0 is below"
    )
    assert (
        "--evals: 10 evaluations cannot be shared"
        in cli("compare --algos de --system ded5 --evals 10").err
    )


def test_a_system_file_is_found_beside_its_config(write):
    write("study/mine.yaml", "base: 3unit\ndemand: 700")
    plan = make_plan(*read_config(write("study/c.yaml", CONFIG.replace("13unit", "mine.yaml"))), {})
    assert plan.series[0].problem.demand == (700,)
