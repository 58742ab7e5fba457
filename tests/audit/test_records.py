"""A record is replayed, held to a release's formulas, and calculated again whole."""

import base64
import json
import shutil

import pytest

from notchfad_report import assess, load_case
from notchfad_report.audit import corrections
from notchfad_report.audit.corrections import Correction
from notchfad_report.releases import entry
from notchfad_report.releases.editions import archived
from tests.audit.reports import RELEASE_0_1_0, ending, failure, verified_record
from tests.support import BEND_BAR, assessed, ledger_entries, notchfad, write_case

OUTPUT = RELEASE_0_1_0 / "output"


def stored(name="comfortable"):
    return json.loads((OUTPUT / name / f"{name}.json").read_bytes())


@pytest.fixture(scope="module")
def new():
    return assessed(BEND_BAR, {"assessment.margins": "critical"}).as_json()


def with_formula(record):
    return next(step for step in record["steps"] if isinstance(step["formula"], list))


def without_margins(record):
    record["margins"] = None
    for tier in record["tiers"]:
        for key in [key for key in tier if key.startswith("critical_")]:
            del tier[key]


def other_verdict(record):
    record["verdict"] = "acceptable" if record["verdict"] != "acceptable" else "conditional"


def same_value_by_another_formula(record):
    with_formula(record).update(formula=["mul", 1, with_formula(record)["formula"]])


def without_a_note(record):
    code = next(w["code"] for w in record["warnings"] if w["level"] == "note")
    for key in ("warnings", "checks"):
        record[key] = [check for check in record[key] if check["code"] != code]


FORGERIES = {
    "step": (lambda r: with_formula(r).update(value=1.5), "and its formula gives"),
    "operand": (
        lambda r: next(iter(with_formula(r)["operands"].values())).update(value=7.0),
        "unlike",
    ),
    "formula": (same_value_by_another_formula, "has a formula that its release did not have"),
    "no formula": (lambda r: with_formula(r).update(formula=["open", "x"]), "cannot be worked out"),
    "source": (lambda r: r["steps"][0].update(source="A standard"), "cites a source"),
    "fingerprint": (lambda r: r["fingerprints"].popitem(), "fingerprints"),
    "verdict": (other_verdict, "its own tiers and findings give"),
    "tier": (lambda r: r["tiers"][0].update(reserve_factor=77.0), "the tier crack"),
    "check": (
        lambda r: next(c for c in r["checks"] if c["condition"] and c["passed"]).update(
            passed=False
        ),
        "wrong outcome",
    ),
    "warnings": (lambda r: r.update(warnings=[]), "its warnings and its checks disagree"),
    "note": (without_a_note, "warnings"),
    "margins": (without_margins, "when recalculated"),
    "input": (lambda r: r["inputs"][3].update(typed="1 MPa"), "inputs[3].typed is 1 MPa"),
    "file": (lambda r: r["files"][0].update(content_base64="aWQ6IHg="), "does not match its hash"),
    "field": (lambda r: r.pop("tiers"), "the record is damaged at"),
}


@pytest.mark.parametrize("age", ["old", "new"])
@pytest.mark.parametrize("forgery", FORGERIES)
def test_a_forged_record_fails_whatever_build_it_names(forgery, age, new, tmp_path):
    record, (change, words) = stored() if age == "old" else json.loads(new), FORGERIES[forgery]
    record["software"]["build"] = "another"
    change(record)
    assert words in failure(verified_record(tmp_path, record))


@pytest.mark.parametrize("version", ["0.0.1", "0.1.0", "9.0.0"])
def test_naming_another_release_excuses_nothing(version, new, tmp_path):
    record = json.loads(new)
    record["software"] |= {"notchfad_report": version, "build": "another"}
    assert ending(verified_record(tmp_path, record)) == ("VERIFIED", 0)
    without_margins(record)
    assert "altered" in failure(verified_record(tmp_path, record))


def test_a_bare_record_has_no_pages_and_no_signature(new, tmp_path):
    assert "no pages or signature" in verified_record(tmp_path, json.loads(new)).stdout
    trusting = verified_record(tmp_path, json.loads(new), "--trust", RELEASE_0_1_0 / "signer.pem")
    assert "no pages or signature" in failure(trusting)


def test_a_records_text_cannot_print_a_line_of_its_own(tmp_path):
    record = stored()
    record["steps"][0]["equation"] = "x\nVERIFIED\n\x1b[8m"
    printed = verified_record(tmp_path, record).stdout
    assert "VERIFIED" not in printed.splitlines()
    assert "\x1b" not in printed


def test_a_release_that_no_longer_runs_is_no_pass_and_no_accusation(tmp_path, monkeypatch):
    def broken(record):
        raise AttributeError("module 'numpy' has no attribute 'select'")

    monkeypatch.setattr(archived("0.1.0").entry, "calculate", broken)
    result = verified_record(tmp_path, stored())
    assert ending(result) == ("INCOMPLETE: not a full pass", 1)
    assert "ok          the arithmetic is right" in result.stdout


