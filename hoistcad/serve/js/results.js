// The verdict and the figures. What differs from the design before, or from the kept one, is marked.

const MOST_DIFFERENCES = 6;
let shown = null; // the figures of the last design
let before = null;
let kept = null; // { spec, figures }

// `state` is one of busy, holds, fails, none and faulty. Only with holds and fails do the figures belong to the spec.
function showVerdict(state, words, scope, ...reasons) {
  document.body.dataset.state = state;
  $("words").textContent = words;
  $("scope").textContent = scope;
  fill($("reasons"), ...reasons);
  const current = state === "holds" || state === "fails";
  document.body.classList.toggle("stale", !current);
  $("keep").disabled = !current;
}

const staleness = () => (shown ? say("outOfDate") : "");

function showOutcome({ state, words, reason, failed, unlisted }, scope) {
  const more = unlisted && element("p", {}, say("more", { count: unlisted }));
  const why = reason && element("p", {}, sentence(reason));
  const list = failed.length && element("ul", { className: "checks" }, ...failed.map((own) => checkRow(own)));
  if (state === "none") showVerdict(state, words, staleness(), why);
  else showVerdict(state, words, reason ? "" : scope, why, list, more);
}

function showFaultList() {
  const row = (fault) => element("li", {}, element("button", { className: "link", onclick: () => goTo(fault) }, fault.line ? `${say("line", fault)}: ` : "", fault.text));
  const words = faults.length === 1 ? say("oneFault") : say("faults", { count: faults.length });
  showVerdict("faulty", words, staleness(), element("ul", { className: "faults" }, ...faults.map(row)));
}

function addReason(...children) {
  return $("reasons").appendChild(element("p", {}, ...children));
}

function takeFigures(figures) {
  if (figures.verdict.state !== "none") [before, shown] = [shown, { ...figures, given: spec.given }];
  showOutcome(figures.verdict, say("calculated"));
  showFigures();
}

// Placing or building the parts has found more than the sizing did. The table of a comparison says so too.
function overrule(verdict, scope) {
  shown.verdict = verdict;
  showOutcome(verdict, scope);
  showFigures();
}

const valueIn = (figures, list, id) => figures?.[list].find((own) => own.id === id)?.value;

// What a figure was, if that is not what it is.
function former(list, { id, value }) {
  const old = valueIn(before, list, id);
  return before && old !== value && element("small", {}, old ? say("was", { value: old }) : say("new"));
}

function showFigures() {
  const totals = (shown?.totals ?? []).map((total) => {
    const old = valueIn(kept?.figures, "totals", total.id);
    const mark = kept ? old && old !== total.value && element("small", {}, say("keptValue", { value: old })) : former("totals", total);
    const value = element("dd", {}, element("b", { id: `figure-${total.id}` }, total.value), mark);
    return element("div", { className: mark ? "changed" : "" }, element("dt", {}, total.label), value);
  });
  fill($("totals"), ...totals);
  fill($("sizes"), ...(!shown ? [] : kept ? comparedRows() : shown.sizes.map(sizeRow)));
  document.body.classList.toggle("comparing", Boolean(kept));
  fill($("tightest"), ...(shown?.tightest ?? []).map((check) => checkRow(check, valueIn(before, "tightest", check.id) && former("tightest", check))));
  fill($("warnings"), ...(shown?.warnings ?? []).map((text) => element("li", {}, text)));
  $("tightest-part").hidden = !shown?.tightest.length;
  $("warnings-part").hidden = !shown?.warnings.length;
  $("kept-actions").hidden = !kept;
}

function sizeRow(size) {
  const mark = former("sizes", size);
  const value = element("td", {}, mark, element("b", { id: `figure-${size.id}` }, size.value));
  return element("tr", { className: mark ? "changed" : "" }, element("th", { scope: "row" }, size.label), value);
}

// First the keys in which the two specs differ, the main ones ahead.
function comparedRows() {
  const labels = Object.fromEntries(FORMS[spec.kind].main);
  const differing = Object.keys({ ...labels, ...kept.figures.given, ...shown.given }).filter((place) => place !== CONCEPT && kept.figures.given[place] !== shown.given[place]);
  const unlisted = differing.length - MOST_DIFFERENCES;
  const rowsOf = (figures) => [
    ...differing.slice(0, MOST_DIFFERENCES).map((place) => ({ id: `given ${place}`, label: place in labels ? say("asked", { label: labels[place] }) : place.replaceAll(".", ".\u200b"), value: figures.given[place] })),
    ...(unlisted > 0 ? [{ id: "unlisted", label: say("more", { count: unlisted }), value: "" }] : []),
    { id: "concept", label: say("concept"), value: figures.concept },
    { id: "verdict", label: say("verdict"), value: say(figures.verdict.state) },
    ...figures.totals,
    ...figures.sizes,
  ];
  const [old, now] = [kept.figures, shown].map((figures) => new Map(rowsOf(figures).map((row) => [row.id, row])));
  const longerFirst = now.size < old.size ? [...old, ...now] : [...now, ...old]; // so that a further stage is in its place
  const rows = [...new Map(longerFirst).values()].map(({ id, label }) => {
    const [was, is] = [old, now].map((own) => own.get(id)?.value ?? "–");
    const cells = [element("th", { scope: "row" }, label), element("td", {}, was), element("td", {}, element("b", {}, is))];
    return element("tr", { className: was === is ? "" : "changed" }, ...cells);
  });
  return [element("tr", {}, element("td"), ...["kept", "now"].map((name) => element("th", { scope: "col" }, say(name)))), ...rows];
}

function checkRow({ id, label, value, share, comparison, hint }, mark) {
  const bar = element("i");
  bar.style.width = `${100 * share}%`;
  return element(
    "li",
    { className: mark ? "changed" : "", title: id },
    element("span", {}, label),
    element("b", {}, value),
    element("span", { className: "bar" }, bar),
    element("small", { className: "comparison" }, comparison),
    mark,
    hint && element("span", { className: "hint" }, hint),
  );
}

function keep() {
  kept = { spec, figures: shown };
  showFigures();
  keepModel();
}

function forget() {
  kept = null;
  showFigures();
  forgetModel();
  $("keep").focus();
}
