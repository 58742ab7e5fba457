// Makes the reports, and follows their progress while the rest of the page goes on.

import { draft } from "./draft.js";
import { ask, element, find, notify, onClick, say, send } from "./page.js";
import { save } from "./saving.js";
import { showTab } from "./tabs.js";

const [button, panel] = [find("#report"), find("#build")];
const LOOK_EVERY = 400;
let builtFrom = null;

function markStale() {
  const isSame = draft.text === builtFrom?.text && draft.fileChanges === builtFrom.fileChanges;
  find("#build-is-stale").hidden = isSame || !builtFrom;
}

async function build() {
  if (!(await save())) return;
  const { name, digest, text } = draft.stored;
  await ask("report", { name, digest });
  builtFrom = { text, fileChanges: draft.fileChanges };
  markStale();
  showTab("reports");
  for (let answer = { is_running: true }, last; answer.is_running; last = answer.html) {
    answer = await ask("progress", { name });
    if (answer.html !== last) panel.innerHTML = answer.html;
    await new Promise((resolve) => setTimeout(resolve, answer.is_running * LOOK_EVERY));
  }
  if (find("#reports-panel").hidden) notify("built", say("built"), { [say("show")]: () => showTab("reports") });
}

onClick(button, "button", () => {
  button.disabled = true;
  return build().finally(() => (button.disabled = false));
});

onClick(panel, "#workbook", async () => {
  await draft.flush();
  const href = URL.createObjectURL(await (await send("workbook", JSON.stringify(draft.asked))).blob());
  element("a", "", { href, download: draft.stored.name.replace(/^.*\/|\.\w+$/g, "") + ".xlsx" }).click();
});

draft.addEventListener("changed", markStale);
