"""The manual's examples, run in order. A block that starts `# name.ext` is that file, and a `text`
block holds lines that the commands before it print."""

import re
import shlex
import shutil

import pytest
from ruamel.yaml import YAML

from notchfad_report.audit.corrections import CORRECTIONS
from tests.support import BEND_BAR, CASES, EXHAUSTIVE, ROOT, assessed, notchfad

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)


def run(line, folder):
    words = shlex.split(line, comments=True)
    # The cluster's tests start a scheduler of their own.
    if words[:1] != ["notchfad"] or "--scheduler" in words:
        return ""
    *arguments, sign, target = words if ">" in words else (*words, "", "")
    result = notchfad(*arguments[1:])
    assert result.exit_code == 0, f"{line}\n{result.output}"
    if sign:
        (folder / target).write_text(result.stdout, "utf-8")
    return result.output


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(CASES, tmp_path / "cases")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize(
    "page", [p for p in PAGES if "sh" in dict(blocks(p))], ids=lambda page: page.name
)
def test_the_commands_and_cases_work(page, folder, request):
    # Pages are set only where a command goes on to read them, and in one language of the tutorial.
    reads_a_pdf = any(".pdf" in text for kind, text in blocks(page) if kind == "sh")
    skips_pdfs = page.name.endswith(".es.md") and not EXHAUSTIVE
    if skips_pdfs or not reads_a_pdf:
        request.getfixturevalue("without_layout")
    printed = ""
    for language, text in blocks(page):
        if named := re.match(r"# (\w+\.\w+)\n", text):
            content = text.removeprefix(named[0]) if language == "csv" else text
            (folder / named[1]).write_text(content, "utf-8")
        elif language == "sh" and skips_pdfs and ".pdf" in text:
            break
        elif language == "sh":
            printed = "".join(run(line, folder) for line in text.splitlines())
        elif language == "text":
            assert set(text.splitlines()) <= set(printed.splitlines())


def test_the_python_example_works(folder):
    exec(dict(blocks(ROOT / "docs/commands.md"))["python"], {})
    assert (folder / "bend-bar.pdf").read_bytes().startswith(b"%PDF")


def test_the_probability_example_works():
    example = YAML(typ="base").load(dict(blocks(ROOT / "docs/margins.md"))["yaml"])
    assert assessed(BEND_BAR | example).tiers[0].probability.samples == 100_000


def test_the_scheduled_commands_work(tmp_path, monkeypatch, without_layout):
    (tmp_path / "cases").mkdir()
    shutil.copy(CASES / "low-constraint.yaml", tmp_path / "cases")
    monkeypatch.chdir(tmp_path)
    lines = re.findall(r"bin/(notchfad [^>\n]+)", (ROOT / "docs/suites.md").read_text("utf-8"))
    assert [run(line, tmp_path).splitlines()[-1][:7] for line in lines] == ["1 built", "0 built"]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", page.read_text("utf-8")):
        target = page.parent / name if name else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.+)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_the_files_that_the_architecture_names_exist():
    named = re.findall(
        r"`(\w+/[\w/]*(?:\.py)?)`", (ROOT / "docs/architecture.md").read_text("utf-8")
    )
    assert len(named) > 25
    roots = ROOT, ROOT / "notchfad_report"
    assert [name for name in named if not any((root / name).exists() for root in roots)] == []


def test_the_upgrade_step_names_every_correction():
    page = (ROOT / "docs/upgrading.md").read_text("utf-8")
    assert [each.id for each in CORRECTIONS if f"`{each.id}`" not in page] == []
