// Verifies a report that is chosen, or dropped anywhere on the page.

import { element, find, notify, say, send } from "./page.js";

const dialog = find("#verification");
let latest;

async function verify(file) {
  const content = find(".content", dialog);
  latest = file;
  content.replaceChildren(element("h2", file.name), element("p", say("verifying")));
  if (!dialog.open) dialog.showModal();
  try {
    const answer = await (await send("verify", file, { name: file.name })).json();
    if (file === latest) content.innerHTML = answer.html;
  } catch (error) {
    const fault = element("p", `${say("not_verified")} ${error.message}`, { className: "fault" });
    if (file === latest) content.replaceChildren(element("h2", file.name), fault);
  }
}

find("#to-verify").addEventListener("change", ({ target }) => {
  if (target.files.length) verify(target.files[0]);
  target.value = "";
});

document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  const files = event.dataTransfer.files;
  if (event.defaultPrevented || !files.length) return;
  event.preventDefault();
  if (files.length > 1) notify("error", say("one_file"));
  else if (/\.pdf$/i.test(files[0].name)) verify(files[0]);
  else notify("error", say("drop_on_a_field"));
});
