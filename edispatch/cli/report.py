"""edispatch report"""


def report() -> None:
    pass
