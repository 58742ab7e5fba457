// Makes the reports, and follows their progress while the rest of the page goes on.

import { draft, follower } from "./draft.js";
import { morph } from "./morph.js";
import { ask, element, find, notify, onClick, say, send } from "./page.js";
import { save } from "./saving.js";
import { showTab } from "./tabs.js";

const [button, panel, tab] = ["#report", "#build", "#reports-panel"].map((id) => find(id));
const LOOK_EVERY = 400;
let isRunning = false;
let timer;

const refresh = follower(async (version) => {
  const wasRunning = isRunning;
  clearTimeout(timer);
  const answer = await ask("progress", draft.asked);
  button.disabled = isRunning = answer.is_running;
  morph(panel, answer.html);
  panel.setAttribute("aria-busy", !draft.isCurrent(version));
  if (isRunning) timer = setTimeout(refresh, LOOK_EVERY);
  else if (wasRunning && tab.hidden) notify("built", say("built"), { [say("show")]: () => showTab("reports") });
});

onClick(button, "button", async () => {
  if (!(await save())) return;
  await ask("report", { name: draft.stored.name, digest: draft.stored.digest });
  showTab("reports");
});

onClick(panel, "#workbook", async () => {
  await draft.flush();
  const href = URL.createObjectURL(await (await send("workbook", JSON.stringify(draft.asked))).blob());
  element("a", "", { href, download: draft.stored.name.replace(/^.*\/|\.\w+$/g, "") + ".xlsx" }).click();
});

function follow() {
  panel.setAttribute("aria-busy", "true");
  if (!tab.hidden) refresh();
}

draft.addEventListener("changed", follow);
document.addEventListener("tab", follow);
queueMicrotask(refresh);
