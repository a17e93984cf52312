// The form. Its tables are filled when they are first opened, and its elements stay, so that the focus does.

const FORMS = JSON.parse($("forms").textContent);
const CONCEPT = "gearbox.concept";
const PAUSE = 700; // ms without a keystroke, after which what is typed counts
const fields = new Map(); // by place
const tables = new Map();
let builtFor = null;
let faults = [];
const unentered = new Set(); // the controls that show something else than the spec has

const isUnder = (place, table) => place.startsWith(`${table}.`) || place.startsWith(`${table}[`);
const givenUnder = (table) => Object.keys(spec.given).filter((place) => isUnder(place, table));
const mainKeys = () => FORMS[spec.kind].main.map(([place]) => place);

function showForm() {
  if (builtFor !== spec.kind) buildForm();
  if (!$("text").typing && $("text").value !== spec.text) $("text").value = spec.text;
  for (const table of tables.values()) table.show();
  for (const field of fields.values()) field.show();
}

function buildForm() {
  builtFor = spec.kind;
  fields.clear();
  tables.clear();
  fill($("main-keys"), ...FORMS[spec.kind].main.map(([place, label]) => field(place, { ...nodeAt(place), label })));
  fill($("tables"), ...childrenOf("", FORMS[spec.kind]));
}

function nodeAt(place) {
  const child = (node, name) => node?.children?.find((own) => own.name === name.replace(/\[\d+\]$/, ""));
  return place.split(".").reduce(child, FORMS[spec.kind]);
}

function childrenOf(prefix, { children }) {
  return children.flatMap((node) => {
    const place = prefix + node.name;
    if (mainKeys().includes(place)) return [];
    return node.repeated ? entries(place, node) : node.children ? table(place, node, node.label) : field(place, node);
  });
}

// The gearbox's concept as the form knows it.
function concept() {
  const { concepts } = FORMS[spec.kind];
  return concepts[spec.given[CONCEPT]] ?? concepts[shown?.concept];
}

// A list has as many entries as the spec, the design or the concept has.
function entries(place, node) {
  const list = element("div", { className: "entries" });
  const show = () => {
    const places = [...givenUnder(place), ...Object.keys(shown?.sized ?? {}).filter((own) => isUnder(own, place))];
    const count = Math.max(concept()?.entries[place] ?? 0, ...places.map((own) => parseInt(own.slice(place.length + 1)) || 0));
    for (let n = list.children.length + 1; n <= count; n++) list.append(table(`${place}[${n}]`, node, `${node.label} ${n}`));
    [...list.children].forEach((entry, i) => (entry.hidden = i >= count));
  };
  tables.set(place, { show });
  return list;
}

function table(place, node, title) {
  const count = element("span", { className: "count" });
  const body = element("div", { className: "fields" });
  const fault = element("p", { className: "fault" });
  const summary = element("summary", { title: node.about ?? "" }, element("span", {}, title), count);
  const details = element("details", { id: `table-${place}` }, summary, fault, body);
  const open = () => {
    details.open = true;
    if (!body.children.length) body.append(...childrenOf(`${place}.`, node));
  };
  details.addEventListener("toggle", () => details.open && (open(), showForm()));
  const show = () => {
    const given = givenUnder(place).filter((own) => !mainKeys().includes(own)).length;
    count.textContent = given ? say("given", { count: given }) : "";
    fault.textContent = faultsAt(place);
    details.classList.toggle("faulty", faults.some(({ at }) => !mainKeys().includes(at) && (at === place || isUnder(at, place))));
  };
  tables.set(place, { show, open, control: summary });
  return details;
}

