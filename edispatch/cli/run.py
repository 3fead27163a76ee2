"""edispatch run"""

from typing import Annotated

from typer import Argument

from edispatch.cli import options
from edispatch.cli.printing import Format


def run(
    config: Annotated[
        str, Argument(metavar="CONFIG", help="A YAML file, or a shipped config's name.")
    ],
    *,
    trials: options.Trials = None,
    evals: options.Evals = None,
    seed: options.Seed = None,
    repair: options.Repair = None,
    horizon: options.Horizon = None,
    no_reference: options.NoReference = False,
    jobs: options.Jobs = None,
    scheduler: options.Scheduler = None,
    out: options.Out = None,
    fresh: options.Fresh = False,
    style: options.FormatOption = Format.TABLE,
    ranges: options.Ranges = None,
    show_best: options.ShowBest = False,
    save_best: options.SaveBest = None,
    force: options.Force = False,
) -> None:
    """Run a config's seeded trials, and print the table.

    Options override the config. A config that names a Python file runs that file.
    """
    from edispatch.cli.studies import Running, Showing, overrides
    from edispatch.study.config import read_config
    from edispatch.study.plan import make_plan

    keys = overrides(evals, no_reference, trials=trials, seed=seed, repair=repair, horizon=horizon)
    plan = make_plan(*read_config(config), keys)
    showing = Showing(style, show_best, save_best, force, ranges)
    showing.check(plan)
    study = Running(out, jobs, fresh, scheduler).run(plan)
    showing.finish(study, showing.output(study))
