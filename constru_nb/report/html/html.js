// Sorting and filtering. The page is complete without this script, which only ever writes text into it.
"use strict";

const FEWEST_ROWS = { withVerdicts: 6, without: 12 };
const collator = new Intl.Collator("es", { numeric: true, sensitivity: "base" });

const fold = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("−", "-").toLowerCase();

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

// Reads "−12 345,6 kN", "1,5×10⁻⁶" and "∞". Names such as "3Ø12" or "1-2" are not numbers.
function numberIn(text) {
  const plain = text.replace(/(\d)\s(?=\d{3}(?!\d))/g, "$1").replace("−", "-");
  if (plain === "∞") return Infinity;
  const found = /^([-+]?\d+(?:,\d+)?)(?:×10([⁻⁰¹²³⁴-⁹]+))?(?=$|[\s%°])/.exec(plain);
  if (!found) return null;
  return Number(`${found[1].replace(",", ".")}e${(found[2] ?? "0").normalize("NFKD").replace("−", "-")}`);
}

// Numbers come before words, and empty cells stay last in both directions.
function sorted(rows, column, sense) {
  const keyed = rows.map((row) => {
    const text = row.cells[column].textContent.trim();
    const number = numberIn(text);
    return { row, text, number, rank: number !== null ? 0 : text && text !== "—" ? 1 : 2 };
  });
  const compare = (a, b) => (a.rank ? collator.compare(a.text, b.text) : (a.number > b.number) - (a.number < b.number));
  return keyed.sort((a, b) => a.rank - b.rank || sense * compare(a, b)).map((each) => each.row);
}

function addSorting(table, rows) {
  const headers = [...table.tHead.rows[0].cells];
  headers.forEach((header, column) => {
    const button = make("button", { type: "button", title: "Ordenar" }, ...header.childNodes);
    header.append(button);
    button.addEventListener("click", () => {
      // A third press brings back the memoria's own order.
      const order = { null: "ascending", ascending: "descending" }[header.getAttribute("aria-sort")];
      headers.forEach((each) => each.removeAttribute("aria-sort"));
      if (order) header.setAttribute("aria-sort", order);
      table.tBodies[0].append(...(order ? sorted(rows, column, order === "ascending" ? 1 : -1) : rows));
    });
  });
}

function addFilter(table, rows, hasVerdicts) {
  const search = make("input", { type: "search", autocomplete: "off" });
  const failures = make("input", { type: "checkbox", autocomplete: "off" });
  const count = make("output", {});
  const texts = rows.map((row) => fold([...row.cells].map((cell) => cell.textContent).join(" ")));
  const update = () => {
    const words = fold(search.value).split(/\s+/);
    rows.forEach((row, index) => {
      const matches = words.every((word) => texts[index].includes(word));
      row.classList.toggle("filtrada", !matches || (failures.checked && !row.querySelector(".falla")));
    });
    count.value = `${rows.filter((row) => !row.classList.contains("filtrada")).length} de ${rows.length} filas`;
  };
  const tools = make("div", { className: "filtro" }, make("label", {}, "Filtrar", search));
  if (hasVerdicts) tools.append(make("label", {}, failures, "Solo lo que no cumple"));
  tools.append(count);
  tools.addEventListener("input", update);
  table.parentElement.before(tools);
  update();
}

for (const table of document.querySelectorAll(".desliza > table:not(.sin-numero)")) {
  const isGrid = table.tHead?.rows.length === 1 && table.tBodies.length === 1;
  if (!isGrid || table.querySelector("[rowspan], [colspan]")) continue;
  const rows = [...table.tBodies[0].rows];
  const hasVerdicts = table.querySelector(".cumple, .falla") !== null;
  if (rows.length < (hasVerdicts ? FEWEST_ROWS.withVerdicts : FEWEST_ROWS.without)) continue;
  addSorting(table, rows);
  addFilter(table, rows, hasVerdicts);
}

// The Tab key stops only at the boxes that have something to scroll.
const watcher = new ResizeObserver((entries) => {
  const wide = entries.map(({ target }) => target.scrollWidth > target.clientWidth + 1);
  entries.forEach(({ target }, index) => (wide[index] ? (target.tabIndex = 0) : target.removeAttribute("tabindex")));
});
document.fonts.ready.then(() => document.querySelectorAll(".desliza, .ecuacion").forEach((box) => watcher.observe(box)));

// On a phone the contents start folded, so that the verdict comes first.
const contents = document.querySelector("#contenido details");
if (contents) {
  const wideScreen = matchMedia("(min-width: 72rem)");
  const fit = () => (contents.open = wideScreen.matches);
  const unfold = () => (contents.open = true);
  fit();
  wideScreen.addEventListener("change", () => matchMedia("print").matches || fit());
  addEventListener("beforeprint", unfold);
  addEventListener("afterprint", fit);
  document.querySelector('.atajos [href="#contenido"]').addEventListener("click", unfold);
}
