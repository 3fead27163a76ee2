"""edispatch reproduce"""


def reproduce() -> None:
    pass
