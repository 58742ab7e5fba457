// Brings part of the page up to date in place, so that focus, caret and scroll stay as they are.

export function morph(target, html, typingIn) {
  const wanted = document.createElement("template");
  wanted.innerHTML = html;
  morphChildren(target, wanted.content, typingIn);
}

const identity = (node) => `${node.nodeName}#${node.id ?? ""}`;

function morphChildren(target, wanted, typingIn) {
  const spare = Map.groupBy(target.childNodes, identity);
  const pairs = [...wanted.childNodes].map((node) => [node, spare.get(identity(node))?.shift()]);
  for (const node of [...spare.values()].flat()) node.remove();
  let previous = null;
  for (const [node, old] of pairs) {
    const place = previous ? previous.nextSibling : target.firstChild;
    if (old?.contains(document.activeElement)) {
      // Moving it would lose the focus, so what stands before it gives way.
      while ((previous ? previous.nextSibling : target.firstChild) !== old) old.previousSibling.remove();
    } else if (old !== place) target.insertBefore(old ?? node, place);
    if (old) morphNode(old, node, typingIn);
    previous = old ?? node;
  }
}

function morphNode(old, node, typingIn) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.data !== node.data) old.data = node.data;
    return;
  }
  const value = node.value;
  for (const name of new Set([...old.getAttributeNames(), ...node.getAttributeNames()])) {
    const wanted = node.getAttribute(name);
    if (name === "open" || old.getAttribute(name) === wanted) continue;
    if (wanted === null) old.removeAttribute(name);
    else old.setAttribute(name, wanted);
  }
  const chosen = node.selectedIndex;
  morphChildren(old, node, typingIn);
  if (old.matches("select")) old.selectedIndex = chosen;
  else if (old !== typingIn && old.matches("textarea, input:not([type])") && old.value !== value) old.value = value;
}
