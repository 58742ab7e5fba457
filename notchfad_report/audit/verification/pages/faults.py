"""The ways in which pages can be found wanting. Each message says what, and where."""

from notchfad_report.errors import NotchfadError


class PageError(NotchfadError):
    """The PDF holds something that no report has."""


class WordingError(PageError):
    """The text is not the record's."""


class AppearanceError(PageError):
    """The text is right, but a reader would not see it as it is."""
