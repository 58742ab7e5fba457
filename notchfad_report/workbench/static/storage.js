// Unsaved work, which the browser keeps for each folder and case.

import { notify, say, setup } from "./page.js";

const prefix = `notchfad/${setup.folder}/`;

export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(prefix + key));
  } catch {
    return null;
  }
}

// Returns whether it could.
export function keep(key, value) {
  try {
    if (value) localStorage.setItem(prefix + key, JSON.stringify(value));
    else localStorage.removeItem(prefix + key);
    return true;
  } catch {
    if (value) notify("storage", say("no_storage"));
    return false;
  }
}

export function everythingKept() {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
    return keys.map((key) => recall(key.slice(prefix.length))).filter(Boolean);
  } catch {
    return [];
  }
}
