// HoistViewer: one machine in 3D. It draws only when something has changed. Lengths are in mm.
//
//   const viewer = await HoistViewer.create(container, scene);
//
// `scene` comes from scene.py, and the page gives `container` its size. Without WebGL the container shows
// a message, and the result is null.
//
//   viewer.set({ ... })     changes any of these; viewer.state holds them:
//     section     null, or { axis: "x" | "y" | "z", offset, flip }; the side above `offset` goes, or with `flip` the other
//     explosion   0 to 1
//     housing     "solid" | "ghost" | "hidden"
//     colours     "material" | "utilisation", and with finite elements "stress" | "deformation"
//     field       the key of the one study to show in those two, or null for all
//     selection   a position of the BOM, or null
//     speed       turns of the motor in a second; 0 stands still
//     turns       of the motor so far
//   await viewer.show(scene)         another machine, without fields, under the same camera; a `mesh` that stays is not unpacked again
//   viewer.shaftSection(axis?)       the section through the shafts, by default along the best axis
//   viewer.opening()                 the best of those sections that the camera can look into
//   viewer.stage(number)             null, or a stage's gears in mesh: { section, direction, whole, teeth }; the last two are regions
//   viewer.bounds(what?, explosion?) { min: [x, y, z], max }; `what` is "all", a group such as "gearbox", a position, a field or a region
//
//   viewer.camera                    to get or set: { direction (to the eye), target, span (the picture's height) }.
//                                    Containers of one height with one span have one scale.
//   viewer.framing(what?, view?)     the camera that just shows it; `view` is a key of HoistViewer.VIEWS or a direction
//   viewer.fit(what?, view?)         sets that camera
//
//   viewer.on("camera", (camera) => ...)     the user has moved it; setting it tells nobody, so viewers can be linked
//   viewer.on("select", (position) => ...)   the user has clicked a part, or beside all (null)
//   viewer.on("draw", () => ...)
//   viewer.pick(x, y)                the position seen at these CSS pixels of the canvas, or null
//   viewer.draw()                    finishes the picture now; viewer.frames counts the pictures
//   viewer.scaleTop                  where the colour scale ends, in N/mm² or µm; null if none is shown
//   HoistViewer.utilisationColour(u), .UTILISATION    for legends

const SLOW_FRAME = 45; // ms; a machine that takes longer gets drafts while things move
const AT_REST = 250; // ms after which a draft is finished
const EDGE_ON = 0.2; // a plane whose normal has less than this towards the eye shows nothing
const CLICK = 5; // CSS pixels that a pointer may move in a click

class Viewer {
  static VIEWS = VIEWS;
  static UTILISATION = UTILISATION;
  static utilisationColour = utilisationColour;

  state = { section: null, explosion: 0, housing: "solid", colours: "material", field: null, selection: null, speed: 0, turns: 0 };
  frames = 0;
  #listeners = { camera: [], select: [], draw: [] };
  #stale = { model: true, picture: true };
  #planes; #stages; #model; #painter; #orbit;
  #request = 0;
  #finish = 0;
  #lastFrame = -Infinity;
  #slowFrames = 0;
  #isDraft = false;
  #turnedAt = 0;

  static async create(container, scene) {
    container.classList.add("hoist-view");
    let painter;
    try {
      painter = new Painter();
    } catch {
      container.append(Object.assign(document.createElement("p"), { className: "no-webgl", textContent: NO_WEBGL }));
      return null;
    }
    const unpacked = (entries = []) => Promise.all(entries.map(({ mesh }) => unpack(mesh)));
    return new Viewer(container, scene, new Model(scene, await unpacked(scene.parts), await unpacked(scene.fields)), painter);
  }

