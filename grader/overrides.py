"""`overrides.yaml`: a teacher's decisions, each with its reason, which every regrading applies."""

import json
import re
import string
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path
from typing import Any

from pydantic import model_validator

from ..generator.errors import InputError, suggestion
from ..generator.exam_file import Policy
from ..generator.papers import Paper
from ..generator.record import Record
from ..generator.rounding import marks_text
from ..generator.schema import Exact, Spec, check_format, fault, placed, validate
from ..generator.tolerance import Tolerance, ToleranceSpec
from ..generator.yaml_file import Source, parse_yaml, read_text

FORMAT = 1
NAME = "overrides.yaml"
EMPTY = f"""\
# Your decisions on this exam. Every 'soilexam grade' applies them, and a later line beats an earlier one.
#   - {{id: 24A01, part: Q2a(i), marks: 1.5, reason: Right method on the script}}
#   - {{id: 24A01, part: Q2a(ii), answer: 0.72, reason: Mistyped from the script}}
#   - {{part: Q3(ii), tolerance: 5 %, reason: The chart printed small}}
#   - {{part: Q1c, void: true, reason: Not taught this year}}
#   - {{marking: {{near_miss: 0.5}}, reason: Agreed at the examiners' meeting}}
format: {FORMAT}
overrides:
"""


class OverrideSpec(Spec):
    id: str | None = None
    part: str | None = None
    marks: Exact | None = None
    answer: str | None = None
    tolerance: ToleranceSpec | None = None
    void: bool | None = None
    marking: Policy | None = None
    reason: str

    @model_validator(mode="after")
    def _one_decision(self) -> "OverrideSpec":
        if (
            sum(
                each is not None
                for each in (self.marks, self.answer, self.tolerance, self.void, self.marking)
            )
            != 1
        ):
            raise fault("An override needs exactly one of 'marks', 'answer', 'tolerance', 'void' and 'marking'",
                        "Give each decision a line of its own.")  # fmt: skip
        if (self.id is None) != (self.marks is None and self.answer is None):
            raise fault(
                "'id' goes with 'marks' or 'answer', and they with it", "The others apply to the whole class."
            )
        if (self.part is None) != (self.marking is not None):
            raise fault("Every override but 'marking' names a 'part'", "Use its label, such as Q2a(i).")
        if not self.reason.strip():
            raise fault("The reason is empty", "Say why, for whoever checks the marks later.")
        return self


class OverridesSpec(Spec):
    format: int = FORMAT
    overrides: list[OverrideSpec] = []


@dataclass(frozen=True)
class Overrides:
    """Each decision is held with its reason; a student's are by (id, label)."""

    policy: Policy
    negative: Fraction | None = None
    """Set after the exam, for every question."""
    marks: dict[tuple[str, str], tuple[Fraction, str]] = field(default_factory=dict)
    answers: dict[tuple[str, str], tuple[str, str]] = field(default_factory=dict)
    tolerances: dict[str, tuple[ToleranceSpec, str]] = field(default_factory=dict)
    void: dict[str, str] = field(default_factory=dict)
    unused: list[tuple[str, str]] = field(default_factory=list)
    """With sets: the id and part of each decision on someone who has no paper in these answer files."""
    no_wider: list[str] = field(default_factory=list)
    """Parts for which a tolerance was set that neither widens the printed one nor undoes an earlier line."""


def overrides_text(folder: Path) -> str:
    return read_text(folder / NAME) if (folder / NAME).exists() else EMPTY


def with_decisions(text: str, decisions: Sequence[Mapping[str, Any]]) -> str:
    """The file's text with lines added at its end, so that the teacher's own lines and comments stay."""
    indent = re.search(r"(?m)^( *)- ", text)
    for decision in decisions:
        pairs = ", ".join(
            f"{key}: {json.dumps(value, ensure_ascii=False)}" for key, value in decision.items()
        )
        text = re.sub(r"(?m)^overrides: *\[\] *$", "overrides:", text).rstrip("\n")
        text += f"\n{indent[1] if indent else '  '}- {{{pairs}}}\n"
    return text


def read_overrides(text: str, path: str, record: Record, seated: Sequence[Paper] | None = None) -> Overrides:
    """`seated` are the students' papers, where answer files say who sat which set."""
    source = parse_yaml(text, path)
    check_format(source, FORMAT)
    return _Reader(source, record, seated).overrides(validate(OverridesSpec, source).overrides)


