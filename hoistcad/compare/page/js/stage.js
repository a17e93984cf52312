// The concepts in 3D. All views share a direction, a scale and a shift from their own centre.
// A view of a stage is turned about Z by its `heading`, so that each looks along its own gears' axes.
// The promise gives the viewers by concept, once all of them stand.
const stage = (async () => {
  const MOTOR_SPEED = 0.75; // turns in a second; slow enough to follow the teeth
  const SCALE_BAR = 110; // CSS pixels at most
  const control = (id) => document.getElementById(id);
  const views = [];
  const AT_FIRST = { view: "iso", focus: "all", housing: "solid", section: "", stage: "" };
  const chosen = { ...AT_FIRST }; // a click on a stage makes both focus and section "stage"
  let framed = true; // until the user moves the camera, it follows the explosion and the window

  for (const data of document.querySelectorAll("#stage script")) {
    const card = data.closest(".card");
    const scene = JSON.parse(data.textContent);
    const viewer = await HoistViewer.create(card.querySelector(".view"), scene);
    if (viewer) views.push({ card, viewer, heading: 0, names: new Map(scene.parts.map((part) => [part.position, part.name])) });
  }
  if (!views.length) return {};

  const pressed = (button) => button.getAttribute("aria-pressed") === "true";
  const setAll = (changes) => views.forEach(({ viewer }) => viewer.set(changes));

  const stageOf = ({ viewer }) => viewer.stage(Number(chosen.stage));
  const turned = (vector, angle) => new THREE.Vector3(...vector).applyAxisAngle(new THREE.Vector3(0, 0, 1), angle).toArray();

  function choose(changes) {
    Object.assign(chosen, changes);
    if (!changes.stage && chosen.focus !== "stage" && chosen.section !== "stage") chosen.stage = "";
    for (const button of document.querySelectorAll("[data-control] button")) {
      button.setAttribute("aria-pressed", button.value === chosen[button.parentElement.dataset.control]);
    }
    if (control("teeth")) control("teeth").disabled = chosen.focus !== "stage";
    for (const one of views) one.card.querySelector(".lacking").hidden = chosen.focus !== "stage" || Boolean(stageOf(one));
  }

  function showScale({ card, viewer }) {
    const perPixel = viewer.camera.span / viewer.canvas.clientHeight;
    const decade = 10 ** Math.floor(Math.log10(SCALE_BAR * perPixel));
    const length = decade * ([5, 2].find((factor) => factor * decade <= SCALE_BAR * perPixel) ?? 1);
    const bar = card.querySelector(".scale");
    bar.textContent = `${length} mm`;
    // As a share of the view's height, which stays true when the page is printed at another size.
    bar.style.width = `${(100 * length) / viewer.camera.span}cqh`;
  }

  // Without a `view`, each keeps its direction.
  function frame(view) {
    const subjects = views.map((one) => (chosen.focus === "stage" ? stageOf(one)?.[pressed(control("teeth")) ? "teeth" : "whole"] : chosen.focus));
    const cameras = views.map(({ viewer }, i) => viewer.framing(subjects[i], view));
    const span = Math.max(...cameras.filter((_, i) => subjects[i]).map((camera) => camera.span));
    views.forEach((one, i) => {
      if (view) one.heading = 0;
      one.centre = cameras[i].target;
      one.viewer.camera = { ...cameras[i], span };
      showScale(one);
    });
    framed = true;
  }

  function follow(leader, { direction, target, span }) {
    const shift = target.map((value, k) => value - leader.centre[k]);
    for (const one of views) {
      const angle = one.heading - leader.heading;
      const own = turned(shift, angle).map((value, k) => value + one.centre[k]);
      if (one !== leader) one.viewer.camera = { direction: turned(direction, angle), target: own, span };
      showScale(one);
    }
    framed = false;
    choose({ view: null });
  }

  // Each concept is cut at the same distance from its own plane.
  function cut() {
    const offset = control("offset").valueAsNumber;
    for (const { viewer, plane } of views) {
      const flip = plane?.flip !== pressed(control("flip"));
      viewer.set({ section: plane && { axis: plane.axis, offset: plane.offset + offset, flip } });
    }
    control("offset-shown").textContent = chosen.section ? `${offset} mm`.replace("-", "−") : "";
  }

  function planeOf(one) {
    if (chosen.section === "stage") return stageOf(one)?.section ?? null;
    if (chosen.section === "shafts") return one.viewer.opening();
    return chosen.section ? one.viewer.shaftSection(chosen.section) : null;
  }

  function chooseSection() {
    const slider = control("offset");
    for (const one of views) one.plane = planeOf(one);
    slider.disabled = control("flip").disabled = !chosen.section;
    control("flip").setAttribute("aria-pressed", false);
    const reach = views.flatMap(({ viewer, plane }) =>
      plane ? Object.values(viewer.bounds("all", 0)).map((corner) => corner["xyz".indexOf(plane.axis)] - plane.offset) : [],
    );
    Object.assign(slider, { min: Math.floor(Math.min(-1, ...reach)), max: Math.ceil(Math.max(1, ...reach)), value: 0 });
    cut();
  }

  function chooseView(view) {
    frame(view);
    if (chosen.section === "shafts") chooseSection(); // another plane may now face the eye
  }

  function chooseStage() {
    choose({ view: null, focus: "stage", section: "stage" });
    setAll({ explosion: (control("explosion").value = 0) });
    for (const one of views) {
      const direction = stageOf(one)?.direction ?? HoistViewer.VIEWS.left;
      one.heading = Math.atan2(direction[1], direction[0]);
      one.viewer.camera = { ...one.viewer.camera, direction };
    }
    frame();
    chooseSection();
  }

  const actions = { view: chooseView, focus: () => frame(), stage: chooseStage, housing: (housing) => setAll({ housing }), section: chooseSection };
  for (const button of document.querySelectorAll("[data-control] button")) {
    const name = button.parentElement.dataset.control;
    button.addEventListener("click", () => {
      choose({ [name]: button.value });
      actions[name](button.value);
    });
  }

  function toggle(id, action) {
    control(id)?.addEventListener("click", () => {
      control(id).setAttribute("aria-pressed", !pressed(control(id)));
      action(pressed(control(id)));
    });
  }
  toggle("flip", cut);
  toggle("teeth", () => frame());
  toggle("enlarge", (on) => control("stage").classList.toggle("large", on));
  toggle("run", (on) => setAll({ speed: on ? MOTOR_SPEED : 0 }));
  control("reset-view").addEventListener("click", () => {
    choose(AT_FIRST);
    for (const id of ["run", "teeth"]) control(id)?.setAttribute("aria-pressed", false);
    setAll({ housing: chosen.housing, explosion: (control("explosion").value = 0), speed: 0, turns: 0 });
    frame(chosen.view);
    chooseSection();
  });
  control("offset").addEventListener("input", cut);
  control("explosion").addEventListener("input", ({ target }) => {
    setAll({ explosion: target.valueAsNumber });
    if (framed) frame();
  });

  // The page scrolls past the views, unless the user has taken hold of them.
  const cards = document.querySelector("#stage .cards");
  let held = false;
  cards.addEventListener("pointerdown", () => (held = true));
  cards.addEventListener("mouseleave", () => (held = false));
  cards.addEventListener("wheel", (event) => held || event.ctrlKey || event.stopPropagation(), { capture: true });

  for (const one of views) {
    one.viewer.canvas.style.touchAction = "pan-y";
    one.viewer.on("camera", (camera) => follow(one, camera));
    one.viewer.on("select", (position) => {
      one.card.querySelector(".picked").textContent = position === null ? "" : `${position} · ${one.names.get(position)}`;
    });
  }
  frame("iso");
  // Made after the viewers' own observers, so it runs when they know their new size.
  new ResizeObserver(() => (framed ? frame() : views.forEach(showScale))).observe(views[0].viewer.canvas);
  document.querySelector("#stage .controls").disabled = false;
  return Object.fromEntries(views.map(({ card, viewer }) => [card.dataset.concept, viewer]));
})();