  constructor(container, scene, model, painter) {
    this.#planes = scene.section;
    this.#stages = scene.stages ?? [];
    this.#model = model;
    this.#painter = painter;
    const canvas = (this.canvas = painter.canvas);
    container.prepend(canvas);
    const { min, max } = this.bounds("all", 1);
    this.#orbit = new Orbit(canvas, Math.hypot(...max.map((high, k) => high - min[k])), () => {
      this.#invalidate();
      this.#tell("camera", this.camera);
    });
    const resize = () => {
      this.#orbit.resize(canvas.clientWidth, canvas.clientHeight);
      this.#invalidate();
    };
    resize();
    new ResizeObserver(resize).observe(canvas);
    canvas.addEventListener("webglcontextrestored", resize);
    this.#watchClicks();
    this.fit("all", "iso");
  }

  async show(scene) {
    const spare = new Set(this.#model.parts.map(({ mesh }) => mesh));
    const meshes = await Promise.all(scene.parts.map(({ mesh }) => [...spare].find((own) => own.packed === mesh && spare.delete(own)) ?? unpack(mesh)));
    this.#model.dispose();
    [this.#model, this.#planes, this.#stages] = [new Model(scene, meshes, []), scene.section, scene.stages ?? []];
    const { min, max } = this.bounds("all", 1);
    this.#orbit.reach(Math.hypot(...max.map((high, k) => high - min[k])));
    this.set({});
  }

  set(changes) {
    if (changes.speed && !this.state.speed) this.#turnedAt = performance.now();
    Object.assign(this.state, changes);
    this.#stale.model = true;
    this.#invalidate();
  }

  get camera() {
    return this.#orbit.get();
  }

  set camera(camera) {
    this.#orbit.set(camera);
    this.#invalidate();
  }

  get scaleTop() {
    return FIELD_MODES.includes(this.state.colours) ? scaleTop(this.#model.fields, this.state) : null;
  }

  on(event, listener) {
    this.#listeners[event].push(listener);
  }

  bounds(what = "all", explosion = this.state.explosion) {
    const box = this.#model.extent(what, this.state.turns, explosion);
    return { min: box.min.toArray(), max: box.max.toArray() };
  }

  framing(what = "all", view = this.camera.direction) {
    const extent = (frame) => this.#model.extent(what, this.state.turns, this.state.explosion, frame);
    return this.#orbit.framing(extent, VIEWS[view] ?? view);
  }

  fit(what, view) {
    this.camera = this.framing(what, view);
  }

  shaftSection(axis = this.#planes.axis) {
    const k = "xyz".indexOf(axis);
    const { min, max } = this.bounds("gearbox", 0);
    return { axis, offset: this.#planes.offsets[axis] ?? (min[k] + max[k]) / 2, flip: VIEWS.iso[k] < 0 };
  }

  opening() {
    const towards = (axis) => this.camera.direction["xyz".indexOf(axis)];
    const axis = this.#planes.ranking.find((axis) => Math.abs(towards(axis)) > EDGE_ON);
    return { ...this.shaftSection(axis), flip: towards(axis) < 0 };
  }

  stage(number) {
    const found = this.#stages.find((stage) => stage.number === number);
    if (!found) return null;
    const { axis, offset, whole, teeth } = found;
    const direction = { x: VIEWS.left, y: VIEWS.front, z: VIEWS.top }[axis];
    return { section: { axis, offset, flip: axis !== "z" }, direction, whole, teeth };
  }

  pick(x, y) {
    this.draw(this.#isDraft);
    return this.#model.pieceTagged(this.#painter.tagAt(x, y))?.position ?? null;
  }

  draw(draft = false) {
    if (!this.#stale.picture && (draft || !this.#isDraft)) return;
    this.#isDraft = draft;
    if (this.#stale.model) this.#model.arrange(this.state);
    this.#stale = { model: false, picture: false };
    this.#painter.paint(this.#model, this.#orbit.camera, this.state, draft);
    this.frames++;
    this.#tell("draw");
  }

  #tell(event, value) {
    for (const listener of this.#listeners[event]) listener(value);
  }

  #invalidate() {
    this.#stale.picture = true;
    this.#request ||= requestAnimationFrame(() => this.#frame());
  }

  #frame() {
    const now = performance.now();
    if (this.state.speed) {
      this.state.turns += (this.state.speed * (now - this.#turnedAt)) / 1000;
      this.#turnedAt = now;
      this.#stale = { model: true, picture: true };
    }
    const draft = this.#slowFrames >= 3 && (this.state.speed !== 0 || now - this.#lastFrame < AT_REST);
    this.draw(draft);
    clearTimeout(this.#finish);
    // The next frame begins only when this one is on the screen, which tells how long it took.
    this.#request = requestAnimationFrame(() => {
      this.#lastFrame = performance.now();
      if (!draft) this.#slowFrames = this.#lastFrame - now > SLOW_FRAME ? this.#slowFrames + 1 : 0;
      this.#request = 0;
      if (this.state.speed || this.#stale.picture) this.#frame();
      else if (draft) this.#finish = setTimeout(() => this.#invalidate(), AT_REST);
    });
  }

  #watchClicks() {
    let down = null;
    const moved = (event) => Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > CLICK;
    this.canvas.addEventListener("pointerdown", (event) => (down = event.isPrimary && !event.button ? event : null));
    this.canvas.addEventListener("pointermove", (event) => down && moved(event) && (down = null));
    this.canvas.addEventListener("pointerup", (event) => {
      if (!down) return;
      down = null;
      const { left, top } = this.canvas.getBoundingClientRect();
      this.set({ selection: this.pick(event.clientX - left, event.clientY - top) });
      this.#tell("select", this.state.selection);
    });
  }
}
