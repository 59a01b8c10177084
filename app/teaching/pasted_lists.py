"""Class lists typed as `101 Ann Lee`, where only a space parts the id from the name."""

import re
from collections.abc import Sequence

from ...generator.errors import InputError
from ...generator.headings import IDENTIFIERS, Role, role_of
from ...generator.roster import Student
from ...generator.sheet_cells import quoted

# A name holds no digit, so an id such as `21 CE 007` is never cut. It may hold one comma, as in `Lee, Ann`.
_ID_AND_NAME = re.compile(
    r"(?P<id>[^\s,;|\"]+?)[.:)]?\s+(?:[-–—:]\s+)?(?P<name>[^\W\d_][^\d\t,;|@]+(?:,[^\d\t,;|@]+)?)"
)
_LONGEST_LINE = 300


def _student(line: str) -> tuple[str, str] | None:
    found = _ID_AND_NAME.fullmatch(line)
    return (found["id"], found["name"]) if found and re.search(r"[\d@]", found["id"]) else None


def _headings(line: str) -> tuple[str, str] | None:
    cuts = ((line[: gap.start()], line[gap.end() :]) for gap in re.finditer(r"\s+", line))
    return next(
        (cut for cut in cuts if role_of(cut[0]) in IDENTIFIERS and role_of(cut[1]) is Role.NAME), None
    )


def in_columns(text: str) -> str:
    """With a tab between id and name, if every line below any headings is of that shape. Lines keep their numbers."""
    lines = [line.strip() for line in text.splitlines()]
    filled = [line for line in lines if line]
    if not filled or max(map(len, filled)) > _LONGEST_LINE:
        return text
    cells = {line: pair for line in filled if (pair := _student(line))}
    # In `101 CE` and `102 CE`, the letters belong to the id.
    beginnings = {name.partition(",")[0] for _, name in cells.values()}
    if len(cells) > 1 and len(beginnings) == 1 and beginnings.pop().isupper():
        return text
    if headings := _headings(filled[0]):
        cells[filled[0]] = headings
    if any(line not in cells for line in filled):
        return text
    return "\n".join("\t".join(cells.get(line, ())) for line in lines)


def name_in_id(students: Sequence[Student]) -> InputError | None:
    """What to say of a list that `in_columns` could not part, and whose ids seem to have swallowed names."""
    for student in students:
        words = [word for word in student.id.split() if word.isalpha() and len(word) > 1]
        is_name = len(words) > 1 or any(not word.isupper() for word in words)
        if is_name and not student.name and re.search(r"\d", student.id):
            return InputError(
                f"All of {quoted(student.id)} is read as an id",
                "If it holds a name, put a comma between the id and the name on every line.",
            )
    return None
