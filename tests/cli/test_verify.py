import pytest

from tests.support.cases import PRINTED, SMALL, printed_id

# Claims that differ from their dispatch by more than its printed digits allow.
FALSE_CLAIMS = {
    "13unit_e150 Turgut, Table 5, IACS",
    "13unit_2520 Turgut, Table 7, ACO",
    "13unit_e150_2520 Turgut, Table 7, IPSO-TVAC",
    "40unit Turgut, Table 11, IACS",
    "40unit Turgut, Table 11, PS",
    "40unit Turgut, Table 11, BBO",
    "38unit Turgut, Table 8, IACS",
    "38unit Turgut, Table 8, ACS",
    "38unit Turgut, Table 8, PSO-TVAC",
    "38unit Turgut, Table 8, NPSO",
    "140unit_ramp Turgut, Table 15, IACS",
}


def outputs_of(identity):
    printed = next(each for each in PRINTED if printed_id(each) == identity)
    return " ".join(map(str, printed["outputs"])).encode()


@pytest.mark.parametrize("printed", PRINTED, ids=printed_id)
def test_a_printed_dispatch_gets_its_true_cost_and_verdict(cli, printed):
    line, outputs = f"verify {printed['case']} - --format json", outputs_of(printed_id(printed))
    ending, feasible = cli(line, stdin=outputs), printed["largest_violation"] <= 0.05
    assert (ending.json["feasible"], ending.status) == (feasible, not feasible)
    assert ending.json["cost"] == pytest.approx(printed["cost"], abs=6e-5)
    assert (ending.json["gap"] is None) == bool(ending.json["violations"]) == (not feasible)
    claim = cli(line, "--claimed", printed["claimed"], stdin=outputs).json["claim"]
    assert (claim["verdict"] == "differs") == (printed_id(printed) in FALSE_CLAIMS), claim


def test_a_system_past_the_solvers_limits_is_not_called_infeasible(cli, write):
    write("fine.yaml", "base: 3unit\nchange: {1: {valve_frequency: 1e6}}")
    ending = cli("verify fine.yaml --claimed 9000 --format json")
    assert ending.json["claim"]["verdict"] == "unknown" and "past the limit" in ending.err


def test_it_shows_the_real_mismatch_and_the_tolerance(cli):
    outputs = outputs_of("80unit Elsayed-MSSA, Table 8, MSSA")
    assert "mismatch +0.0300 MW tolerance 0.05 MW" in cli("verify 80unit -", stdin=outputs).words
    strict = cli("verify 80unit - --tolerance 0.01", stdin=outputs)
    assert strict.status == 1 and "1 - surplus 0.0300" in strict.words


@pytest.mark.parametrize(
    ("line", "verdict", "status"),
    [
        ("ded10_loss --claimed 953,726.19", "impossible", 1),
        ("ded10_loss --claimed 1037000", "possible", 0),
        ("13unit --claimed 17963.82", "possible", 0),
        ("13unit --claimed 17963.820", "impossible", 1),
        ("3unit --demand 5000 --claimed 1e6", "impossible", 1),
        ("3unit --demand 700 --claimed 6000", "impossible", 1),
    ],
)
def test_a_claim_alone_is_held_to_the_bound(cli, line, verdict, status):
    ending = cli(f"verify {line} --format json")
    assert (ending.json["claim"]["verdict"], ending.status) == (verdict, status)


@pytest.mark.parametrize(
    ("line", "identity", "sibling"),
    [
        ("13unit - --claimed 17960.36", "13unit_e150 Turgut, Table 5, ACS", "13unit_e150"),
        ("140unit_ramp -", "140unit Elsayed-MSSA, Table 10, MSSA", "140unit"),
        ("40unit_loss -", "40unit Turgut, Table 11, FA", "40unit"),
    ],
)
def test_it_names_the_sibling_that_a_failed_dispatch_fits(cli, line, identity, sibling):
    ending = cli(f"verify {line}", stdin=outputs_of(identity))
    assert ending.status == 1 and f"It does fit {sibling}." in ending.words


@pytest.mark.parametrize("style", ["table", "json", "csv", "markdown", "latex"])
@pytest.mark.parametrize("name", ["small.yaml", "140unit", "ded10_loss"])
def test_it_reads_whatever_solve_printed(cli, write, name, style):
    write("small.yaml", SMALL)
    printed = cli(f"solve {name} --time-limit 0.01 -o saved.csv --format {style}").out
    saved = cli(f"verify {name} saved.csv --tolerance 1e-6 --format json").json
    again = cli(f"verify {name} - --format json", stdin=printed.encode()).json
    assert saved["feasible"] and again["feasible"]
    assert again["cost"] == pytest.approx(saved["cost"], rel=1e-6)


@pytest.mark.parametrize("style", ["json", "table --show-best"])
def test_it_reads_whatever_compare_printed(cli, style):
    line = "compare --algos de,pso --system 13unit --trials 5 --evals 200 --format"
    best = min(result["min"] for result in cli(f"{line} json").json["results"])
    checked = cli("verify 13unit - --format json", stdin=cli(f"{line} {style}").out.encode())
    assert checked.json["cost"] == pytest.approx(best, abs=0.05)


@pytest.mark.parametrize(
    "line", ["", "x.csv", "--claimed abc", "--claimed 8,234", "--claimed 1 --tolerance -1"]
)
def test_bad_input_exits_2_with_one_line(cli, line):
    ending = cli(f"verify 3unit {line}")
    assert (ending.status, ending.out, ending.err.count("\n")) == (2, "", 1)
