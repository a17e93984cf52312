// The buttons and sliders. Each changes the viewer's state, and `show` brings all of them to that state.

const SLOWEST = 1; // 1/min of the motor; the slider's other end is its true speed

function connectControls(viewer, speeds) {
  const atFirst = { ...viewer.state };
  let subject = "all"; // what the camera keeps in the picture, until the user moves it
  let following = true;
  const motorSpeed = () => SLOWEST * (speeds.motor / SLOWEST) ** $("speed").valueAsNumber;
  const change = (changes) => {
    viewer.set(changes);
    show();
  };
  const frame = (what, view) => {
    [subject, following] = [what, true];
    viewer.fit(what, view);
  };
  const onPress = (id, act) => $(id).addEventListener("click", ({ target }) => target.matches("button") && act(target.value));
  const press = (id, value) => {
    for (const button of $(id).children) button.setAttribute("aria-pressed", button.value === value);
  };
  let cut = ""; // the section's pressed button

  // The side that faces the eye is taken away; a plane seen on edge is turned to the eye first.
  function cutAlong(value) {
    cut = value;
    if (!value) return change({ section: null });
    if (value === "shafts") return change({ section: viewer.opening() });
    const section = viewer.shaftSection(value);
    const k = "xyz".indexOf(section.axis);
    if (Math.abs(viewer.camera.direction[k]) < 0.1) frame(subject, "iso");
    change({ section: { ...section, flip: viewer.camera.direction[k] < 0 } });
  }

  // A second press goes from the whole stage to its teeth, and back.
  function showStage(number) {
    const { section, direction, whole, teeth } = viewer.stage(number);
    cut = section.axis;
    change({ section, explosion: 0 });
    frame(subject === whole ? teeth : whole, direction);
  }

  function showScale() {
    const { scaleTop, state } = viewer;
    if (!$("field")) return;
    $("field").hidden = scaleTop === null;
    $("field").value = state.field ?? "";
    const limit = (_, share) => written(share * scaleTop, { maximumSignificantDigits: 3 });
    for (const band of $("legend").querySelectorAll("[data-band]")) {
      band.textContent = band.dataset.band.replace(/\{([\d.]+)\}/g, limit);
    }
  }

  function show() {
    const { section, housing, colours, explosion, speed } = viewer.state;
    press("housing", housing);
    press("colours", colours);
    press("section", cut);
    for (const list of $("legend").querySelectorAll("ul")) list.hidden = list.dataset.colours !== colours;
    showScale();
    $("offset").disabled = $("flip").disabled = !section;
    $("offset-value").value = "";
    if (section) {
      const k = "xyz".indexOf(section.axis);
      const { min, max } = viewer.bounds("all");
      Object.assign($("offset"), { min: min[k], max: max[k], value: section.offset });
      $("offset-value").value = `${section.axis.toUpperCase()} = ${written(section.offset, { maximumFractionDigits: 1 })} mm`;
    }
    $("explosion").value = explosion;
    $("explosion-value").value = explosion ? `${Math.round(100 * explosion)} %` : "";
    $("run").setAttribute("aria-pressed", speed !== 0);
    const shown = { motor: motorSpeed(), drum: motorSpeed() / speeds.ratio };
    const fill = (_, name) => written(shown[name], { maximumSignificantDigits: 3 });
    $("speed-value").value = $("speed-value").dataset.text.replace(/\{(\w+)\}/g, fill);
  }

  onPress("views", (view) => {
    frame(subject, view);
    if (cut === "shafts") cutAlong(cut);
  });
  if ($("stages")) onPress("stages", (number) => showStage(Number(number)));
  onPress("zoom", (what) => frame(what));
  onPress("housing", (housing) => change({ housing }));
  onPress("colours", (colours) => {
    $("legend").open = true;
    change({ colours });
    if (viewer.state.field) frame(viewer.scaleTop === null ? "all" : viewer.state.field);
  });
  $("field")?.addEventListener("change", ({ target }) => {
    change({ field: target.value || null });
    frame(target.value || "all");
  });
  onPress("section", cutAlong);
  onPress("flip", () => change({ section: { ...viewer.state.section, flip: !viewer.state.section.flip } }));
  onPress("run", () => change({ speed: viewer.state.speed ? 0 : motorSpeed() / 60 }));
  onPress("reset", () => {
    cut = "";
    change(atFirst);
    showPosition(null);
    frame("all", "iso");
  });
  $("offset").addEventListener("input", () => {
    cut = viewer.state.section.axis;
    change({ section: { ...viewer.state.section, offset: Math.round($("offset").valueAsNumber) } });
  });
  $("explosion").addEventListener("input", () => {
    change({ explosion: $("explosion").valueAsNumber });
    if (following) viewer.fit(subject);
  });
  $("speed").addEventListener("input", () => change({ speed: viewer.state.speed && motorSpeed() / 60 }));
  viewer.on("camera", () => (following = false));
  new ResizeObserver(() => following && viewer.fit(subject)).observe(viewer.canvas);
  $("details").addEventListener("click", ({ target }) => target.matches(".zoom") && frame(viewer.state.selection));
  $("controls").disabled = false;
  show();
}
