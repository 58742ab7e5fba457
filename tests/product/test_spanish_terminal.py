"""The commands in Spanish, and what stays the same for scripts and in files."""

import json
import re
import shutil

import pytest

from notchfad_report import load_case
from notchfad_report.console.summary import summary
from notchfad_report.messages import speaking
from tests.support import (
    BEND_BAR,
    CASES,
    SAMPLE,
    example_record,
    in_new_process,
    ledger_entries,
    notchfad,
    write_case,
)

FAULTS = {"defect.depth": "15 kg", "component.span": None, "loading.forse": "1 kN"}
REGISTER = BEND_BAR | {"id": "list", "kind": "register", "defects": "list.csv", "reports": "none"}


@pytest.fixture
def spanish(monkeypatch):
    monkeypatch.setenv("NOTCHFAD_LANG", "es")


def write_register(folder):
    """Its second defect is deeper than the bar."""
    path = write_case(folder, REGISTER, {"defect.depth": None}, "list.yaml")
    (folder / "list.csv").write_text("defect,depth (mm)\nA,15\nB,40\n")
    return path


def test_the_summary_is_in_spanish_but_for_its_first_line():
    english, spanish = (
        notchfad("assess", CASES / "bend-bar.yaml", "--lang", lang).stdout for lang in ("en", "es")
    )
    assert spanish.splitlines()[0] == english.splitlines()[0] == "bend-bar: conditional"
    assert re.search(r"Método +Tenacidad +Kr +Lr +f\(Lr\) +Reserva +Estado", spanish)
    assert "Omitido" in spanish
    assert not re.search(r"\d\.\d", spanish)
    assert "skipped, because the case gives no constraint" in english
    assert "se omite, porque el caso no aporta datos de confinamiento" in spanish


@pytest.mark.parametrize("path", SAMPLE, ids=lambda path: path.stem)
def test_no_summary_keeps_english_words(path):
    with speaking("es"):
        _, *lines = summary(example_record(path)).splitlines()
    english = r"\b(the|is|Note|Reservation|Tier|Verdict|acceptable|conditional|skipped)\b"
    assert [line for line in lines if re.search(english, line)] == []


def test_a_campaign_counts_each_tiers_unsafe_predictions():
    record = example_record(CASES / "non-metals.yaml")
    table = summary(record).partition("Unsafe predictions\n")[2].splitlines()[:4]
    counts = {spread.tier: [str(spread.count), str(spread.unsafe)] for spread in record.spreads}
    assert table[0].split()[-2:] == counts["crack"]
    assert "constraint" not in counts
    assert table[3].split()[-2] == "0"
    assert "No specimen is notched" in summary(record)


def test_errors_keep_their_place_and_field(tmp_path):
    case = write_case(tmp_path, changes=FAULTS)
    english, spanish = notchfad("assess", case), notchfad("assess", case, "--lang", "es")
    assert english.exit_code == spanish.exit_code == 1
    starts = [[line.split(": ")[:2] for line in r.stderr.splitlines()] for r in (english, spanish)]
    assert starts[0] == starts[1]
    assert "component.span: falta; se necesita para la geometría senb" in spanish.stderr
    assert "defect.depth: 'kg' no es la unidad de una longitud" in spanish.stderr
    assert "loading.forse: no es un campo conocido; ¿quería decir force?" in spanish.stderr


def test_a_tables_errors_are_in_spanish(tmp_path, spanish):
    case = write_register(tmp_path)
    assert "list.csv:3: defect.depth: no cabe en el componente" in notchfad("check", case).stderr
    assert "Sin evaluar: B, en la fila 3: defect.depth: no cabe" in notchfad("assess", case).stdout
    (tmp_path / "list.csv").write_text("defect,depth\nA,15\n")
    assert "como 12.5 mm; ponga la unidad entre paréntesis" in notchfad("check", case).stderr


