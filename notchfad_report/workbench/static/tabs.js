// Tabs, which the arrow keys move between.

import { findAll, onClick } from "./page.js";

const siblingsOf = (tab) => findAll("[role=tab]", tab.parentElement);

export function showTab(name) {
  const chosen = document.getElementById(`tab-${name}`);
  for (const tab of siblingsOf(chosen)) {
    tab.setAttribute("aria-selected", tab === chosen);
    document.getElementById(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  document.dispatchEvent(new Event("tab"));
}

const nameOf = (tab) => tab.id.replace("tab-", "");

onClick(document, "[role=tab]", (tab) => showTab(nameOf(tab)));
document.addEventListener("keydown", ({ key, target }) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (!step || !target.matches("[role=tab]")) return;
  const tabs = siblingsOf(target);
  const next = tabs.at((tabs.indexOf(target) + step) % tabs.length);
  next.focus();
  showTab(nameOf(next));
});
