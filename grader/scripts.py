"""Marks one student's script: what each verdict is worth, the teacher's decisions, and what counts."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from ..generator.exam import Exam
from ..generator.exam_file import Policy
from ..generator.layout import Setting, Slot
from ..generator.papers import Paper
from ..generator.prose import Line, plain
from ..generator.rounding import decimal, marks_text
from ..generator.symbols import line_text
from ..generator.tolerance import Tolerance
from ..generator.variant import Key, Variant
from .answer_files import Typed
from .judging import Judgement, Verdict, judge
from .overrides import Overrides
from .reading import is_blank, read_answer

NOT_MARKED = "not yet marked"
_NOTHING = Fraction(0)
_SKIPPED = re.compile(r"(?i)\s*(?:n/?a|n\.a\.?|blank|skipped|(?:not |un)(?:attempted|answered))\s*")
# Under a written part these are the marker's words. Under any other they may be the student's answer.
_NOT_ATTEMPTED = re.compile(f"{_SKIPPED.pattern}|x|nil|none")
_UNANSWERED = Typed("", "")


@dataclass(slots=True)
class Mark:
    label: str
    slot: str
    key: Key
    """With any widened tolerance."""
    typed: str
    judgement: Judgement
    """On the answer itself, whatever a teacher or the choice of questions then made of it."""
    verdict: Verdict
    marks: Fraction
    out_of: Fraction
    why: Line
    doubt: str
    """Why a person should look at it; empty if nobody need."""
    attempted: bool

    @property
    def message(self) -> str:
        return line_text(self.why)


@dataclass(frozen=True, slots=True)
class Script:
    paper: Paper
    marks: Sequence[Mark]
    absent: bool = False

    @property
    def total(self) -> Fraction:
        return _total(self.marks)


def _total(marks: Sequence[Mark]) -> Fraction:
    # Over one denominator, since each sum of two fractions costs a greatest common divisor.
    ratios = [mark.marks.as_integer_ratio() for mark in marks]
    common = math.lcm(*[below for _, below in ratios])
    return Fraction(sum([above * (common // below) for above, below in ratios]), common)


def negative_share(slot: Slot, key: Key, policy: Policy) -> Fraction:
    """What a wrong answer costs. Only a choice with one right option can be guessed cheaply."""
    if key.kind != "choice" or "," in key.answer:
        return _NOTHING
    return policy.negative if slot.negative is None else slot.negative


def _earned(judgement: Judgement, out_of: Fraction, policy: Policy, negative: Fraction) -> Fraction:
    if judgement.verdict == "correct" or judgement.excused:
        return out_of
    if judgement.verdict == "carried":
        return out_of * policy.carried
    if negative and judgement.verdict in ("wrong", "slip"):
        return -out_of * negative
    share = policy.slip if judgement.verdict == "slip" else policy.near_miss if judgement.near else 0
    return out_of * share if share else _NOTHING


def _by_hand(typed: Typed, out_of: Fraction) -> tuple[Judgement, Fraction]:
    """The cell of a written part holds the teacher's mark: `4.5`, or `4.5/7`."""
    text = typed.text.strip()
    if text and (is_blank(text) or _NOT_ATTEMPTED.fullmatch(text)):
        return Judgement("blank"), _NOTHING
    number = text.removesuffix("marks").removesuffix("mark").strip()
    over = re.fullmatch(r"([\d.,]{1,8}) ?(?:/|out of) ?([\d.]{1,8})", number)
    if over and over[2] == marks_text(out_of):
        number, over = over[1], None
    reading = read_answer(number, "")
    if typed.by_student or (not over and (reading.status != "number" or reading.typed_unit)):
        return Judgement("by-hand", plain("Not yet marked."), doubt=NOT_MARKED), _NOTHING
    # 3/5 under a part of 6 marks is a slip of the marker's, and not 0.6.
    for value in () if over and number not in ("1/2", "1/4", "3/4") else reading.values:
        if 0 <= (marks := Fraction(decimal(value)).limit_denominator(10_000)) <= out_of:
            return Judgement("by-hand"), marks
    why = f"This is not a mark from 0 to {marks_text(out_of)}."
    return Judgement("unreadable", plain(why), doubt="mark out of range"), _NOTHING


def _widened(variant: Variant, labels: Sequence[str], overrides: Overrides) -> Variant:
    """A range is only ever widened: the paper promised the one that it printed."""
    keys, tolerances = list(variant.keys), dict(variant.asking.tolerances)
    for position, (label, key) in enumerate(zip(labels, keys, strict=True)):
        if label in overrides.tolerances and key.kind == "number":
            printed = variant.asking.tolerance(variant.problem.part[key.step])
            wanted = Tolerance.of(
                overrides.tolerances[label][0], variant.problem.steps[key.step].kind, key.unit
            )
            wider = Tolerance(max(printed.relative, wanted.relative), max(printed.absolute, wanted.absolute))
            low, high = wider.limits(key.answer, key.unit)
            keys[position] = replace(
                key, low=min(low, key.low, key=Decimal), high=max(high, key.high, key=Decimal)
            )
            tolerances[key.step] = wider
    return replace(variant, keys=tuple(keys), asking=replace(variant.asking, tolerances=tolerances))