class _Reader:
    def __init__(self, source: Source, record: Record, seated: Sequence[Paper] | None) -> None:
        self.source, self.exam = source, record.exam
        self.issued, self.is_seated = record.papers, seated is not None
        self.papers = {paper.student.id: paper for paper in (record.papers if seated is None else seated)}

    def labels(self, typed: str) -> list[str]:
        """A part's label, or those of all the parts of a question."""

        def bare(label: str) -> str:
            return re.sub(r"[\s().]", "", label.lower()).removeprefix("q")

        def names(label: str) -> set[str]:
            """Of the part, its problem and its question: 2ai, 2a and 2."""
            problem = label.partition("(")[0]
            return {bare(label), bare(problem), bare(problem).rstrip(string.ascii_lowercase)}

        found = [label for label in self.exam.labels if bare(typed) in names(label)]
        if not found:
            raise InputError(f"This exam has no part '{typed}'", suggestion(typed, self.exam.labels))
        return found

    def overrides(self, specs: Sequence[OverrideSpec]) -> Overrides:
        policy = self.exam.front.marking
        for marking in (spec.marking for spec in specs if spec.marking):
            policy = policy.model_copy(
                update={name: getattr(marking, name) for name in marking.model_fields_set}
            )
        renegotiated = any(spec.marking and "negative" in spec.marking.model_fields_set for spec in specs)
        overrides = Overrides(policy, policy.negative if renegotiated else None)
        for position, spec in enumerate(specs):
            if spec.part is not None:
                with placed(self.source, "overrides", position):
                    self.add(overrides, spec, self.labels(spec.part))
        return overrides

    def add(self, overrides: Overrides, spec: OverrideSpec, labels: list[str]) -> None:
        if spec.id is not None and self.is_seated and spec.id not in self.papers:
            # Sets have no class list: the student may be in another group's answer file.
            overrides.unused.append((spec.id, labels[0]))
        elif spec.id is not None:
            out_of = self.out_of(spec.id, labels)
            if spec.marks is None:
                overrides.answers[spec.id, labels[0]] = (spec.answer or "", spec.reason)
            elif 0 <= spec.marks <= out_of:
                overrides.marks[spec.id, labels[0]] = (spec.marks, spec.reason)
            else:
                raise InputError(f"{labels[0]} is out of {marks_text(out_of)}", "Give marks from 0 to that.")
        elif spec.tolerance:
            before = dict(overrides.tolerances)
            for label, is_wider in self.widened(labels, spec.tolerance).items():
                overrides.tolerances.pop(label, None)
                if is_wider:
                    overrides.tolerances[label] = (spec.tolerance, spec.reason)
            if before.keys().isdisjoint(labels) and overrides.tolerances == before:
                overrides.no_wider.append(spec.part or "")
        else:
            for label in labels:
                overrides.void.pop(label, None)
                if spec.void:
                    overrides.void[label] = spec.reason

    def out_of(self, student: str, labels: list[str]) -> Fraction:
        if student not in self.papers:
            remedy = suggestion(student, self.papers, "Copy the id from marks.csv.")
            raise InputError(f"This exam has no student '{student}'", remedy)
        for _, setting, _, position, _ in self.papers[student].parts(self.exam):
            if [setting.labels[position]] == labels:
                return setting.marks[position]
        raise InputError("This is not one part of that student's paper", f"Name one, such as {labels[0]}.")

    def widened(self, labels: list[str], tolerance: ToleranceSpec) -> dict[str, bool]:
        """For each of these parts that takes a number, whether `tolerance` is wider than on some paper."""
        found: dict[str, bool] = {}
        for paper in self.issued:
            for _, setting, variant, position, key in paper.parts(self.exam):
                if key.kind == "number" and (label := setting.labels[position]) in labels:
                    wanted = Tolerance.of(tolerance, variant.problem.steps[key.step].kind, key.unit)
                    printed = variant.asking.tolerance(variant.problem.part[key.step])
                    is_wider = wanted.relative > printed.relative or wanted.absolute > printed.absolute
                    found[label] = found.get(label, False) or is_wider
        if not found:
            raise InputError(f"{labels[0]} is not answered with a number", "Only numbers have a tolerance.")
        return found
