// The 3D model, which is renewed part by part under a camera that stays, and the kept one beside it.

const MOST_MESHES = 800; // those of a few designs, so that going back needs none
const OLD_COLOUR = "#e4e7eb";
const REDRAW = 250; // ms between two pictures while parts arrive
const meshes = new Map(); // packed, by shape; the last used come last
const HAS_WEBGL = Boolean(document.createElement("canvas").getContext("webgl2"));
const look = { housing: "solid", colours: "material", cut: false };

const painted = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));

// One view. Its `layout` is what it should show, and its `scene` what it does show.
class Machine {
  layout = null;
  scene = null;
  viewer = null;
  unfitted = true; // until the first model is whole, or the user moves the camera
  #container;
  #drawing = null;
  #due = false;

  constructor(container) {
    this.#container = container;
  }

  get lacking() {
    return this.layout?.parts.filter(({ shape }) => !meshes.has(shape)) ?? [];
  }

  // Resolves when all that has arrived is shown.
  renew() {
    this.#due = true;
    return (this.#drawing ??= this.#drawWhileDue());
  }

  async #drawWhileDue() {
    try {
      while (this.#due) {
        this.#due = false;
        await this.#draw();
      }
    } finally {
      this.#drawing = null;
    }
  }

  async #draw() {
    const [scene, whole, began] = [this.#compose(), !this.lacking.length, performance.now()];
    if (!scene?.parts.length) return;
    await (this.viewer ? this.viewer.show(scene) : this.#create(scene));
    this.scene = scene;
    if (this.unfitted) this.viewer?.fit("all");
    this.unfitted &&= !whole;
    this.dress();
    if (whole) return;
    // Where drawing is slow, it must leave the processor to the parts.
    await painted();
    const rest = performance.now() + Math.max(REDRAW, 3 * (performance.now() - began));
    while (performance.now() < rest && this.lacking.length) await new Promise((done) => setTimeout(done, 30));
  }

  // The parts that have their meshes. Until the others come, their forerunners stand in, pale.
  #compose() {
    if (!this.layout) return null;
    const awaited = new Set(this.lacking.filter(({ lost }) => !lost).map(({ name }) => name));
    const ready = this.layout.parts.filter(({ shape }) => meshes.has(shape)).map((part) => ({ ...part, mesh: meshes.get(part.shape) }));
    const shapes = new Set(ready.map(({ shape, name }) => shape + name));
    const old = (this.scene?.parts ?? []).filter(({ shape, name }) => awaited.has(name) && !shapes.has(shape + name));
    const piecesOf = ({ pieces }, part, position) => pieces.filter((own) => own.position === part.position).map((own) => ({ ...own, position }));
    return {
      section: this.layout.section,
      parts: [...ready, ...old.map((part, i) => ({ ...part, position: -1 - i, colour: OLD_COLOUR, utilisation: null }))],
      pieces: [...ready.flatMap((part) => piecesOf(this.layout, part, part.position)), ...old.flatMap((part, i) => piecesOf(this.scene, part, -1 - i))],
    };
  }

  async #create(scene) {
    this.viewer = await HoistViewer.create(this.#container, scene);
    this.viewer?.on("select", (position) => showPicked(this.scene.parts.find((part) => part.position === position)));
    this.viewer?.on("camera", (camera) => {
      this.unfitted = false;
      aim(camera);
    });
  }

  dress() {
    const { cut, ...state } = look;
    this.viewer?.set({ ...state, section: cut ? this.viewer.opening() : null });
  }
}

const machine = new Machine($("view"));
const keptMachine = Object.assign(new Machine($("kept-view")), { unfitted: false });

// `state` is one of old, making and whole.
function showMaking(state, words = "") {
  $("figure").dataset.model = state;
  $("making").textContent = words;
  $("making").hidden = !HAS_WEBGL || !words || (state === "old" && !machine.scene);
}

function takeLayout(layout) {
  machine.layout = layout;
  for (const { shape } of [...(keptMachine.layout?.parts ?? []), ...layout.parts]) {
    const mesh = meshes.get(shape);
    if (meshes.delete(shape)) meshes.set(shape, mesh);
  }
  for (const shape of [...meshes.keys()].slice(0, -MOST_MESHES)) meshes.delete(shape);
  if (kept && !keptMachine.layout && kept.spec.text === spec.text) keptMachine.layout = layout;
  machine.viewer?.set({ selection: null });
  showPicked();
  return renewModel();
}

async function renewModel() {
  const { layout, lacking } = machine;
  const total = layout.parts.length;
  if (lacking.length) showMaking("making", say("making", { done: total - lacking.length, total }));
  await machine.renew();
  if (keptMachine.layout === layout) await renewKept();
}

// A design that is kept before its parts are placed gets them when they are.
function keepModel() {
  if (!HAS_WEBGL) return;
  keptMachine.layout = $("figure").dataset.model === "old" ? null : machine.layout;
  keptMachine.scene = null;
  const first = $("kept-figure").hidden;
  $("kept-figure").hidden = $("now").hidden = false;
  $("kept-view").style.visibility = "hidden";
  painted().then(renewKept).then(() => first && frame("all")); // once the views have their new widths
}

async function renewKept() {
  await keptMachine.renew();
  $("kept-view").style.visibility = keptMachine.scene ? "" : "hidden";
  if (machine.viewer) aim(machine.viewer.camera);
}

function forgetModel() {
  keptMachine.layout = null;
  $("kept-figure").hidden = $("now").hidden = true;
  painted().then(() => frame("all"));
}

const viewers = () => [machine, ...(keptMachine.layout ? [keptMachine] : [])].flatMap(({ viewer }) => viewer ?? []);

// Both models have one camera, and so one scale.
function aim(camera) {
  for (const viewer of viewers()) viewer.camera = camera;
}

function frame(what, view) {
  const [widest] = viewers().map((viewer) => viewer.framing(what, view)).sort((one, other) => other.span - one.span);
  if (widest) aim(widest);
  dress();
}

function dress(changes = {}) {
  Object.assign(look, changes);
  machine.dress();
  keptMachine.dress();
  $("legend").hidden = look.colours !== "utilisation";
}

function showPicked(part) {
  $("picked").hidden = !part;
  $("picked").textContent = part ? part.name + (part.utilisation === null ? "" : ` · ${Math.round(100 * part.utilisation)} %`) : "";
}

function connectTools() {
  $("tools").hidden = !HAS_WEBGL;
  if (!HAS_WEBGL) HoistViewer.create($("view")); // which says so
  const toggle = (id, changes) =>
    $(id).addEventListener("click", () => {
      const on = $(id).ariaPressed !== "true";
      $(id).ariaPressed = on;
      dress(changes(on));
    });
  toggle("ghost", (on) => ({ housing: on ? "ghost" : "solid" }));
  toggle("section", (on) => ({ cut: on }));
  toggle("utilisation", (on) => ({ colours: on ? "utilisation" : "material" }));
  $("direction").addEventListener("change", () => frame("all", $("direction").value));
  $("fit").addEventListener("click", () => frame("all", $("direction").value));
  $("zoom").addEventListener("click", () => frame("gearbox"));
  const key = (share, words) => {
    const swatch = element("i");
    swatch.style.background = HoistViewer.utilisationColour(share);
    return element("li", {}, swatch, words);
  };
  const bands = HoistViewer.UTILISATION.map(({ upTo }) => key(upTo, upTo > 1 ? say("over") : say("upTo", { percent: 100 * upTo })));
  fill($("legend"), ...bands.reverse(), key(null, say("unchecked")));
}
