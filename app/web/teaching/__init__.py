"""The teacher's pages for the bank and for exams, over the use cases in `app/teaching`.

To add pages to every exam, make their blueprint with `current.exam_pages` and extend `teaching/exam.html`.
Give them a tab there, or a panel in `teaching/overview.html`.
"""

from . import answers, bank, builder, chooser, exams, export, grid, marks, papers, review, wording, written

BLUEPRINTS = (
    wording.pages,
    exams.pages,
    bank.pages,
    exams.exam,
    *(each.pages for each in (builder, chooser, papers, export, answers, grid, review, written, marks)),
)
