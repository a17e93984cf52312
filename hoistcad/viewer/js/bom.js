// The bill of materials and the card of one position. Both work without the 3D model.

const $ = (id) => document.getElementById(id);
const LIST = $("bom").querySelector(".rows");
const cardOf = (position) => $(`position-${position}`).content;
const shownRows = () => [...LIST.querySelectorAll(".row:not([hidden])")];

// In the order of their positions, each with its checks, the tightest first.
const PARTS = [...LIST.querySelectorAll(".row")].map((row) => {
  const checks = [...cardOf(row.dataset.position).querySelectorAll(".proofs li")].map((item) => ({
    text: plain(`${item.firstElementChild.textContent} ${item.title} ${item.querySelector(".source").textContent}`),
    title: item.firstElementChild.textContent,
    result: item.children[1].textContent,
  }));
  const text = plain(`${row.querySelector(".number").textContent} ${row.querySelector(".what").textContent}`);
  return { row, text, checks, group: row.parentElement, utilisation: Number(row.querySelector(".share")?.dataset.utilisation ?? -1) };
});

// Gives each element that states a utilisation its colour and its length.
function tint(root) {
  for (const element of root.querySelectorAll("[data-utilisation]")) {
    const share = element.dataset.utilisation === "" ? null : Number(element.dataset.utilisation);
    element.style.setProperty("--tint", HoistViewer.utilisationColour(share));
    element.style.setProperty("--share", Math.min(share, 1));
  }
}

// The list is one stop for the Tab key, so that the card is the next.
function makeTabStop(stop) {
  for (const { row } of PARTS) row.tabIndex = row === stop ? 0 : -1;
}

function showPosition(position) {
  const card = $("details");
  const hadFocus = card.contains(document.activeElement);
  card.hidden = $("chosen").hidden = position === null;
  card.lastElementChild.replaceChildren(position === null ? "" : cardOf(position).cloneNode(true));
  card.scrollTop = 0;
  $("chosen").firstElementChild.textContent = card.querySelector("h2")?.textContent;
  tint(card);
  for (const { row } of PARTS) {
    const chosen = Number(row.dataset.position) === position;
    row.setAttribute("aria-current", chosen);
    if (!chosen || row.hidden) continue;
    makeTabStop(row);
    // Only the list scrolls: on a phone, the page must stay with the picture.
    const top = row.getBoundingClientRect().top - LIST.getBoundingClientRect().top;
    if (top < 30 || top > LIST.clientHeight - row.offsetHeight) LIST.scrollTop += top - LIST.clientHeight / 3;
  }
  if (hadFocus) (position === null ? (shownRows().find((row) => !row.tabIndex) ?? $("search")) : $("close")).focus({ preventScroll: true });
}

// Puts the rows that the search finds under their headings, in the chosen order.
function arrangeList() {
  const ranked = $("order").querySelector("[aria-pressed=true]").value === "utilisation";
  const found = findParts(PARTS, $("search").value);
  for (const part of ranked ? PARTS.toSorted((a, b) => b.utilisation - a.utilisation) : PARTS) {
    const check = found.get(part);
    const isRanked = ranked && part.utilisation >= 0;
    (check ? $("by-check") : isRanked ? $("ranked") : ranked ? $("unranked") : part.group).append(part.row);
    part.row.hidden = !found.has(part);
    part.row.querySelector(".why").textContent = check ? `${check.title} · ${check.result}` : isRanked ? part.checks[0].title : "";
  }
  for (const section of LIST.querySelectorAll("section")) section.hidden = !section.querySelector(".row:not([hidden])");
  $("ranking").hidden = !ranked;
  $("found").value = found.size < PARTS.length ? `${found.size} / ${PARTS.length}` : found.size;
  $("nothing").hidden = found.size > 0;
  LIST.scrollTop = 0;
  makeTabStop(shownRows()[0]);
}

function stepThroughList(event) {
  const rows = shownRows();
  const at = rows.indexOf(event.target); // the search field is before the first
  const ends = at < 0 ? {} : { Home: rows[0], End: rows.at(-1), ArrowUp: rows[at - 1] ?? $("search") };
  const next = { ArrowDown: rows[at + 1] ?? rows[at], ...ends }[event.key];
  if (!next) return;
  event.preventDefault();
  next.focus();
}

function connectList() {
  $("search").addEventListener("input", arrangeList);
  for (const button of $("order").children) {
    button.setAttribute("aria-pressed", !button.previousElementSibling);
    button.addEventListener("click", () => {
      for (const other of $("order").children) other.setAttribute("aria-pressed", other === button);
      arrangeList();
    });
  }
  for (const element of [$("search"), LIST]) element.addEventListener("keydown", stepThroughList);
  LIST.addEventListener("focusin", ({ target }) => target.matches(".row") && makeTabStop(target));
  arrangeList();
}