function field(place, node) {
  const id = `key-${place}`;
  const control = node.options ? choice(place, node) : element("input", { spellcheck: false, autocomplete: "off", autocapitalize: "off" });
  const fault = element("p", { className: "fault", id: `fault-${place}` });
  const button = element("button", { id: `pin-${place}` });
  const label = element("label", { htmlFor: id, title: place }, !mainKeys().includes(place) && node.label !== node.name && element("code", { ariaHidden: true }, node.name), node.label);
  const row = element("div", { className: "field" }, label, element("div", { className: "control" }, control, button), fault);
  Object.assign(control, { id, name: place, title: place === CONCEPT ? "" : say("accepted", node) }).setAttribute("aria-describedby", fault.id);
  // While it is typed, a number that still lacks its unit is no fault, and an empty field no decision.
  const isWhole = () => (node.unit ? /[^\d\s.,+-]/ : /[^\s]/).test(control.value);
  watchTyping(control, isWhole, () => control.value.trim() !== (spec.given[place] ?? "") || waiting, () => change(place, control.value));
  button.addEventListener("click", () => {
    change(place, place in spec.given ? "" : shown.sized[place].exact);
    control.focus({ preventScroll: true });
  });
  const show = () => {
    const [given, sized] = [spec.given[place], shown?.sized[place]];
    const empty = sized?.shown ?? (place === CONCEPT ? (concept()?.title ?? "") : node.empty);
    if (node.options) showChoice(control, given, given === undefined ? empty : node.empty);
    else control.placeholder = empty;
    if (!control.typing && !waiting) control.value = given ?? "";
    fault.textContent = faultsAt(place);
    control.setAttribute("aria-invalid", Boolean(fault.textContent));
    row.hidden = given === undefined && Boolean(concept()?.unused.includes(place));
    row.classList.toggle("faulty", Boolean(fault.textContent));
    row.classList.toggle("empty", given === undefined);
    row.classList.toggle("sized", given === undefined && Boolean(sized));
    const releases = given !== undefined && !node.required && !node.options;
    button.hidden = !releases && !(given === undefined && sized?.exact);
    button.className = releases ? "release" : "pin";
    button.tabIndex = releases ? -1 : 0; // by keyboard, the field is emptied
    button.textContent = releases ? "×" : say("pin");
    button.ariaLabel = button.title = releases ? say("release", { key: place }) : say("pinValue", { value: sized?.shown, key: place });
  };
  fields.set(place, { show, control });
  return row;
}

function choice(place, { options }) {
  const titled = place === CONCEPT ? Object.entries(FORMS[spec.kind].concepts).map(([name, { title }]) => [name, title]) : options.map((name) => [name, name]);
  return element("select", {}, new Option("", ""), ...titled.map(([name, title]) => new Option(title, name)));
}

// The first option leaves the key out. What the file spells in another way becomes an option too.
function showChoice(select, given, empty) {
  select.options[0].text = select.name === CONCEPT && given !== undefined ? "–" : empty;
  if (given !== undefined && ![...select.options].some(({ value }) => value === given)) select.append(new Option(given, given));
}

// Commits on Enter, on leaving, and after a pause. Until then, `typing` keeps the server's text out,
// and the result looks out of date. `commit` resolves to whether the spec has taken the text.
function watchTyping(control, isWhole, differs, commit) {
  let timer = 0;
  const mark = (open) => {
    if (open) unentered.add(control);
    else unentered.delete(control);
    document.body.classList.toggle("typing", unentered.size > 0);
  };
  const finish = () => {
    clearTimeout(timer);
    const typed = control.typing;
    control.typing = false;
    mark(false);
    if (typed && differs()) commit();
  };
  // It goes on counting as typed in, so that a trailing space stays.
  const pause = async () => {
    const { value } = control;
    if ((!differs() || (await commit())) && control.value === value) mark(false);
  };
  control.addEventListener("input", () => {
    control.typing = true;
    clearTimeout(timer);
    mark(differs());
    if (isWhole()) timer = setTimeout(pause, PAUSE);
  });
  control.addEventListener("change", finish);
  control.addEventListener("blur", finish);
  control.addEventListener("keydown", ({ key }) => key === "Enter" && control.tagName === "INPUT" && finish());
}

function faultsAt(place) {
  return faults.filter(({ at }) => at === place).map(({ text }) => text.replace(`${place}: `, "")).join("\n");
}

// Gives each fault the place `at` which the form shows it, or "" if it has none, and opens the way there.
function showFaults(found) {
  faults = found.map((fault) => ({ ...fault, at: fault.places.find((place) => place && nodeAt(place)) ?? "" }));
  for (const { at } of faults) reveal(at);
  showForm();
}

function reveal(place) {
  if (mainKeys().includes(place)) return;
  for (const [own, table] of tables) {
    if (own === place || isUnder(place, own)) (table.open ?? table.show)();
  }
}

function showAs(view) {
  const text = view === "text";
  $("text").hidden = !text;
  $("main-keys").hidden = $("other-keys").hidden = text;
  $("as-text").ariaPressed = text;
  $("as-form").ariaPressed = !text;
}

function goTo({ at, line }) {
  reveal(at);
  const control = $("text").hidden && (fields.get(at) ?? tables.get(at))?.control;
  if (control) return control.focus();
  showAs("text");
  const lines = spec.text.split("\n");
  const start = lines.slice(0, Math.max(line - 1, 0)).reduce((sum, own) => sum + own.length + 1, 0);
  $("text").focus();
  $("text").setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  $("text").scrollTop = ($("text").scrollHeight * (line - 4)) / lines.length;
}
