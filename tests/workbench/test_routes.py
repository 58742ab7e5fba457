"""The workbench's server, without a browser."""

import html
import json
import re
import shutil
from typing import Annotated

import pytest
from starlette.testclient import TestClient

from notchfad_report import assess, load_case
from notchfad_report.case.models import KINDS
from notchfad_report.case.models.common import Sourced
from notchfad_report.case.reading.field_types import Measure, Of
from notchfad_report.console.starter import geometries_of
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.glossary import Depth
from notchfad_report.report.language import language
from notchfad_report.workbench.editing.outline import data_of
from notchfad_report.workbench.folder import Folder
from notchfad_report.workbench.form.fields import fields_of
from notchfad_report.workbench.form.needs import Needs
from notchfad_report.workbench.form.rows import RowMaker
from notchfad_report.workbench.form.wording import Wording
from notchfad_report.workbench.results.calculating import verdict_alone
from notchfad_report.workbench.starts import starter
from notchfad_report.workbench.web.application import ACTIONS, application
from tests.support import BEND_BAR, CASES, EXAMPLES, EXHAUSTIVE, example_record
from tests.workbench.test_editing import leaves

ADDRESS, TOKEN = "http://127.0.0.1:8765", "secret"
BAR = json.dumps(BEND_BAR | {"id": "bend-bar"})
_OF_EACH_KIND = "complete-deliverable non-metals pipe-tearing-hot pipeline-history vessel-register"
_SOME = [path for path in EXAMPLES if EXHAUSTIVE or path.stem in _OF_EACH_KIND.split()]


class Server:
    def __init__(self, folder):
        self.folder = folder
        self.client = TestClient(application(Folder.at(folder), TOKEN, 8765, "en"), ADDRESS)

    def post(self, action, lang="en", **body):
        return self.client.post(f"/api/{action}?token={TOKEN}&lang={lang}", json=body)

    def ask(self, action, **body):
        response = self.post(action, **body)
        assert response.status_code == 200, response.text
        return response.json()

    def upload(self, name, content, case="a.yaml"):
        query = {"token": TOKEN, "case": case, "name": name}
        return self.client.post("/api/upload", params=query, content=content)


@pytest.fixture
def server(tmp_path):
    (tmp_path / "cases").mkdir()
    (tmp_path / "secret.yaml").write_text("family: private-word\n")
    return Server(tmp_path / "cases")


@pytest.fixture(scope="module")
def examples(tmp_path_factory):
    return Server(shutil.copytree(CASES, tmp_path_factory.mktemp("examples") / "cases"))


def draft_of(path):
    return {"name": path.name, "text": path.read_text("utf-8")}


def paths_in(form):
    found = re.findall(r'data-path="([^"]+)"', form)
    return [tuple(json.loads(html.unescape(path))) for path in found]


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_opens_whole_and_is_saved_byte_for_byte(example, server):
    name = server.ask("example", name=example.name)["name"]
    stored = server.ask("open", name=name)
    form = server.ask("form", **stored)["html"]
    shown = paths_in(form)
    unseen = {*leaves(data_of(stored["text"], name))} - {*shown, ("format",), ("kind",)}
    assert [path for path in unseen if not {"columns", "ignore"} & {*path}] == []
    ids = re.findall(r' id="([^"]+)"', form)
    assert len(ids) == len({*ids})
    text = server.ask("edit", **stored, change={"edits": [{"path": ["id"], "value": "other"}]})[
        "text"
    ]
    changed = server.ask("save", **stored | {"text": text})
    back = {"edits": [{"path": ["id"], "value": example.stem}]}
    server.ask("save", **changed | server.ask("edit", **changed, change=back))
    server.ask("save", **server.ask("open", name=name))
    assert (server.folder / name).read_bytes() == example.read_bytes()
    assert load_case(server.folder / name).id == example.stem


