// The first page: cases, examples and unsaved work.

import { address, ask, element, find, findAll, onClick } from "./page.js";
import { everythingKept } from "./storage.js";
import "./verify.js";

onClick(document, "[data-example]", async (button) => {
  location.href = address("/case", await ask("example", { name: button.dataset.example }));
});

find("#filter")?.addEventListener("input", ({ target }) => {
  for (const item of findAll("#cases li")) {
    item.hidden = !item.textContent.toLowerCase().includes(target.value.toLowerCase());
  }
});

for (const work of everythingKept()) {
  const item = element("li", "");
  item.append(element("a", work.name, { href: address("/case", work.query) }));
  find("#unsaved ul").append(item);
  find("#unsaved").hidden = false;
}
