"""`make` for ten times the students, and grading them: python benchmarks/growth.py"""

from pathlib import Path
from tempfile import TemporaryDirectory

import click
from grading import grade
from measuring import Cost, compare, make, show


@click.command()
@click.option("--students", default=200, show_default=True, help="In the smaller class.")
def main(students: int) -> None:
    def made(name: str, count: int) -> Cost:
        show(f"make, {count:,} students", cost := make(Path(scratch, name), count))
        return cost

    with TemporaryDirectory() as scratch:
        # The small class before and after, since a shared machine's speed drifts.
        before, large, after = made("before", students), made("large", 10 * students), made("after", students)
        graded = grade(Path(scratch, "large"))
    compare("Large class ÷ small", 2 * large.seconds / (before.seconds + after.seconds), most=11)
    compare("Largest process, MB", large.megabytes, most=1000)
    compare("Grading ÷ making", graded.seconds / large.seconds, most=0.1)


if __name__ == "__main__":
    main()
