// An orthographic camera that mouse and fingers move, as a plain record: { direction, target, span }.

// From the machine to the eye. The top view leans a little, so that X runs to the right.
const VIEWS = {
  iso: [-0.8, -1, 0.85],
  front: [0, -1, 0],
  back: [0, 1, 0],
  left: [-1, 0, 0],
  right: [1, 0, 0],
  top: [0, -1e-4, 1],
};
const MARGIN = 1.16;

class Orbit {
  camera = new THREE.OrthographicCamera(-0.5, 0.5, 0.5, -0.5);
  #controls;
  #reach;
  #setting = false;

  // `size` is the diagonal of all that may be shown.
  constructor(canvas, size, moved) {
    this.#reach = 3 * size;
    Object.assign(this.camera, { near: 0, far: 2 * this.#reach }).up.set(0, 0, 1);
    this.#controls = new THREE.OrbitControls(this.camera, canvas);
    Object.assign(this.#controls, { zoomToCursor: true, minZoom: 1 / (20 * size), maxZoom: 1 / 5 });
    this.#controls.addEventListener("change", () => this.#setting || moved());
  }

  // Makes room for a machine of this diagonal, if that is larger.
  reach(size) {
    if (3 * size <= this.#reach) return;
    this.#reach = 3 * size;
    this.camera.far = 2 * this.#reach;
    this.#controls.minZoom = 1 / (20 * size);
    this.set(this.get());
  }

  get() {
    const { target } = this.#controls;
    const direction = this.camera.position.clone().sub(target).normalize();
    return { direction: direction.toArray(), target: target.toArray(), span: 1 / this.camera.zoom };
  }

  set({ direction, target, span }) {
    this.#setting = true;
    this.#controls.target.fromArray(target);
    this.camera.position.fromArray(direction).setLength(this.#reach).add(this.#controls.target);
    this.camera.zoom = 1 / span;
    this.camera.updateProjectionMatrix();
    this.#controls.update();
    this.#setting = false;
  }

  resize(width, height) {
    this.camera.right = width && height ? width / height / 2 : 0.5;
    this.camera.left = -this.camera.right;
    this.camera.updateProjectionMatrix();
  }

  // The camera that just shows the box which `extent` gives in the eye's frame.
  framing(extent, direction) {
    const eye = new THREE.Vector3(...direction).normalize();
    const turn = new THREE.Matrix4().lookAt(eye, new THREE.Vector3(), this.camera.up);
    const seen = extent(turn.clone().invert());
    const { x, y } = seen.getSize(new THREE.Vector3());
    const target = seen.getCenter(new THREE.Vector3()).applyMatrix4(turn).toArray();
    return { direction: eye.toArray(), target, span: MARGIN * Math.max(y, x / (2 * this.camera.right), 20) };
  }
}
