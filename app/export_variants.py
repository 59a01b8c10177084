"""The variants that a platform can mark fairly, and which of their parts it marks."""

import itertools
import random
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

from ..generator.draw import Vet, draw
from ..generator.exam import Exam
from ..generator.expressions import Values
from ..generator.layout import Setting, Slot
from ..generator.pools import distinct_variants
from ..generator.problem import Problem
from ..generator.solution import solve, to_three_figures
from ..generator.variant import Asking, Key, Variant, keys_for
from ..grader.fairness import answers_from, unfair
from ..grader.judging import judge
from ..render.quiz import markable

MarkedParts = Callable[[Problem, Sequence[Key]], tuple[str, ...]]

# Shares of the variants in which one answer is right. The next part may test less, so a part is kept if it can be.
_TOO_EASY, _WORTH_TELLING = 2 / 3, 0.4
_FIRST_LOOK, _SAMPLE = 10, 60  # draws
_NEEDS_CARRYING = (
    "rounding each step to three figures loses marks on a platform, which carries nothing forward"
)


def parts_to_mark(
    problem: Problem, asking: Asking, marked_parts: MarkedParts
) -> tuple[tuple[str, ...], bool]:
    """The platform's choice, and whether it can often be guessed.

    A part that is marked for all the others is passed over if it hardly changes from variant to variant. The
    sample is the same for every exam, so the choice depends on neither the seed nor the number of copies.
    """
    sample = [draw(problem, random.Random(0), asking).keys]
    keys = list(sample[0])
    first = marked_parts(problem, keys)
    if len(first) == len(markable(keys)):
        return first, False

    def guessed(step: str, draws: int) -> float:
        sample.extend(draw(problem, random.Random(n), asking).keys for n in range(len(sample), draws))
        return _best_guess([key for drawn in sample[:draws] for key in drawn if key.step == step])

    while any(key.kind in ("number", "symbol") for key in keys):
        (step,) = marked_parts(problem, keys)
        if guessed(step, _FIRST_LOOK) < _WORTH_TELLING:
            return (step,), False
        if (share := guessed(step, _SAMPLE)) <= _TOO_EASY:
            return (step,), share > _WORTH_TELLING
        keys = [key for key in keys if key.step != step]
    return first, not asking.fixed


def _best_guess(keys: Sequence[Key]) -> float:
    """The greatest share of these keys that one answer meets."""
    if keys[0].kind != "number":
        return max(Counter(key.answer for key in keys).values()) / len(keys)
    return max(sum(key.accepts(float(guess.high)) for key in keys) for guess in keys) / len(keys)


def fair_variants(
    exam: Exam, slot: Slot, setting: Setting, marked: Sequence[str], copies: int
) -> list[Variant]:
    variants = distinct_variants(exam, slot, setting, marked, _fair_without_carrying(marked))
    return list(itertools.islice(variants, copies))


def _fair_without_carrying(marked: Sequence[str]) -> Vet:
    """On paper, a part worked from rounded answers is saved by carrying them. Here it must be right outright."""

    def vet(variant: Variant, values: Values) -> str | None:
        if (fault := unfair(variant, values)) or variant.problem.kind != "calculation":
            return fault
        # With the problem's own tolerances, as `unfair` has it.
        keys = keys_for(variant.problem, values, Asking(tuple(marked)), random.Random(0))
        alone = replace(variant, keys=keys, asking=Asking())
        rounded = answers_from(alone, solve(variant.problem, variant.given, to_three_figures))
        verdicts = {judgement.verdict for judgement in judge(alone, rounded, values=values)}
        return None if verdicts <= {"correct", "by-hand"} else _NEEDS_CARRYING

    return vet
