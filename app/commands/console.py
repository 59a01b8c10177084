"""What the commands share: options, progress bars and notes."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click


def one_of(*words: str) -> "click.Choice[str]":
    return click.Choice(words, case_sensitive=False)


PATH = click.Path(path_type=Path)
units_option = click.option("--units", type=one_of("si", "us"), default="si", help="SI or US customary.")
folders_option = click.option(
    "--problems", "folders", type=PATH, multiple=True, metavar="DIR", help="A folder of your own problems."
)


def _all_cores(_context: Any, _option: Any, jobs: int | None) -> int:
    from ..workers import cores

    return jobs or cores()


jobs_option = click.option(
    "--jobs", type=click.IntRange(1), callback=_all_cores, metavar="N", help="Cores to use. [default: all]"
)


def sheet_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """For the few files that cannot be read without being told something."""
    for name, help in (
        ("--encoding", "The file's encoding, such as cp1252, if it cannot be told."),
        ("--sheet", "The sheet of a workbook to read."),
        ("--id-column", "The heading of the column of student ids."),
    ):
        command = click.option(name, metavar="NAME", help=help)(command)
    return command


@contextmanager
def progress_bars() -> Iterator[Callable[[str, int, int], None]]:
    if not sys.stderr.isatty():
        yield lambda task, done, total: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    with Progress(
        *Progress.get_default_columns(), MofNCompleteColumn(), console=Console(stderr=True)
    ) as bars:
        tasks = {}

        def advance(task: str, done: int, total: int) -> None:
            if total:
                if task not in tasks:
                    tasks[task] = bars.add_task(task, total=total)
                bars.update(tasks[task], completed=done)

        yield advance


def tell(notes: Iterable[str], most: int = 12) -> None:
    listed = list(notes)
    for note in listed[:most]:
        click.echo(f"Note: {note}")
    if len(listed) > most:
        click.echo(f"... and {len(listed) - most} more notes like these.")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