@pytest.mark.parametrize("example", _SOME, ids=lambda path: path.stem)
def test_the_page_shows_the_command_lines_result(example, examples):
    record, lang = example_record(example), ("en", "es")[len(example.name) % 2]
    whole = examples.ask("whole", lang=lang, **draft_of(example))
    if record.verdict:
        assert f'<div class="verdict {record.verdict}">' in whole["html"]
    for view in ("results", "steps"):
        shown = examples.ask("view", lang=lang, record=whole["record"], view=view)["html"]
    numbers = [*map(int, re.findall(r'data-step="(\d+)"', shown))]
    assert sorted(numbers) == [step.number for step in record.steps]
    for number in numbers[::13]:
        step = examples.ask("view", lang=lang, record=whole["record"], view="step", step=number)
        operands = record.steps[number - 1].operands.values()
        leads_to = re.findall(r'data-(?:step|input)="([^"]+)"', step["html"])
        assert leads_to == [str(operand.step or operand.input) for operand in operands]


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_the_quick_verdict_is_the_whole_one(example):
    def essence(record):
        reservations = [w for w in record.warnings if w.level == "reservation"]
        return record.verdict, record.decision, record.cautious, reservations, record.figures

    quick, whole = verdict_alone(load_case(example)), example_record(example)
    assert essence(quick) == essence(whole) if whole.kind == "assessment" else quick is None


def test_each_number_of_a_tier_leads_to_its_own_step(examples):
    example = CASES / "low-constraint.yaml"
    shown, record = examples.ask("quick", **draft_of(example))["html"], example_record(example)
    for tier in record.tiers:
        row = re.search(f'id="tier-{tier.id}".*?</tr>', shown, re.DOTALL)[0]
        steps = [record.steps[int(n) - 1] for n in re.findall(r'data-step="(\d+)"', row)]
        assert [step.symbol for step in steps] == ["K_r", "L_r", "f", "F"]
        assert [steps[0].section, steps[3].section] == [tier.id, tier.id]


@pytest.mark.parametrize("geometry", geometries_of("assessment"))
def test_a_geometrys_form_has_its_own_fields_and_no_others(geometry, server):
    text = starter("assessment", geometry, "en")
    answer = server.ask("form", name="a.yaml", text=text)
    shown = {".".join(map(str, path)) for path in paths_in(answer["html"])}
    declared = {name: {f.path for f in each.fields} for name, each in all_geometries().items()}
    assert shown & set().union(*declared.values()) == declared[geometry]
    assert "Critical distance" in answer["examples"]


@pytest.mark.parametrize("lang", ["en", "es"])
def test_every_field_is_labelled_and_explained(lang):
    wording = Wording(language(lang))

    def unworded(fields, path):
        for field in fields:
            here = (*path, field.key)
            is_worded = not isinstance(wording.label(here, field), str)
            if not (is_worded and wording.explanation(here, field)):
                yield ".".join(here)
            parts = field.parts[0].parts if field.takes == "list" else field.parts
            yield from unworded(parts if field.takes != "table" else (), here)

    found = {name for model in KINDS.values() for name in unworded(fields_of(model), ())}
    assert found == {"format", "kind", "load_cases"}


def test_a_new_field_needs_no_work_on_the_form():
    class Dent(Sourced):
        dent_depth: Annotated[Measure, Of(Depth)]
        is_restrained: bool = False

    rows = RowMaker(Needs({}), Wording(language("en"))).rows(fields_of(Dent), ("dent",), {"a": "b"})
    assert [(str(row.label), row.shows, row.is_spare) for row in rows] == [
        ("Depth of the defect", "value", False),
        ("Is restrained", "choice", True),
        ("Source", "several", True),
        ("a", "as_typed", False),
    ]


