// Shows one concept's alternatives alone, and keeps the plot, the card and the table on the same one.
(() => {
  const section = document.getElementById("alternatives");
  if (!section) return;
  const all = (selector) => [...section.querySelectorAll(selector)];

  const verdict = document.getElementById("verdict");
  let isUsers = false; // until the user chooses, the winner's design is shown

  function select(key) {
    for (const each of all("[data-alternative]")) each.classList.toggle("selected", each.dataset.alternative === key);
    for (const card of all("[data-card]")) card.hidden = card.dataset.card !== key;
  }

  function show(concept) {
    for (const button of all("[data-show]")) button.setAttribute("aria-pressed", button.dataset.show === concept);
    for (const plot of all("[data-plot]")) plot.hidden = plot.dataset.plot !== concept;
    for (const rows of all("tbody")) rows.hidden = concept !== "" && rows.dataset.concept !== concept;
    selectShown();
  }

  function selectShown() {
    const kinds = [...(isUsers ? [" tr.selected"] : []), `[data-concept="${verdict.dataset.winner}"] tr.built`, " tr.built", " tr"];
    const [row] = kinds.flatMap((kind) => all(`tbody:not([hidden])${kind}`));
    select(row.dataset.alternative);
  }

  for (const type of ["click", "focusin"]) {
    section.addEventListener(type, ({ target }) => {
      const key = target.closest("[data-alternative]")?.dataset.alternative;
      if (!key) return;
      isUsers = true;
      select(key);
    });
  }
  for (const button of all("[data-show]")) button.addEventListener("click", () => show(button.dataset.show));
  verdict.addEventListener("winner", selectShown);
  show("");
})();
