const all = (selector) => [...document.querySelectorAll(selector)];
const rows = all("tbody tr");
const search = document.querySelector("#search");
const points = new Map(all("svg a").map((point) => [point.dataset.id, point]));

for (const button of all("[data-language]")) {
  button.onclick = () => (document.documentElement.lang = button.dataset.language);
  if (navigator.language.startsWith(button.dataset.language)) button.click();
}

function filter() {
  const wanted = all(".filters :checked").map((box) => box.value);
  const words = search.value.toLowerCase();
  for (const row of rows) {
    const matches = row.cells[0].textContent.toLowerCase().includes(words);
    row.hidden = !(matches && wanted.includes(row.dataset.verdict));
    points.get(row.dataset.id)?.toggleAttribute("hidden", row.hidden);
  }
}
for (const control of all(".filters input")) control.oninput = filter;

all("th button").forEach((button, column) => {
  button.onclick = () => {
    const direction = button.parentNode.ariaSort === "ascending" ? -1 : 1;
    for (const heading of all("th")) heading.ariaSort = null;
    button.parentNode.ariaSort = direction > 0 ? "ascending" : "descending";
    const key = (row) => row.cells[column].dataset.sort;
    const byName = (a, b) => a.localeCompare(b, undefined, { numeric: true });
    const byNumber = (a, b) => (a === b ? 0 : Number(a) - Number(b));
    rows.sort((a, b) => direction * (column ? byNumber : byName)(key(a), key(b)));
    document.querySelector("tbody").append(...rows);
  };
});
