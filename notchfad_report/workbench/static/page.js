// What both pages share: the server, the words, notices and dialogs.

export const setup = JSON.parse(document.body.dataset.setup);
export const find = (selector, within = document) => within.querySelector(selector);
export const findAll = (selector, within = document) => [...within.querySelectorAll(selector)];

export function say(key, values = {}) {
  return setup.words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export function address(path, query = {}) {
  return `${path}?${new URLSearchParams({ token: setup.token, lang: setup.lang, ...query })}`;
}

export class Refusal extends Error {
  constructor(message, status) {
    super(message);
    this.status = status;
    // 403 is a server that was started again, and has another token.
    this.isOffline = status === 0 || status === 403;
  }
}

export async function send(action, body, query) {
  let response;
  try {
    response = await fetch(address(`/api/${action}`, query), { method: "POST", body });
  } catch {
    throw new Refusal(say("offline", location), 0);
  }
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({ error: say("offline", location) }));
  throw new Refusal(answer.error, response.status);
}

// An answer that is cut off, as by a reload, is no refusal: the change must be sent again.
export async function ask(action, values) {
  const response = await send(action, JSON.stringify(values));
  return response.json().catch(() => {
    throw new Refusal(say("offline", location), 0);
  });
}

export function element(tag, text, properties = {}) {
  return Object.assign(document.createElement(tag), { textContent: text, ...properties });
}

// There is one notice of each kind at most. `choices` are its buttons, by their words.
export function notify(kind, text, choices = { [say("dismiss")]: () => {} }) {
  const id = `notice-${kind}`;
  if (document.getElementById(id)?.firstChild.textContent === text) return;
  withdraw(kind);
  const notice = element("p", "", { id });
  notice.append(element("span", text));
  for (const [words, act] of Object.entries(choices)) {
    const onclick = () => {
      withdraw(kind);
      act();
    };
    notice.append(element("button", words, { onclick }));
  }
  find("#notices").append(notice);
}

export const withdraw = (kind) => document.getElementById(`notice-${kind}`)?.remove();

export function complain(error) {
  if (error.isOffline) notify("offline", error.message, {});
  else notify("error", error.message);
}

export function onClick(within, selector, act) {
  within.addEventListener("click", (event) => {
    const target = event.target.closest(selector);
    if (target?.matches("a")) event.preventDefault();
    if (target) Promise.resolve(act(target)).catch(complain);
  });
}

onClick(document, "[data-close]", (button) => button.closest("dialog").close());
