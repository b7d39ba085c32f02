// The pages read without this script; it adds the ledger's filter, the code switch and the reader's place in the contents.
const wide = matchMedia("(min-width: 64em)");
const contents = document.getElementById("contents");
contents.open = wide.matches;
wide.addEventListener("change", () => contents.open = wide.matches);

const entries = [...contents.querySelectorAll("a")];
function markPlace() {
  const current = entries.findLast(entry => document.getElementById(decodeURIComponent(entry.hash.slice(1)))?.getBoundingClientRect().top < innerHeight / 3);
  entries.forEach(entry => entry.classList.toggle("current", entry === current));
}
addEventListener("scroll", markPlace, { passive: true });

const filter = document.getElementById("filter");
if (filter) {
  const rows = [...document.querySelectorAll(".ledger tbody")].map(row => ({ row, text: row.textContent.toLowerCase().replace(/\s+/g, " ") }));
  const { paper, verdict, text } = filter.elements;

  function apply() {
    // "Table 4" is one term, or it would find every row that holds a 4.
    const terms = text.value.toLowerCase().replace(/\s+/g, " ").match(/(table|figure) \d+ ?|\S+/g)?.map(term => term.replace(/^(\w+ \d+)$/, "$1 ")) ?? [];
    for (const { row, text } of rows) {
      row.hidden = !(["", row.dataset.paper].includes(paper.value) && ["", row.dataset.verdict].includes(verdict.value) && terms.every(term => text.includes(term)));
    }
    document.getElementById("shown").value = `${rows.filter(({ row }) => !row.hidden).length} of ${rows.length} results.`;
  }

  filter.addEventListener("input", apply);
  filter.addEventListener("submit", event => event.preventDefault());
  for (const count of document.querySelectorAll(".counts a")) {
    count.addEventListener("click", () => {
      [paper.value, verdict.value, text.value] = [count.dataset.paper, count.dataset.verdict, ""];
      apply();
    });
  }
  apply();
}
