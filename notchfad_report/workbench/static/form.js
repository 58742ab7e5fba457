// The form, the file's text and the sliders: three ways to change the draft.

import { draft, follower } from "./draft.js";
import { showFaults } from "./faults.js";
import { morph } from "./morph.js";
import { ask, find, findAll, onClick, say, withdraw } from "./page.js";

const [form, source, explanation] = ["#form", "#source", "#explanation"].map((id) => find(id));
const introduction = explanation.textContent;
const FORM_DELAY = 80;
const SLIDER_REACH = 3;

// The control in use, with the field that it had when its first change was made.
let typing = {};

export function editOf(control, value = control.value.trim()) {
  const { path, keepsAs } = control.dataset;
  return { path: JSON.parse(path), keeps_as: JSON.parse(keepsAs ?? "null"), value };
}

function startTyping(control, edit) {
  if (typing.control !== control) typing = { control, edit, source: crypto.randomUUID() };
  withdraw("error");
}

function takeValue({ target }) {
  if (!target.dataset.path) return;
  startTyping(target, editOf(target));
  draft.change({ edits: [{ ...typing.edit, value: target.value.trim() }] }, typing.source);
}

form.addEventListener("input", (event) => event.target.matches("select") || takeValue(event));
form.addEventListener("change", (event) => event.target.matches("select") && takeValue(event));

source.addEventListener("input", () => {
  startTyping(source);
  draft.setText(source.value, typing.source);
});

find("#sliders").addEventListener("input", ({ target }) => {
  startTyping(target);
  const factor = SLIDER_REACH ** (target.value / target.max);
  draft.change({ slider: target.parentElement.dataset.slider, factor }, typing.source);
});

document.addEventListener("focusout", ({ target }) => {
  // A slider keeps its centre until something else is changed.
  if (target === typing.control && target.type !== "range") typing = {};
});

form.addEventListener("focusin", ({ target }) => {
  explanation.textContent = target.dataset.help || introduction;
});

onClick(form, "[data-change]", (button) => draft.change(JSON.parse(button.dataset.change)));

onClick(find("#examples"), "button", () => draft.change({ confirms: true }));

function showSliders(sliders) {
  for (const label of findAll("[data-slider]")) {
    const values = sliders[label.dataset.slider]?.values;
    label.hidden = !values && typing.control !== find("input", label);
    find("output", label).textContent = values?.join("; ") ?? "";
    find("input", label).setAttribute("aria-valuetext", find("output", label).textContent);
  }
}

const refresh = follower(async (version) => {
  const answer = await ask("form", draft.asked);
  showSliders(answer.sliders);
  if (!draft.isCurrent(version)) return;
  form.hidden = answer.html === null;
  find("#unreadable").hidden = !form.hidden;
  if (!form.hidden) morph(form, answer.html, typing.control);
  form.setAttribute("aria-busy", "false");
  find("#examples").hidden = !answer.examples.length;
  find("#examples span").textContent = say("examples", { count: answer.examples.length });
  showFaults();
});

let timer = null;

function follow({ detail, type }) {
  form.setAttribute("aria-busy", "true");
  const isOwn = detail && detail === typing.source;
  if (!isOwn && (type === "pending" || !draft.isWaiting)) typing = {};
  for (const slider of findAll("#sliders input")) if (slider !== typing.control) slider.value = 0;
  if (source.value !== draft.text) source.value = draft.text;
  // The verdict goes first.
  timer ??= setTimeout(() => {
    timer = null;
    refresh();
  }, FORM_DELAY);
}

draft.addEventListener("pending", follow);
draft.addEventListener("changed", follow);
