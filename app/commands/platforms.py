"""`export`: from an exam file to a learning platform."""

from pathlib import Path
from typing import Any

import click

from .console import PATH, counted, jobs_option, one_of, progress_bars, tell

_NEXT = {
    "moodle": "Import it into the question bank as 'Moodle XML format'. Then add one random question from each\n"
    "category to a quiz, with the marks in the category's name.",
    "canvas": "Import it under Settings, Import Course Content, as 'QTI .zip file'.",
}


@click.command()
@click.argument("exam_file", type=PATH, metavar="EXAM.yaml")
@click.option("--to", type=one_of("moodle", "canvas"), required=True, help="The platform.")
@click.option("--copies", type=int, required=True, metavar="N", help="How many variants of each problem.")
@click.option("-o", "--output", "target", type=PATH, required=True, metavar="FILE",
              help="The file to write: .xml for Moodle, .zip for Canvas.")  # fmt: skip
@jobs_option
def export(exam_file: Path, to: Any, copies: int, target: Path, jobs: int) -> None:
    """Write an exam as a quiz for Moodle or Canvas.

    The platform gives each student one variant of each problem, and marks it. Import into a live platform is
    untested, so preview the quiz before students sit it. In place of EXAM.yaml, name a folder that 'make'
    wrote to export the problems that were printed.

    \b
    soilexam export exam.yaml --to moodle --copies 20 -o midterm.xml
    soilexam export exam.yaml --to canvas --copies 20 -o midterm.zip
    """
    from .. import export as exporting

    with progress_bars() as progress:
        exported = exporting.export(exam_file, target, to, copies, jobs=jobs, progress=progress)
    tell(exported.notes)
    variants, questions = (
        counted(len(exported.quiz.items), "variant"),
        counted(len(exported.quiz.groups), "question"),
    )
    megabytes = max(0.1, target.stat().st_size / 1e6)  # sites limit the size of an upload
    click.echo(f"Wrote {variants} for {questions} to {target} ({megabytes:.1f} MB).")
    click.echo(f"{_NEXT[to]} Preview it before students sit it.")
