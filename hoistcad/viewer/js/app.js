// Starts the page. `window.viewer` is there for the console and the tests.

const NARROW = matchMedia("(max-width: 860px)");
let viewer = null;

function select(position) {
  showPosition(position);
  if (NARROW.matches && position !== null) $(viewer ? "controls" : "details").scrollIntoView();
  if (!viewer) return;
  viewer.set({ selection: position });
  if (position === null) return;
  // Bring the part into the picture if it is outside.
  const here = viewer.camera;
  const there = viewer.framing(position);
  const away = new THREE.Vector3(...there.target).sub(new THREE.Vector3(...here.target));
  const narrowSide = here.span * Math.min(1, viewer.canvas.clientWidth / viewer.canvas.clientHeight);
  if (away.projectOnPlane(new THREE.Vector3(...here.direction)).length() > 0.5 * narrowSide) {
    viewer.camera = { ...there, span: Math.max(here.span, there.span) };
  }
}

tint(document);
connectList();
$("chosen").addEventListener("click", () => $("details").scrollIntoView());
$("close").addEventListener("click", () => select(null));
addEventListener("keydown", ({ key }) => key === "Escape" && select(null));
addEventListener("click", ({ target }) => {
  const position = target.closest("[data-position]")?.dataset.position;
  if (position) select(Number(position));
});

viewer = await HoistViewer.create($("view"), JSON.parse($("scene").textContent));
if (viewer) {
  $("overlays").hidden = false;
  $("legend").open = innerWidth >= 1600; // on a smaller screen it would cover the machine
  viewer.on("select", showPosition);
  viewer.on("draw", () => drawCompass(viewer));
  connectControls(viewer, JSON.parse($("speeds").textContent) ?? { motor: 1, ratio: 1 });
}
window.viewer = viewer;
document.body.dataset.ready = viewer ? "3d" : "lists";
