import os
import shutil

import pytest
from PIL import Image

from notchfad_report import identity
from notchfad_report.report import html, pango
from tests.support import BEND_BAR, CUSTOM, ledger_entries, notchfad, write_case

pytestmark = pytest.mark.usefixtures("without_layout")


@pytest.fixture
def plant(tmp_path, monkeypatch, without_layout):
    """Two cases, already built. Only `bar` names other files."""
    monkeypatch.chdir(tmp_path)
    cases = tmp_path / "cases"
    write_case(cases, BEND_BAR["material"], name="steel.yaml")
    write_case(cases, CUSTOM, name="custom.yaml")
    Image.new("RGB", (8, 8)).save(cases / "logo.png")
    (cases / "house").mkdir()
    (cases / "house/house.css").write_text("h2 { color: red }")
    document = {"logo": "logo.png", "templates": "house"}
    write_case(cases, BEND_BAR, {"material": "steel.yaml", "document": document}, "bar.yaml")
    assert rebuilt(tmp_path) == {"bar", "custom"}
    return tmp_path


def rebuilt(plant, *options):
    before = len(ledger_entries(plant / "out")) if (plant / "out").exists() else 0
    result = notchfad("report", plant / "cases", "--out", plant / "out", *options)
    assert result.exit_code == 0, result.stderr
    return {
        entry["case"]
        for entry in ledger_entries(plant / "out")[before:]
        if entry["event"] == "report"
    }


def replace_keeping_size_and_date(path, old, new):
    facts = path.stat()
    assert old in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old, new, 1))
    os.utime(path, ns=(facts.st_atime_ns, facts.st_mtime_ns))


def test_a_night_with_no_change_rewrites_no_report(plant):
    before = {path: path.stat().st_mtime_ns for path in plant.glob("out/*/*")}
    (plant / "cases/bar.yaml").touch()
    assert rebuilt(plant) == set()
    assert {path: path.stat().st_mtime_ns for path in plant.glob("out/*/*")} == before


def test_moving_the_whole_plant_rebuilds_nothing(plant, tmp_path_factory):
    moved = shutil.copytree(plant, tmp_path_factory.mktemp("elsewhere") / "plant")
    assert rebuilt(moved) == set()


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("cases/bar.yaml", b"24 kN", b"25 kN"),
        ("cases/steel.yaml", b"900", b"800"),
        ("cases/house/house.css", b"red", b"tan"),
        ("out/bar/bar.es.pdf", b"es", b"xx"),
        ("out/bar/bar.json", b"conditional", b"acceptable "),
    ],
)
def test_a_change_of_content_alone_is_seen(plant, name, old, new):
    replace_keeping_size_and_date(plant / name, old, new)
    assert rebuilt(plant) == {"bar"}
    assert rebuilt(plant) == set()
    assert notchfad("verify", plant / "out").exit_code == 0


@pytest.mark.parametrize(
    "change",
    [
        lambda plant: Image.new("RGB", (9, 9)).save(plant / "cases/logo.png"),
        lambda plant: (plant / "cases/house/screen.css").write_text(""),
        lambda plant: (plant / "out/bar/bar.en.pdf").unlink(),
    ],
    ids=["another logo", "a new template", "a missing report"],
)
def test_other_changes_are_seen(plant, change):
    change(plant)
    assert rebuilt(plant) == {"bar"}
    assert notchfad("verify", plant / "out").exit_code == 0


def test_options_the_product_and_the_renderer_rebuild_everything(plant, monkeypatch):
    everything = {"bar", "custom"}
    assert rebuilt(plant, "--force") == everything
    monkeypatch.setitem(identity.software(), "build", "another")
    assert rebuilt(plant) == everything
    versions = pango.renderer_versions() | {"weasyprint": "1000"}
    monkeypatch.setattr(pango, "renderer_versions", lambda: versions)
    assert rebuilt(plant) == everything
    (plant / "out/.state").write_text("damaged")
    assert rebuilt(plant) == everything
    monkeypatch.setattr(html, "standalone_html", lambda record, lang: lang)
    assert rebuilt(plant, "--html") == everything


@pytest.mark.parametrize("name", ["report.css", "locale/es/report.po", "fonts/any.ttf"])
def test_the_renderers_identity_covers_the_bundled_files(name, tmp_path, monkeypatch):
    monkeypatch.setattr(identity, "TEMPLATES", tmp_path)
    (path := tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
    digests = set()
    for text in ("one", "two"):
        path.write_text(text)
        digests.add(identity.layout_digest.__wrapped__())
    assert len(digests) == 2
