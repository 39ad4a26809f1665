/** Runs in the browser. Without it the map is a plain table of links, and still complete. */
export const heatMapScript = `
const body = document.querySelector(".heat tbody");
const [find, order, anonymous, shown] = ["find", "order", "anonymous", "shown"].map((id) => document.getElementById(id));
const everyone = [...body.rows];
const plain = (text) => text.normalize("NFD").replace(/\\p{M}/gu, "").toLowerCase();
const linksOf = (row) => [...row.querySelectorAll(anonymous.checked ? "td a" : "a")];
const rowsShown = () => [...body.rows].filter((row) => !row.hidden && linksOf(row).length > 0);

// The whole map is one stop for the Tab key, however large the class.
let stop;
for (const link of body.querySelectorAll("a")) link.tabIndex = -1;
function stopAt(link) {
  if (stop) stop.tabIndex = -1;
  if ((stop = link)) stop.tabIndex = 0;
}

function arrange() {
  const wanted = anonymous.checked ? "" : plain(find.value.trim());
  // In the order of the alphabet, hidden names would be easy to guess.
  if (anonymous.checked && order.selectedIndex === 0) order.selectedIndex = 2;
  const direction = [0, 1, -1][order.selectedIndex];
  document.body.classList.toggle("anonymous", anonymous.checked);
  for (const row of everyone) row.hidden = !plain(row.dataset.find).includes(wanted);
  body.append(...everyone.slice().sort((one, other) => direction * (one.dataset.score - other.dataset.score)));
  shown.textContent = wanted ? everyone.filter((row) => !row.hidden).length + " of " + everyone.length + " shown" : "";
  stopAt(rowsShown().flatMap(linksOf)[0]);
}

body.addEventListener("focusin", ({ target }) => stopAt(target));
body.addEventListener("keydown", (event) => {
  const steps = {
    ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1], PageUp: [-15, 0], PageDown: [15, 0],
    Home: [event.ctrlKey ? -Infinity : 0, -Infinity], End: [event.ctrlKey ? Infinity : 0, Infinity],
  };
  if (!steps[event.key] || event.altKey || event.metaKey) return;
  event.preventDefault();
  const [down, right] = steps[event.key];
  const moved = (list, from, by) => list[Math.max(0, Math.min(list.length - 1, from + by))];
  const [rows, row] = [rowsShown(), event.target.closest("tr")];
  moved(linksOf(moved(rows, rows.indexOf(row), down)), linksOf(row).indexOf(event.target), right).focus();
});

const controls = document.querySelector(".controls");
controls.addEventListener("input", arrange);
controls.hidden = false;
arrange();
`;
