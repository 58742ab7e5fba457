// The page of one case: its toolbar and keys.

import { draft } from "./draft.js";
import { complain, find, notify, onClick, say, withdraw } from "./page.js";
import { loadFromDisk, save, watch } from "./saving.js";
import "./reports.js";
import "./uploads.js";
import "./verify.js";

function revert() {
  withdraw("restored");
  return loadFromDisk();
}

const ACTIONS = { save: () => save(), undo: () => draft.step(true), redo: () => draft.step(false), revert };
for (const [id, act] of Object.entries(ACTIONS)) onClick(find("header"), `#${id}`, act);

document.addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  // A box of text has its own undo.
  const isInText = event.target.matches("textarea, input:not([type])");
  const keys = { s: "save", ...(isInText ? {} : { z: event.shiftKey ? "redo" : "undo", y: "redo" }) };
  const act = ACTIONS[keys[event.key.toLowerCase()]];
  if (!act) return;
  event.preventDefault();
  act().catch(complain);
});

draft.addEventListener("remembered", () => {
  const state = draft.isNew ? "new" : draft.isChanged ? "changed" : "saved";
  const name = draft.isNew ? say("new_case") : draft.stored.name;
  document.title = `${state === "saved" ? "" : "• "}${name} – notchfad`;
  find("#name").textContent = name;
  find("#saving").textContent = say(`saving.${state}`);
  find("#saving").dataset.state = state;
  find("#undo").disabled = !draft.past.length;
  find("#redo").disabled = !draft.future.length;
  find("#revert").disabled = !draft.isChanged;
});

addEventListener("beforeunload", (event) => {
  if (draft.isChanged && !draft.isKept) event.preventDefault();
});

if (draft.wasRestored && draft.isChanged) notify("restored", say("restored"));
draft.announce("changed");
watch();
