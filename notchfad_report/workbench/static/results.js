// The results. They are marked out of date from the moment that anything changes.

import { draft, follower } from "./draft.js";
import { goToField, showFaults } from "./faults.js";
import { ask, element, find, findAll, onClick, say } from "./page.js";

const [results, sketch, stepDialog] = ["#results", "#sketch", "#step"].map((id) => find(id));
const WHOLE_DELAY = 250;

// The newest answer that has been shown. `stamps` are of the other files that it read.
export let shown = { version: -1, stamps: {} };
let isOffline = false;
let timer;

function showState() {
  const isCurrent = draft.isCurrent(shown.version) && !isOffline;
  const fresh = shown.problems?.length ? "invalid" : shown.isWhole ? "current" : "partial";
  const state = isCurrent ? fresh : "stale";
  results.dataset.state = state;
  find("#state").textContent = say(`state.${state}`);
  for (const part of findAll(".result")) part.inert = state === "stale" || state === "invalid";
  if (!isCurrent) stepDialog.close();
}

export function setOffline(value) {
  const isBack = isOffline && !value;
  isOffline = value;
  if (isBack) draft.announce("changed");
  showState();
}

function fillSlots(html) {
  const parts = document.createElement("template");
  parts.innerHTML = html;
  const part = (name) => find(`[data-slot=${name}]`, parts.content);
  // The other kinds of case have a summary, and no live diagram.
  const summary = part("summary");
  results.classList.toggle("summarised", Boolean(summary));
  for (const slot of findAll("[data-slot]")) {
    const name = slot.dataset.slot;
    const content = summary ? (name === "words" ? summary : null) : part(name);
    slot.replaceChildren(...(content?.childNodes ?? []));
  }
}

function show(answer, version, isWhole) {
  if (version < shown.version || (version === shown.version && shown.isWhole)) return;
  if (!answer.html && !answer.problems.length) return showFaults([]);
  shown = { ...answer, version, isWhole };
  results.classList.toggle("faulty", answer.problems.length > 0);
  showFaults(answer.problems);
  if (answer.html) fillSlots(answer.html);
  find("#notes").replaceChildren(...(answer.notes ?? []).map((note) => element("li", note)));
  if (isWhole && answer.html) {
    sketch.hidden = !answer.sketch;
    if (answer.sketch) sketch.src = answer.sketch;
  }
  showState();
  showOpenTab();
}

const whole = follower(async (version) => show(await ask("whole", draft.asked), version, true));

const quick = follower(async (version) => {
  const answer = await ask("quick", draft.asked);
  show(answer, version, false);
  clearTimeout(timer);
  if (draft.isCurrent(version) && !answer.problems.length) timer = setTimeout(whole, WHOLE_DELAY);
});

const showOpenTab = follower(async () => {
  const { record, isWhole } = shown;
  for (const view of ["results", "steps"]) {
    const panel = find(`#${view}-panel`);
    if (panel.dataset.record === record) continue;
    delete panel.dataset.record;
    if (panel.hidden || !isWhole || !record) continue;
    const answer = await ask("view", { record, view });
    if (record !== shown.record) return;
    panel.innerHTML = answer.html;
    panel.dataset.record = record;
  }
});

let trail = { steps: [] };

async function showStep(steps, record) {
  const answer = await ask("view", { record, view: "step", step: steps.at(-1) });
  if (results.dataset.state === "stale") return;
  trail = { steps, record };
  find(".content", stepDialog).innerHTML = answer.html;
  find("[data-back]", stepDialog).hidden = steps.length < 2;
  if (!stepDialog.open) stepDialog.showModal();
  (find(".number", stepDialog) ?? find("[data-close]", stepDialog)).focus();
}

onClick(results, "[data-step]", (button) => showStep([button.dataset.step], shown.record));
onClick(stepDialog, "[data-step]", (button) => showStep([...trail.steps, button.dataset.step], trail.record));
onClick(stepDialog, "[data-back]", () => showStep(trail.steps.slice(0, -1), trail.record));
onClick(stepDialog, "[data-input]", (button) => {
  stepDialog.close();
  goToField(button.dataset.input);
});

document.addEventListener("tab", showOpenTab);
draft.addEventListener("pending", () => {
  clearTimeout(timer);
  showState();
});
draft.addEventListener("changed", () => {
  clearTimeout(timer);
  showState();
  quick();
});