def _mark_problem(
    student: str,
    slot: Slot,
    setting: Setting,
    variant: Variant,
    cells: Mapping[str, Typed],
    overrides: Overrides,
) -> list[Mark]:
    labels = setting.labels
    if not overrides.tolerances.keys().isdisjoint(labels):
        variant = _widened(variant, labels, overrides)
    typed = [cells.get(label, _UNANSWERED) for label in labels]
    meant = [
        Typed(fix[0], "") if (fix := overrides.answers.get((student, label))) else cell
        for label, cell in zip(labels, typed, strict=True)
    ]
    judgements = judge(variant, ["" if cell.is_date else cell.text for cell in meant], labels)
    marks = []
    for label, key, out_of, cell, read, judgement in zip(
        labels, variant.keys, setting.marks, typed, meant, judgements, strict=True
    ):
        if read.is_date:
            why = "A spreadsheet has made a date of this answer. Type it again in a cell formatted as text."
            judgement, earned = Judgement("unreadable", plain(why), doubt="turned into a date"), _NOTHING
        elif judgement.verdict == "unreadable" and _SKIPPED.fullmatch(read.text):
            judgement, earned = Judgement("blank"), _NOTHING
        elif key.kind == "written":
            judgement, earned = _by_hand(read, out_of)
        else:
            # A rule set after the exam beats each question's own.
            rated = slot if overrides.negative is None else replace(slot, negative=overrides.negative)
            earned = _earned(
                judgement, out_of, overrides.policy, negative_share(rated, key, overrides.policy)
            )
        attempted = judgement.verdict != "blank" and bool(read.text.strip())
        mark = Mark(label, slot.label, key, cell.text, judgement, judgement.verdict, earned, out_of,
                    judgement.why, judgement.doubt, attempted)  # fmt: skip
        marks.append(_decided(mark, student, overrides))
    return marks


def _decided(mark: Mark, student: str, overrides: Overrides) -> Mark:
    if fix := overrides.answers.get((student, mark.label)):
        mark.why = (*plain(f"Taken as '{fix[0]}': {fix[1].rstrip('.')}. "), *mark.why)
    if mark.label in overrides.tolerances and mark.verdict == "correct":
        mark.why = (
            *plain(f"The tolerance was widened: {overrides.tolerances[mark.label][1].rstrip('.')}. "),
            *mark.why,
        )
    if decision := overrides.marks.get((student, mark.label)):
        mark.marks, mark.why, mark.attempted = decision[0], plain(f"Set by the examiner: {decision[1]}"), True
    elif mark.label in overrides.void:
        mark.marks, mark.why = (
            mark.out_of,
            plain(f"Void, so everyone has its marks: {overrides.void[mark.label]}"),
        )
    else:
        return mark
    mark.verdict, mark.doubt = "by-hand", ""
    return mark


def _effort(marks: Sequence[Mark]) -> int:
    """2 if it was answered, 0 if not, and 1 if all there is to go on is a marker's zero, which may mean either."""
    tried = [mark for mark in marks if mark.attempted]
    return 2 if any(mark.key.kind != "written" or mark.marks or mark.doubt for mark in tried) else bool(tried)


def _counted(alternatives: list[list[Mark]], answer: int, policy: Policy) -> list[Mark]:
    """All the marks, with those of all but `answer` alternatives set aside."""
    if answer < len(alternatives):
        efforts, totals = list(map(_effort, alternatives)), list(map(_total, alternatives))
        best = policy.either == "best"
        ranked = sorted(range(len(alternatives)), key=lambda n: (-efforts[n], -totals[n] * best))
        # Void marks are everyone's, so an honest attempt at another question never does worse than a blank.
        for position in range(answer, len(ranked)):
            spare, weakest = ranked[position], min(range(answer), key=lambda at: totals[ranked[at]])
            if not efforts[spare] and totals[spare] > max(0, totals[ranked[weakest]]):
                ranked[weakest], ranked[position] = spare, ranked[weakest]
        for n in ranked[answer:]:
            for mark in alternatives[n]:
                if mark.verdict != "not-counted":
                    _set_aside(mark, tried=bool(efforts[n]), best=best)
    return [mark for marks in alternatives for mark in marks]


def _set_aside(mark: Mark, tried: bool, best: bool) -> None:
    reason = "another alternative counts"
    if tried:
        reason = f"it earned {marks_text(mark.marks)}, but {'a better' if best else 'an earlier'} alternative counts"
    # Under "best", settling a doubt could yet make this the better side.
    if not (tried and best):
        mark.doubt = ""
    mark.why = (*plain(f"Not counted: {reason}."), *((*plain(" "), *mark.why) if mark.doubt else ()))
    mark.verdict, mark.marks = "not-counted", _NOTHING


def mark_script(exam: Exam, paper: Paper, cells: Mapping[str, Typed], overrides: Overrides) -> Script:
    """`cells` holds what was typed, by label."""

    def problem(slot: Slot) -> list[Mark]:
        variant = paper.variants[slot.label]
        return _mark_problem(
            paper.student.id, slot, slot.settings[variant.problem.id], variant, cells, overrides
        )

    policy, marks = overrides.policy, []
    for section in exam.sections:
        groups = [
            _counted([_counted(list(map(problem, q.slots)), q.answer, policy) for q in group], 1, policy)
            for group in section.groups
        ]
        marks += _counted(groups, section.answer, policy)
    return Script(paper, marks)


def absent_script(exam: Exam, paper: Paper) -> Script:
    blank, why = Judgement("blank"), plain("Absent.")
    marks = [
        Mark(
            setting.labels[n], slot.label, key, "", blank, "blank", _NOTHING, setting.marks[n], why, "", False
        )
        for slot, setting, _, n, key in paper.parts(exam)
    ]
    return Script(paper, marks, absent=True)
