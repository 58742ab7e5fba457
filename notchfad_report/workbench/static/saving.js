// Saving, and watching for changes that others make on the disk.

import { draft } from "./draft.js";
import { address, ask, complain, find, notify, say, withdraw } from "./page.js";
import { setOffline, shown } from "./results.js";

const WATCH_EVERY = 1500;
let saving = Promise.resolve();

export async function loadFromDisk() {
  const stored = draft.isNew ? draft.stored : await ask("open", { name: draft.stored.name });
  draft.load(stored);
}

function offerChoices(isGone) {
  withdraw("reloaded");
  notify("conflict", say(isGone ? "gone" : "conflict"), {
    [say("save_a_copy")]: () => save("copy").catch(complain),
    ...(isGone ? {} : { [say("load_from_disk")]: () => loadFromDisk().catch(complain) }),
  });
}

async function write(how) {
  await draft.flush();
  if (draft.isWaiting) return false;
  const asked = draft.asked;
  let stored;
  try {
    stored = await ask("save", { ...asked, digest: draft.stored.digest, how: how ?? (draft.isNew ? "new" : "over") });
  } catch (error) {
    if (error.status !== 409) throw error;
    offerChoices(false);
    return false;
  }
  draft.adopt(stored);
  // A copy's history is that of another file.
  if (how === "copy") draft.past = [];
  if (stored.text !== asked.text && draft.text === asked.text) draft.setText(stored.text);
  history.replaceState(null, "", address("/case", { name: stored.name }));
  find("#language").href = address("/case", { name: stored.name, lang: find("#language").lang });
  ["conflict", "restored", "error"].forEach(withdraw);
  return true;
}

// One at a time, so that the page's own save is never taken for somebody else's change.
function inTurn(work) {
  const done = saving.then(work);
  saving = done.catch(() => {});
  return done;
}

// Resolves to whether it was saved.
export const save = (how) => inTurn(() => write(how));

async function look() {
  const { stamps, version } = shown;
  const name = draft.isNew ? "" : draft.stored.name;
  const found = await ask("watch", { name, files: Object.keys(stamps) });
  withdraw("offline");
  setOffline(false);
  draft.flush();
  if (found.digest !== draft.stored.digest) {
    if (draft.isChanged || !found.digest) return offerChoices(!found.digest);
    const stored = await ask("open", { name });
    if (draft.isChanged) return;
    draft.load(stored);
    notify("reloaded", say("reloaded"));
  } else {
    withdraw("conflict");
    const hasChanged = Object.keys(stamps).some((file) => stamps[file] !== found.stamps[file]);
    if (hasChanged && draft.isCurrent(version)) draft.announce("changed");
  }
}

export async function watch() {
  await inTurn(look).catch((error) => {
    complain(error);
    if (error.isOffline) setOffline(true);
  });
  setTimeout(watch, WATCH_EVERY);
}
