// The case's text as it stands in the page, with its history. Only the server changes a value in it.

import { ask, complain, setup } from "./page.js";
import { keep, recall } from "./storage.js";

const MOST_UNDONE = 200;

class Draft extends EventTarget {
  // It rises with anything that may change a result. An answer carries the one that it was asked at.
  version = 0;
  past = [];
  future = [];
  #waiting = [];
  #sending = null;
  // While one field is typed in, each change starts from the same text. So a value that is
  // cleared and typed again keeps its line and its comment.
  #anchor = {};

  constructor(stored) {
    super();
    this.stored = stored;
    this.text = stored.text;
    const work = recall(this.#key);
    this.wasRestored = Boolean(work);
    if (this.wasRestored) {
      this.text = work.text;
      this.#waiting = work.waiting;
      this.#anchor = work.anchor;
      if (work.text !== stored.text || work.waiting.length) this.stored = work.stored;
    }
  }

  get isNew() {
    return !this.stored.digest;
  }

  get isChanged() {
    return this.text !== this.stored.text || this.#waiting.length > 0;
  }

  get asked() {
    return { name: this.stored.name, text: this.text };
  }

  get #key() {
    return `${this.isNew ? "new" : "case"}/${this.stored.name}`;
  }

  isCurrent(version) {
    return version === this.version && !this.#waiting.length;
  }

  // Changes with the same `source` replace each other, and are undone as one.
  change(change, source = crypto.randomUUID()) {
    if (this.#waiting.length > 1 && this.#waiting.at(-1).source === source) this.#waiting.pop();
    this.#waiting.push({ change, source });
    this.announce("pending", source);
    return this.flush();
  }

  // Settles once nothing is waiting, or the server cannot be reached.
  flush() {
    this.#sending ??= this.#sendWaiting().finally(() => (this.#sending = null));
    return this.#sending;
  }

  get isWaiting() {
    return this.#waiting.length > 0;
  }

  async #sendWaiting() {
    while (this.#waiting.length) {
      const next = this.#waiting[0];
      const from = this.#anchor.source === next.source ? this.#anchor.text : this.text;
      let answer;
      try {
        answer = await ask("edit", { ...this.asked, text: from, change: next.change });
      } catch (error) {
        complain(error);
        if (error.isOffline) return;
      }
      if (this.#waiting[0] !== next) continue;
      this.#waiting.shift();
      if (answer) this.#become(answer.text, next.source);
      else this.announce("changed");
    }
  }

  setText(text, source = crypto.randomUUID()) {
    this.#waiting = [];
    this.#become(text, source);
  }

  #become(text, source) {
    if (this.#anchor.source !== source) {
      this.#anchor = { source, text: this.text };
      this.past = [...this.past.slice(-MOST_UNDONE), { text: this.text }];
    }
    this.text = text;
    this.future = [];
    this.announce("changed", source);
  }

  async step(isBack) {
    await this.flush();
    const [from, to] = isBack ? [this.past, this.future] : [this.future, this.past];
    if (!from.length || this.isWaiting) return;
    const { text, stored } = from.pop();
    to.push({ text: this.text, stored: stored && this.stored });
    this.text = text;
    this.stored = stored ?? this.stored;
    this.#anchor = {};
    this.announce("changed");
  }

  // Undoing this brings back the old file's digest too, so that saving still meets the conflict.
  load(stored) {
    const [before, wasChanged] = [this.stored, this.isChanged];
    this.setText(stored.text);
    if (before.digest !== stored.digest) this.past.at(-1).stored = before;
    if (!wasChanged) this.past = [];
    this.adopt(stored);
  }

  // The file as it now is on the disk.
  adopt(stored) {
    keep(this.#key, null);
    this.stored = stored;
    this.remember();
  }

  announce(what, source) {
    this.version += 1;
    this.remember();
    this.dispatchEvent(new CustomEvent(what, { detail: source }));
  }

  remember() {
    const { stored, text } = this;
    const { kind, geometry } = Object.fromEntries(new URLSearchParams(location.search));
    const query = this.isNew ? { kind: kind ?? "assessment", geometry } : { name: stored.name };
    const work = { name: stored.name, query, stored, text, waiting: this.#waiting, anchor: this.#anchor };
    this.isKept = keep(this.#key, this.isChanged ? work : null);
    this.dispatchEvent(new Event("remembered"));
  }
}

export const draft = new Draft(setup.stored);

// Runs `work` for the newest version only, with one request at a time.
export function follower(work) {
  let isBusy = false;
  let isWanted = false;
  return async () => {
    isWanted = true;
    if (isBusy) return;
    isBusy = true;
    while (isWanted) {
      isWanted = false;
      await work(draft.version).catch(complain);
    }
    isBusy = false;
  };
}
