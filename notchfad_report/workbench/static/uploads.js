// Files that are chosen or dropped on a field, and the dialog on how a table was read.

import { draft, follower } from "./draft.js";
import { editOf } from "./form.js";
import { morph } from "./morph.js";
import { ask, complain, find, findAll, onClick, send } from "./page.js";

const [form, dialog] = [find("#form"), find("#columns")];
let tablePath;

const refresh = follower(async (version) => {
  const answer = await ask("table", { ...draft.asked, path: tablePath });
  if (!draft.isCurrent(version)) return;
  morph(find(".content", dialog), answer.html);
  dialog.setAttribute("aria-busy", "false");
});

function showColumns(path) {
  tablePath = path;
  find(".content", dialog).replaceChildren();
  dialog.setAttribute("aria-busy", "true");
  dialog.showModal();
  refresh();
}

async function upload(picker, file) {
  const row = picker.closest(".field, .grid");
  const replaced = JSON.parse(picker.dataset.replaces ?? "null");
  const edit = replaced ? { path: replaced } : editOf(find("[data-path]", row));
  const response = await send("upload", file, { case: draft.stored.name, name: file.name });
  const named = { ...edit, value: (await response.json()).name };
  if (!row.matches(".table, .grid")) return draft.change({ edits: [named] });
  const path = edit.path.at(-1) === "file" ? edit.path.slice(0, -1) : edit.path;
  await draft.change({ edits: [{ path, value: { file: named.value } }] });
  showColumns(path);
}

form.addEventListener("change", ({ target }) => {
  if (!target.files?.length) return;
  upload(target, target.files[0]).catch(complain);
  target.value = "";
});

// A table that is dropped elsewhere goes to the one field in sight that takes a table.
document.body.addEventListener("drop", (event) => {
  const files = event.dataTransfer.files;
  const tables = findAll(".field.table, .grid", form).filter((row) => row.checkVisibility());
  const isTable = /\.(csv|txt|tsv|xlsx|rpt|dat)$/i.test(files[0]?.name);
  const row = event.target.closest(".field.file, .field.table, .grid") ?? (isTable && tables.length === 1 && tables[0]);
  if (files.length !== 1 || !row) return;
  event.preventDefault();
  upload(find("[type=file]", row), files[0]).catch(complain);
});

onClick(form, "[data-columns]", (button) => showColumns(JSON.parse(button.dataset.columns)));

dialog.addEventListener("change", ({ target }) => {
  const edits = target.dataset.path ? [editOf(target)] : JSON.parse(target.selectedOptions[0].dataset.edits);
  dialog.setAttribute("aria-busy", "true");
  draft.change({ edits });
});

draft.addEventListener("changed", () => dialog.open && refresh());