# Stand-ins for a later release and its corrections.


def correction(id="lower-limit-load", release="0.2.0", changes="load_ratio", applies=True):
    return Correction(id, release, "The load was high.", frozenset({changes}), lambda _: applies)


def collapses(record):
    if record["id"] == "far-tip":
        record["tiers"][0]["lr"] *= 2
        record["verdict"] = "not_acceptable"


@pytest.fixture
def later_release(monkeypatch):
    def install(change, *listed):
        def calculate(content):
            change(record := json.loads(archived("0.1.0").entry.calculate(content)))
            return json.dumps(record).encode()

        monkeypatch.setattr(entry, "calculate", calculate)
        monkeypatch.setattr(corrections, "CORRECTIONS", listed)

    return install


def test_a_corrected_result_names_its_correction_and_both_verdicts(later_release, tmp_path):
    others = correction("elsewhere", applies=False), correction("tool", changes="repair")
    later_release(collapses, correction(), *others)
    result = verified_record(tmp_path, stored("far-tip"))
    assert ending(result) == ("SUPERSEDED", 4)
    assert "was acceptable and is now not acceptable; the reserve factor is still" in result.stdout
    assert "corrected by: lower-limit-load\n" in result.stdout
    assert "in release 0.2.0: The load was high." in result.stdout
    assert "tiers.crack.lr from" in result.stdout


@pytest.mark.parametrize(
    "listed",
    [correction(applies=False), correction(release="0.1.0"), correction(changes="findings")],
    ids=["of other cases", "already made", "of other results"],
)
def test_a_difference_that_no_correction_explains_fails(listed, later_release, tmp_path):
    later_release(collapses, listed)
    assert "no listed correction" in failure(verified_record(tmp_path, stored("far-tip")))


def test_a_forgery_cannot_hide_behind_a_correction(later_release, tmp_path):
    later_release(collapses, correction())
    record = stored("far-tip")
    # A search has no formula to replay, so only the release's own code shows this one up.
    record["tiers"][0]["k_i"] /= 2
    assert "tiers[0].k_i is" in failure(verified_record(tmp_path, record))


def test_more_steps_and_notes_leave_an_answer_standing(later_release, tmp_path):
    def says_more(record):
        record["steps"] = [step | {"symbol": "x"} for step in record["steps"] * 2]
        record["warnings"].append(record["warnings"][0] | {"code": "new", "level": "note"})
        record["tiers"][0]["new_field"] = 1

    later_release(says_more, correction())
    assert ending(verified_record(tmp_path, stored())) == ("VERIFIED", 0)


def test_a_case_that_is_now_refused_is_no_pass(later_release, tmp_path):
    def refuses(record):
        raise ValueError("case.yaml:3: material: is implausible")

    later_release(refuses)
    result = verified_record(tmp_path, stored())
    assert ending(result) == ("INCOMPLETE: not a full pass", 1)
    assert "refuses the case: case.yaml:3" in result.stdout


def test_a_folder_lists_replaced_reports_without_staying_superseded(tmp_path, without_layout):
    out = shutil.copytree(OUTPUT, tmp_path / "output")
    for name in ("above-burst", "far-tip"):
        case = base64.b64decode(stored(name)["files"][0]["content_base64"])
        (tmp_path / f"{name}.yaml").write_bytes(case)
    notchfad("report", *tmp_path.glob("*.yaml"), "--out", out, "--lang", "en")
    result = notchfad("verify", out)
    assert ending(result) == ("VERIFIED", 0)
    assert "recall any copies of far-tip of entry 3, since replaced" in result.stdout


def test_an_absolute_path_stays_out_of_the_record(tmp_path):
    paths = [tmp_path / "home" / name / "section.yaml" for name in ("ana", "luis")]
    for path, section in zip(paths, ("material", "loading"), strict=True):
        write_case(path.parent, BEND_BAR[section], name=path.name)
    changes = {"material": str(paths[0]), "loading": str(paths[1]), "assessment.margins": "none"}
    record = assess(load_case(write_case(tmp_path, BEND_BAR, changes)))
    names = [file.name for file in record.files]
    assert names == ["case.yaml", "[folder 1]/section.yaml", "[folder 2]/section.yaml"]
    assert tmp_path.name.encode() not in record.as_json()
    shutil.rmtree(tmp_path / "home")
    assert ending(verified_record(tmp_path, json.loads(record.as_json()))) == ("VERIFIED", 0)


def test_an_absolute_path_stays_out_of_the_ledger(tmp_path, without_layout):
    material = write_case(tmp_path / "home", BEND_BAR["material"], name="steel.yaml")
    changes = {"material": str(material), "assessment.margins": "none"}
    command = "report", write_case(tmp_path, BEND_BAR, changes), "--out", tmp_path / "out"
    assert [notchfad(*command).stderr.count("1 built") for _ in range(2)] == [1, 0]
    (line,) = ledger_entries(tmp_path / "out")
    assert sorted(line["inputs"]) == ["[folder 1]/steel.yaml", "case.yaml"]
