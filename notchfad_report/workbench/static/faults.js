// Puts each error beside its field, and lists them all in place of the verdict.

import { element, find, findAll, say } from "./page.js";
import { showTab } from "./tabs.js";

const form = find("#form");
let problems = [];

// A field's row, or else that of the nearest group that holds it.
function rowOf(field) {
  const rows = new Map(findAll("[data-field]", form).map((row) => [row.dataset.field, row]));
  let name = field.split(", ")[0];
  while (name && !rows.has(name)) name = name.replace(/(\.?[^.[]*|\[\d+\]|.)$/, "");
  return rows.get(name);
}

function labelOf(row) {
  const holders = [row.closest("details"), row.parentElement.closest("fieldset"), row].filter(Boolean);
  return [...new Set(holders.map((each) => find(".name", each)?.textContent))].filter(Boolean).join(" › ");
}

export function goToField(field) {
  const row = rowOf(field);
  if (!row) return;
  showTab("form");
  const section = row.closest("details");
  section.open = true;
  if (!row.checkVisibility()) find(".all input", section).checked = true;
  (findAll("input, select, textarea", row).find((each) => each.checkVisibility()) ?? find("summary", section)).focus();
  row.scrollIntoView({ block: "center" });
}

function goToLine(line) {
  const source = find("#source");
  const start = source.value.split("\n").slice(0, line - 1).join("\n").length + (line > 1);
  showTab("text");
  source.setSelectionRange(start, (source.value + "\n").indexOf("\n", start));
  source.focus();
}

function wordsOf({ file, line, field, message }) {
  const column = field.split(", ").slice(1);
  return [...(file ? [`${file}:${line}`] : []), ...column, message].join(": ");
}

export function showFaults(found = problems) {
  problems = found;
  for (const place of findAll(".fault", form)) place.textContent = "";
  for (const input of findAll("[aria-invalid]", form)) input.removeAttribute("aria-invalid");
  const items = problems.map((problem) => {
    const row = problem.field && !form.hidden && rowOf(problem.field);
    const isOwn = row && row.dataset.field === problem.field.split(", ")[0];
    const words = (isOwn || !problem.field ? "" : `${problem.field.split(", ")[0]}: `) + wordsOf(problem);
    if (row) {
      const place = find(".fault", row);
      place.textContent += (place.textContent && "\n") + words;
      row.closest("details").open = true;
      if (row.matches(".field")) find("[id^='in:']", row).setAttribute("aria-invalid", "true");
    }
    const onclick = () => (row ? goToField(problem.field) : goToLine(problem.file ? 1 : problem.line));
    const item = element("li", "");
    const label = row ? labelOf(row) : say("line", problem);
    item.append(element("button", label, { onclick, className: "quiet" }), element("p", words));
    return item;
  });
  find("#problems ul").replaceChildren(...items);
  find("#problems").hidden = !problems.length;
}
