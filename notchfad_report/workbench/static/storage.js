// Unsaved work, which the browser keeps for each folder and case. A tab's own copy survives its
// reload whatever other tabs do, and the shared copy survives closing the tab.

import { notify, say, setup } from "./page.js";

const prefix = `notchfad/${setup.folder}/`;

function stored(storage, key) {
  try {
    return window[storage].getItem(prefix + key);
  } catch {
    return null;
  }
}

// What this page last read or wrote under each key. It removes no other tab's work.
const own = new Map();

export function recall(key) {
  own.set(key, stored("sessionStorage", key) ?? stored("localStorage", key));
  return JSON.parse(own.get(key));
}

// Returns whether it could.
export function keep(key, work) {
  const text = work && JSON.stringify(work);
  try {
    for (const storage of [sessionStorage, localStorage]) {
      if (text) storage.setItem(prefix + key, text);
      else if (storage.getItem(prefix + key) === own.get(key)) storage.removeItem(prefix + key);
    }
    own.set(key, text);
    return true;
  } catch {
    if (text) notify("storage", say("no_storage"));
    return false;
  }
}

export function everythingKept() {
  try {
    const keys = Object.keys({ ...localStorage, ...sessionStorage }).filter((key) => key.startsWith(prefix));
    return keys.map((key) => key.slice(prefix.length)).map((key) => JSON.parse(stored("sessionStorage", key) ?? stored("localStorage", key)));
  } catch {
    return [];
  }
}

addEventListener("storage", ({ key, newValue }) => {
  if (newValue && key.startsWith(prefix) && own.has(key.slice(prefix.length))) notify("tabs", say("another_tab"));
});
