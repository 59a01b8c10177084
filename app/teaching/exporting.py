"""A stored exam as a quiz for Moodle or Canvas. The latest export is kept with its notes."""

import json
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path

from ...generator.errors import InputError
from ...generator.exam import Exam, load_exam
from ...generator.record import exam_data
from ..exam_store import EXAM_FILE, StoredExam
from ..export import Platform, export
from ..files import write_file
from ..workers import Progress
from . import drafts
from .edits import keep_picks
from .exam_text import exam_text
from .outline import filling, nodes, outline

FILES: dict[Platform, str] = {"moodle": "moodle.xml", "canvas": "canvas.zip"}
_FOLDER, _LATEST = "exports", "latest.json"


@dataclass(frozen=True)
class QuizFile:
    platform: Platform
    copies: int
    questions: int
    variants: int
    notes: list[str]
    version: str
    """Of the exam that it was made from."""

    def path(self, exam: StoredExam) -> Path:
        return exam.home / _FOLDER / FILES[self.platform]

    def is_of(self, planned: Exam) -> bool:
        return self.version == _version(planned)


def _version(planned: Exam) -> str:
    data = exam_data(planned)
    return drafts.version_of({key: data[key] for key in ("exam", "problems")})


def latest(exam: StoredExam) -> QuizFile | None:
    try:
        found = QuizFile(**json.loads((exam.home / _FOLDER / _LATEST).read_text(encoding="utf-8")))
        return found if found.path(exam).is_file() else None
    except (OSError, ValueError, TypeError, KeyError):  # it can always be made again
        return None


def _problems(exam: Exam) -> dict[str, dict[str, str | None]]:
    return {
        label: {id: setting.case for id, setting in slot.settings.items()}
        for label, slot in exam.slots.items()
    }


@contextmanager
def _as_printed(issued: Exam) -> Iterator[Path]:
    """An exam file made from the record alone, since the bank and the exam's own files may have changed."""
    with tempfile.TemporaryDirectory(prefix="soilexam-") as scratch:
        content = json.loads(json.dumps(issued.content))
        keep_picks(content, issued)
        for node in nodes(outline(content)).values():
            if node.kind == "pick":  # one for each student, which keeps to the problems that it then had
                node.data["pick"] = {"among": sorted({id for pool in filling(node, issued) for id in pool})}
        content |= {"seed": issued.seed, "problem_folders": drafts.write_own_problems(issued, Path(scratch))}
        path = Path(scratch) / EXAM_FILE
        write_file(path, exam_text(content).encode())
        try:
            printed, now = _problems(issued), _problems(load_exam(path))
            # Another version of soilexam may fill the same file otherwise.
            if changed := [label for label in printed if printed[label] != now.get(label)]:
                raise InputError(
                    f"{', '.join(changed)} can no longer be set as printed",
                    "Duplicate the exam from its overview, and export the copy.",
                )
            yield path
        except InputError as error:  # without the name of a file that is about to go
            raise InputError(error.found, error.remedy) from None


def export_quiz(
    exam: StoredExam, platform: Platform, copies: int, jobs: int, progress: Progress
) -> list[str]:
    """Gives notes on the exam file. Those on the quiz are kept for `latest`."""
    target = exam.home / _FOLDER / FILES[platform]
    if exam.is_made:
        notes, planned = [], exam.record().exam
        with _as_printed(planned) as exam_file:
            exported = export(exam_file, target, platform, copies, jobs=jobs, progress=progress)
    else:
        notes = drafts.settle_seed(exam)  # so that papers made later have these problems
        planned = load_exam(exam.exam_file)
        exported = export(exam.exam_file, target, platform, copies, jobs=jobs, progress=progress)
    quiz = exported.quiz
    made = QuizFile(platform, copies, len(quiz.groups), len(quiz.items), exported.notes, _version(planned))
    write_file(target.with_name(_LATEST), json.dumps(asdict(made), indent=1).encode())
    return notes