@pytest.mark.parametrize(
    ("encoding", "ending"),
    [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-16-be", "\n"), ("cp1252", "\r\n")],
)
def test_a_file_keeps_its_encoding_and_line_ends(encoding, ending, server):
    def content(depth):
        return f"id: a # año{ending}defect: {{depth: {depth}}}{ending}".encode(encoding)

    (path := server.folder / "a.yaml").write_bytes(content("3 mm"))
    stored = server.ask("open", name="a.yaml")
    stored = server.ask("save", **stored | {"text": stored["text"].replace("3", "4")})
    assert path.read_bytes() == content("4 mm")
    server.ask("save", **stored | {"text": "title: √\n"})
    assert server.ask("open", name="a.yaml")["text"] == "title: √\n"


def test_a_change_on_the_disk_is_never_overwritten(server):
    stored = server.ask("save", name="new.yaml", text="id: a\n", how="new")
    assert "exists already" in server.post("save", **stored, how="new").json()["error"]
    (server.folder / "a.yaml").write_text("id: theirs\n")
    assert server.post("save", **stored | {"text": "id: mine\n"}).status_code == 409
    assert server.ask("save", **stored | {"text": "id: mine\n"}, how="copy")["name"] == "a-2.yaml"
    texts = {path.name: path.read_text() for path in server.folder.iterdir()}
    assert texts == {"a.yaml": "id: theirs\n", "a-2.yaml": "id: mine-2\n"}


def test_copying_a_shared_section_in_changes_no_result(examples):
    example = next(path for path in EXAMPLES if "material: materials/" in path.read_text("utf-8"))
    text = examples.ask("edit", **draft_of(example), change={"copy_in": "material"})["text"]
    assert "materials/" not in text.partition("material:")[2]
    text = examples.ask("edit", name="a.yaml", text=text, change={"as_load_case": "A"})["text"]
    (path := examples.folder / "copied.yaml").write_text(text, "utf-8")
    factors = (
        [t.reserve_factor for t in r.tiers]
        for r in (assess(load_case(path)), example_record(example))
    )
    assert next(factors) == next(factors)


def test_every_route_needs_the_token_the_host_and_the_origin(server):
    pages = ["/", "/case", "/sketch/senb", "/output/a/a.en.pdf", "/nothing"]
    for method, path in [*(("GET", p) for p in pages), *(("POST", f"/api/{a}") for a in ACTIONS)]:
        for token, headers in (
            ("", {}),
            ("secreñ", {}),
            (TOKEN, {"Host": "rebound.example:8765"}),
            (TOKEN, {"Host": "127.0.0.1:1"}),
            (TOKEN, {"Origin": "http://127.0.0.1:1"}),
            (TOKEN, {"Origin": "null"}),
        ):
            response = server.client.request(method, path, params={"token": token}, headers=headers)
            assert response.status_code == 403, (path, token, headers)
    assert server.client.get("/static/other/page.js").status_code == 403
    response = server.client.get(f"/static/{TOKEN}/page.js", headers={"Origin": ADDRESS})
    assert response.status_code == 200
    assert "default-src 'none'" in response.headers["Content-Security-Policy"]


def test_nothing_outside_the_folder_is_read_or_written(server, tmp_path):
    (server.folder / "link.yaml").symlink_to(tmp_path / "secret.yaml")
    (server.folder / "away").symlink_to(tmp_path)
    (server.folder / "data").symlink_to(tmp_path)
    (server.folder / "examples").symlink_to(tmp_path)
    for name in (
        "../secret.yaml",
        str(tmp_path / "secret.yaml"),
        "link.yaml",
        "away/secret.yaml",
        "a\0.yaml",
    ):
        for action in ("open", "save", "quick"):
            assert "outside" in server.post(action, name=name, text="id: a").json()["error"]
        for field in ("material: {}", "attachments: [{}]", "text: {{purpose: {{file: {}}}}}"):
            draft = {"name": "a.yaml", "text": "id: a\n" + field.format(json.dumps(name))}
            assert "outside the workbench's folder" in server.post("quick", **draft).text
            assert "private-word" not in server.post("form", **draft).text
    copy_in = {"copy_in": "material"}
    assert (
        server.post("edit", name="a.yaml", text="material: link.yaml", change=copy_in).status_code
        == 400
    )
    assert server.upload("x.csv", b"1").status_code == 400
    assert server.post("example", name="bend-bar.yaml").status_code == 400
    assert server.post("save", name="a.yaml", text="id: ../up", how="new").status_code == 400
    assert "link.yaml" not in server.client.get(f"/?token={TOKEN}").text
    assert sorted(path.name for path in tmp_path.iterdir()) == ["cases", "secret.yaml"]


def built(server, stored):
    server.ask("report", **stored)
    while (answer := server.ask("progress", **stored))["is_running"]:
        pass
    return html.unescape(answer["html"])


def test_reports_stay_in_the_folder_and_never_replace_another_cases(
    server, tmp_path, without_layout
):
    stored = server.ask("save", name="a.yaml", text=BAR, how="new")
    (server.folder / "output").mkdir()
    (server.folder / "output/bend-bar").symlink_to(tmp_path)
    assert "outside the workbench's folder" in built(server, stored)
    (tmp_path / "a.pdf").write_text("private-word")
    assert server.client.get(f"/output/bend-bar/a.pdf?token={TOKEN}").status_code == 400
    (server.folder / "output/bend-bar").unlink()
    assert "has changed on the disk" in built(server, stored | {"digest": "older"})
    twin = shutil.copy(server.folder / "bend-bar.yaml", server.folder / "twin.yaml")
    assert "is also the id of twin.yaml" in built(server, stored)
    twin.unlink()
    assert "output/bend-bar/bend-bar.xlsx" in built(server, stored)
    for text, is_stale in ((BAR, False), (BAR.replace("24 kN", "25 kN"), True)):
        shown = Server(server.folder).ask("progress", **stored | {"text": text})["html"]
        assert ("bend-bar.en.pdf" in shown, "out of date" in shown) == (True, is_stale)


def test_an_upload_is_limited_and_replaces_nothing(server):
    names = [server.upload("..\\../my list?.csv", c).json()["name"] for c in (b"1", b"2", b"1")]
    assert names == ["data/my list_.csv", "data/my list_-2.csv", "data/my list_.csv"]
    assert server.upload("big.csv", (b"0" * 1_000_000 for _ in range(51))).status_code == 413
    assert len([*(server.folder / "data").iterdir()]) == 2


def test_a_fault_names_its_field_in_the_pages_language(server):
    text = BAR.replace("24 kN", "24")
    (problem,) = server.ask("quick", lang="es", name="a.yaml", text=text)["problems"]
    assert (problem["field"], problem["file"]) == ("loading.force", "")
    assert "unidad" in problem["message"]
    assert server.ask("form", name="a.yaml", text="id: [")["html"] is None


def test_the_marks_on_example_values_are_in_the_file_until_they_are_confirmed(server):
    draft = {"name": "a.yaml", "text": starter("assessment", "senb", "es")}
    assert len(server.ask("form", **draft)["examples"]) > 10
    draft |= server.ask("edit", **draft, change={"confirms": True})
    assert server.ask("form", **draft)["examples"] == []
    draft |= server.ask(
        "edit", **draft, change={"edits": [{"path": ["loading", "force"], "value": "12.000 N"}]}
    )
    assert "El punto se lee como" in server.ask("form", lang="es", **draft)["html"]


def test_a_tables_options_do_not_pass_to_another_file(server):
    draft = {"name": "a.yaml", "text": "defects: {file: a.csv, units: {Depth: mm}}\n"}
    change = {"edits": [{"path": ["defects", "file"], "value": "b.csv"}]}
    assert server.ask("edit", **draft, change=change)["text"] == "defects: {file: b.csv}\n"


def test_a_fault_in_every_row_of_a_register_is_put_beside_its_field(server):
    text = starter("register", "surface_plate", "en").replace(
        "y: surface_plate", "y: cylinder_axial_surface"
    )
    answer = server.ask("whole", name="a.yaml", text=text)
    problems = {problem["field"]: problem["message"] for problem in answer["problems"]}
    assert "“Component › Outer diameter”" in problems["component.mean_radius"]
