import copy
import io
import json
import shutil

import pytest
from pypdf import PdfReader, PdfWriter

from notchfad_report import identity
from notchfad_report.audit.signatures.revisions import has_signature
from notchfad_report.record.kinds import read_record
from notchfad_report.report import pdf
from notchfad_report.report.attachments import attachments
from notchfad_report.suite import dossier_files, jobs
from notchfad_report.suite.results import same_results
from tests.audit.signing import PASSWORD, holder, signed_elsewhere
from tests.support import CUSTOM, ROOT, assessed, ledger_entries, notchfad, write_case

FORMAT1 = ROOT / "tests/audit/format1"
SIGNER = holder("Author")


def blank_report(record, lang):
    """It carries what a report does, and differs from one build to the next."""
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    for name, content, *_ in attachments(record, lang, {"build": identity.software()["build"]}):
        writer.add_attachment(name, content)
    writer.write(output := io.BytesIO())
    return output.getvalue()


class Plant:
    def __init__(self, folder, monkeypatch):
        self.folder, self.out, self._monkeypatch = folder, folder / "out", monkeypatch
        self.case = write_case(folder, CUSTOM)
        self.report = self.out / "custom/custom.en.pdf"

    def run(self, *options):
        return notchfad("report", self.case, "--out", self.out, "--fail-on", "change", *options)

    def sign(self):
        assert notchfad("sign", self.report, "--key", SIGNER.saved(self.folder)[0]).exit_code == 0

    def files(self):
        return {path.name: path.read_bytes() for path in self.report.parent.iterdir()}

    def index(self):
        return (self.out / "index.html").read_text("utf-8")

    def upgrade(self, change=lambda record: None):
        """To a build whose records differ in this way."""

        def calculate(case):
            change(data := json.loads(as_before(case).as_json()))
            return read_record(json.dumps(data))

        as_before = jobs.calculate
        self._monkeypatch.setattr(jobs, "calculate", calculate)
        self._monkeypatch.setitem(identity.software(), "build", identity.software()["build"] + "+")


@pytest.fixture
def unsigned(tmp_path, without_layout, monkeypatch):
    monkeypatch.setattr(pdf, "render_pdf", blank_report)
    monkeypatch.setenv("NOTCHFAD_KEY_PASSWORD", PASSWORD)
    return Plant(tmp_path, monkeypatch)


@pytest.fixture
def plant(unsigned):
    unsigned.run()
    unsigned.sign()
    return unsigned


def add_finding(record, level):
    finding = {"code": "scatter_assumed", "section": "material", "passed": False, "tiers": []}
    record["warnings"].append(finding | {"level": level})


def add_a_note_and_a_step(record):
    add_finding(record, "note")
    record["steps"].append(record["steps"][0] | {"number": len(record["steps"]) + 1})


def test_a_signed_report_and_its_siblings_outlive_an_upgrade(plant):
    before = plant.files()
    assert "0 built, 1 unchanged" in plant.run().stderr
    plant.upgrade(add_a_note_and_a_step)
    result = plant.run()
    assert (result.exit_code, plant.files()) == (0, before)
    assert "signed, and kept" in result.stderr
    assert plant.run().stderr == "0 built, 1 unchanged, 0 failed\n"
    assert [entry["event"] for entry in ledger_entries(plant.out)] == ["report", "signed"]
    assert 'class="signed"' in plant.index()
    assert notchfad("verify", plant.out).exit_code == 0


def test_it_stays_without_the_state_and_after_a_second_signature(plant):
    (plant.out / ".state").unlink()
    plant.run()
    plant.sign()
    before = plant.files()
    assert plant.run().stderr == "0 built, 1 unchanged, 0 failed\n"
    assert plant.files() == before
    assert before["custom.en.pdf"].count(b"/ByteRange") == 2


def test_missing_siblings_are_made_from_the_signed_record(plant):
    before = plant.files()
    for name in ("custom.json", "custom.es.pdf"):
        (plant.report.parent / name).unlink()
    plant.upgrade(add_a_note_and_a_step)
    assert plant.run("--workbook").exit_code == 0
    after = plant.files()
    assert after.keys() == before.keys() | {"custom.xlsx"}
    assert all(after[name] == before[name] for name in ("custom.json", "custom.en.pdf"))
    spanish = PdfReader(io.BytesIO(after["custom.es.pdf"]))
    assert spanish.attachments["record.json"] == [before["custom.json"]]
    assert plant.run("--workbook").stderr == "0 built, 1 unchanged, 0 failed\n"