@pytest.mark.parametrize("typed", ["es", "ES", "es_ES.UTF-8", "es-MX"])
def test_the_variable_chooses_the_language_unless_an_option_does(typed, tmp_path, monkeypatch):
    monkeypatch.setenv("NOTCHFAD_LANG", typed)
    missing = tmp_path / "missing.yaml"
    assert "no se puede leer: no existe" in notchfad("assess", missing).stderr
    assert "cannot be read: no such" in notchfad("assess", missing, "--lang", "en").stderr


def test_an_unknown_language_is_wrong_usage(monkeypatch):
    assert notchfad("assess", "any.yaml", "--lang", "fr").exit_code == 2
    monkeypatch.setenv("NOTCHFAD_LANG", "fr_FR")
    result = notchfad("schema")
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr == "NOTCHFAD_LANG: there is no language 'fr_FR'; use one of en, es\n"


def test_the_help_follows_the_variable(monkeypatch):
    monkeypatch.setenv("NOTCHFAD_LANG", "es")
    assert "Un archivo de caso." in notchfad("assess", "--help").stdout
    monkeypatch.delenv("NOTCHFAD_LANG")
    assert "A case file." in notchfad("assess", "--help").stdout


def test_english_loads_no_catalogue_of_messages():
    modules = "import atexit, sys; atexit.register(lambda: print(sorted(sys.modules)))"
    assert "'babel'" not in in_new_process("--version", before=modules).stdout


def test_nothing_stored_depends_on_the_language(tmp_path, monkeypatch):
    """With real workers, whose messages reach the terminal by pickle."""
    write_register(cases := tmp_path / "cases")
    write_case(cases, changes=FAULTS, name="faulty.yaml")
    out, stored, said = tmp_path / "out", {}, {}
    for lang in ("en", "es"):
        monkeypatch.setenv("NOTCHFAD_LANG", lang)
        shutil.rmtree(out, ignore_errors=True)
        options = "--out", out, "--lang", "en", "--jobs", 1, "--junit", out / "junit.xml"
        said[lang] = notchfad("report", cases, *options).stderr
        files = {path.name: path.read_bytes() for path in out.rglob("*") if path.is_file()}
        # The ledger's hashes follow the clock.
        files["ledger.jsonl"] = [e | {"time": 0, "hash": 0} for e in ledger_entries(out)]
        files["summary.json"] = json.loads(files["summary.json"]) | {"ledger_head": 0}
        stored[lang] = files
    assert stored["es"] == stored["en"]
    assert {"list.en.pdf", "list.json", "list.csv", "index.html", ".state"} <= stored["es"].keys()
    assert b"does not fit the component" in stored["es"]["list.json"]
    assert b"is not a known field" in stored["es"]["junit.xml"]
    assert "no es un campo conocido" in said["es"]
    assert said["es"].endswith("generados: 1, sin cambios: 0, fallidos: 1\n")

    for path, words in ((out, "entradas del historial"), (out / "list/list.json", "aritmética")):
        printed = {}
        for lang in ("en", "es"):
            monkeypatch.setenv("NOTCHFAD_LANG", lang)
            printed[lang] = notchfad("verify", path).stdout
        tags = [[line[:12] for line in text.splitlines()] for text in printed.values()]
        assert tags[0] == tags[1]
        assert tags[0][-1] == "VERIFIED"
        assert words in printed["es"]


def test_new_writes_utf_8_and_replaces_nothing(tmp_path):
    path = tmp_path / "cases" / "new.yaml"
    result = notchfad("new", "--lang", "es", "--out", path)
    assert (result.exit_code, result.stdout) == (0, "")
    written = path.read_bytes()
    assert written.decode("utf-8") == notchfad("new", "--lang", "es").stdout
    assert load_case(path).kind == "assessment"
    again = notchfad("new", "--out", path)
    assert (again.exit_code, path.read_bytes()) == (1, written)
    assert "exists, and is never replaced" in again.stderr
