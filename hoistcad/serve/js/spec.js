// The spec that the page holds, and its changes. They are made one after the other, each on the last one's text.

const STORED = `spec ${TOKEN}`;
// `given` has each field's text by its place, and `kind` names the form. `clean` is the text as opened or saved.
// `opening` tells the specs apart that were opened in turn, since an example and a file may have one name.
let spec = { name: "", text: "", clean: "", digest: null, opening: 0, kind: "hoist", given: {} };
let openings = 0;
const earlier = [];
let queue = Promise.resolve();
let waiting = 0;

// Runs a step that gives the next spec, and resolves to whether it did. The figures follow once no step is waiting.
function advance(step, { undoable = true } = {}) {
  let taken = false;
  waiting++;
  outdate();
  queue = queue
    .then(step)
    .then((next) => {
      if (undoable && spec.name && (next.text !== spec.text || next.opening !== spec.opening)) earlier.push(spec);
      [spec, taken] = [next, true];
    })
    .catch((error) => notice(error.message))
    .then(() => {
      if (--waiting) return;
      showSpec();
      follow();
    });
  return queue.then(() => taken);
}

async function withFields(next, change = {}) {
  return { ...next, ...(await ask("edit", { name: next.name, text: next.text, ...change })) };
}

function change(place, value) {
  return advance(async () => {
    const sized = Object.fromEntries(Object.entries(shown?.sized ?? {}).flatMap(([own, { exact }]) => (exact ? [[own, exact]] : [])));
    const next = await withFields(spec, { place, value, sized });
    const only = (one, other) => Object.keys(one.given).filter((own) => own !== place && !(own in other.given));
    const [gone, added] = [only(spec, next), only(next, spec)];
    const tables = (places) => [...new Set(places.map((own) => own.replace(/\[.*|(?<=^frozen).*/, "")))].join(", ");
    if (value && gone.length) notice(say("leftOut", { keys: tables(gone) }));
    else if (value && added.length) notice(say("alsoPinned", { keys: added.join(", ") }));
    return next;
  });
}

// The text stays even if the server has ended, so that it can be copied.
function rewrite(text) {
  return advance(() => withFields({ ...spec, text }).catch(() => ({ ...spec, text, given: {} })));
}

function start(opened) {
  return advance(async () => {
    const next = await withFields({ clean: opened.text, ...opened, opening: ++openings });
    startAfresh();
    return next;
  });
}

function takenBack(former) {
  if (former.opening !== spec.opening) startAfresh();
  return former;
}

function undo() {
  return advance(() => takenBack(earlier.pop() ?? spec), { undoable: false });
}

function showSpec() {
  $("name").textContent = spec.given.name ?? nodeAt("name").empty;
  document.title = `${$("name").textContent} · hoistcad`;
  $("file").textContent = spec.name;
  $("unsaved").hidden = spec.text === spec.clean;
  $("undo").disabled = !earlier.length;
  showForm();
  // A reload keeps what is not saved, and reads any other file anew.
  if (spec.text === spec.clean && spec.digest) sessionStorage.setItem(STORED, JSON.stringify({ name: spec.name }));
  else sessionStorage.setItem(STORED, JSON.stringify(spec));
}

async function firstSpec() {
  const stored = JSON.parse(sessionStorage.getItem(STORED));
  if (!stored?.name) return ask("first");
  return "text" in stored ? stored : ask("open", stored).catch(() => ask("first"));
}