@pytest.mark.parametrize(
    "cause",
    [
        lambda plant: write_case(plant.folder, CUSTOM, {"title": "Another title"}),
        lambda plant: plant.upgrade(lambda record: record["tiers"][0].update(kr=2.0)),
        lambda plant: plant.upgrade(lambda record: add_finding(record, "reservation")),
        lambda plant: plant.report.write_bytes(plant.report.read_bytes() + b"damage"),
    ],
    ids=["an input", "a result", "a reservation", "damage"],
)
def test_a_replaced_signature_is_said_to_have_lapsed(plant, cause):
    cause(plant)
    replaced = plant.report.read_bytes()
    result = plant.run()
    assert result.exit_code == 3
    assert f"{plant.report}: its signature has lapsed" in result.stderr
    assert "A signature has lapsed" in plant.index()
    changes = json.loads((plant.out / "summary.json").read_bytes())["changes"]
    assert "lapsed" in [change["kind"] for change in changes]
    assert not has_signature(plant.report.read_bytes())
    assert (plant.out / "_archive" / f"{identity.sha256(replaced)}.pdf").exists()
    files = plant.files()
    for name in ("custom.en.pdf", "custom.es.pdf"):
        carried = PdfReader(io.BytesIO(files[name])).attachments["record.json"]
        assert carried == [files["custom.json"]]


def test_the_index_shows_a_lapse_until_the_report_is_signed_again(plant):
    (plant.out / ".state").unlink()
    assert plant.run("--force").exit_code == 3
    assert "A signature has lapsed" in plant.index()
    assert plant.run().exit_code == 0
    assert '<small class="lapsed">' in plant.index()
    plant.sign()
    plant.run()
    assert 'class="lapsed"' not in plant.index()


@pytest.mark.parametrize("countersigned", [False, True])
def test_another_programs_signature_enters_the_ledger(unsigned, countersigned):
    unsigned.run()
    unsigned.report.write_bytes(signed_elsewhere(unsigned.report.read_bytes(), SIGNER))
    if countersigned:
        unsigned.sign()
    before = unsigned.files()
    assert (unsigned.run().exit_code, unsigned.files()) == (0, before)
    assert ledger_entries(unsigned.out)[-1]["event"] == "signed"
    assert notchfad("verify", unsigned.out).exit_code == 0


def test_an_upgrade_that_changes_no_result_is_no_change(unsigned):
    unsigned.run()
    unsigned.upgrade(add_a_note_and_a_step)
    result = unsigned.run()
    assert (result.exit_code, result.stderr.splitlines()[-1][:7]) == (0, "1 built")
    unsigned.upgrade(lambda record: record["tiers"][0].update(kr=2.0))
    assert unsigned.run().exit_code == 3


def test_a_report_signed_in_a_folder_of_the_first_release_stays(unsigned):
    shutil.copytree(FORMAT1 / "output", unsigned.out)
    unsigned.case, unsigned.report = FORMAT1 / "groove.yaml", unsigned.out / "groove/groove.en.pdf"
    unsigned.sign()
    before = unsigned.files()
    assert "signed, and kept" in unsigned.run("--lang", "en").stderr
    assert unsigned.files() == before
    assert unsigned.run("--lang", "es").exit_code == 0
    spanish = PdfReader(unsigned.report.with_name("groove.es.pdf"))
    assert spanish.attachments["record.json"] == [before["groove.json"]]


def test_what_counts_as_a_change_of_results():
    old = json.loads(assessed().as_json())

    def is_same(change):
        change(new := copy.deepcopy(old))
        return same_results(old, new)

    def scale_margin(record, factor):
        record["tiers"][0]["critical_size"]["value"] *= factor

    assert is_same(lambda record: record["tiers"][0].update(later_field=1.0))
    assert is_same(lambda record: record.update(warnings=[], steps=[], checks=[]))
    assert is_same(lambda record: scale_margin(record, 1 + 1e-9))
    assert not is_same(lambda record: scale_margin(record, 1 + 1e-4))
    assert not is_same(lambda record: record["tiers"][0].update(critical_size=None))
    assert not is_same(lambda record: record["margins"]["repair"].update(verdict="not_acceptable"))
    assert not is_same(lambda record: record.update(verdict="acceptable"))


def test_a_signed_dossier_stays_until_the_software_changes(unsigned, monkeypatch):
    dossier = read_record(assessed(CUSTOM).as_json()).model_copy(
        update={"missed": [], "comparisons": []}
    )
    monkeypatch.setattr(dossier_files, "compile_dossier", lambda: dossier)
    said, unsigned.report = [], unsigned.out / "dossier.en.pdf"
    dossier_files.validate(unsigned.out, said.append)
    unsigned.sign()
    dossier_files.validate(unsigned.out, said.append)
    assert has_signature(unsigned.report.read_bytes())
    unsigned.upgrade()
    dossier_files.validate(unsigned.out, said.append)
    assert f"{unsigned.report}: its signature has lapsed; sign the new dossier" in said
