// The machine as three.js objects: one instanced mesh for each part, and a cut face for each piece.

const LAYERS = { solid: 0, ghost: 1, selected: 2 };
// A pixel's tag: the piece's number from 1, whether it is a cut face, and which of the piece's solids.
// The last numbers are those of the fields: each has one for its cut face, and one for each band of its scale.
const TAG = { pieces: 8192, cut: 8192, solid: 16384, fields: 7680, perField: 16 };
const SELECTED = 128; // added to the hatching in the fourth byte of a piece's colour
// mm by which the section goes deeper than asked. The housing's joint face lies in the plane of the shafts,
// and a thinned mesh strays from it by up to 0.7 mm.
const OFF_FACE = 0.8;

class Model {
  scene = new THREE.Scene();
  #clip = new THREE.Vector4();
  #bands;

  constructor(data, meshes, skins) {
    const material = (clip, more) =>
      new THREE.ShaderMaterial({
        vertexShader: SHADERS["surface.vert"],
        fragmentShader: SHADERS["surface.frag"],
        uniforms: { clip: { value: clip } },
        blending: THREE.NoBlending,
        ...more,
      });
    const surface = material(this.#clip);
    // Nothing is in front of a cut face. Drawn from large to small, those that touch do not flicker.
    const cut = material(new THREE.Vector4(0, 0, 0, 0), { depthFunc: THREE.AlwaysDepth });
    this.pieces = data.pieces.map((piece, i) => ({ ...piece, tag: i + 1, now: new THREE.Matrix4() }));
    const add = (entry, mesh, pieces, paint) => {
      const geometry = (mesh.geometry ??= shadedGeometry(mesh));
      geometry.setAttribute("tag", new THREE.InstancedBufferAttribute(Float32Array.from(pieces, (p) => p.tag), 1));
      const object = new THREE.InstancedMesh(geometry, paint, pieces.length);
      const part = { ...entry, mesh, box: geometry.boundingBox, object, pieces };
      const order = 1 + 1 / part.box.getSize(new THREE.Vector3()).length();
      for (const piece of pieces) {
        piece.part = part;
        piece.cap = Object.assign(new THREE.Mesh(undefined, cut), { matrixAutoUpdate: false, renderOrder: order });
      }
      this.scene.add(object, ...pieces.map(({ cap }) => cap));
      return part;
    };
    const piecesOf = (entry) => this.pieces.filter(({ position }) => position === entry.position);
    this.parts = data.parts.map((entry, i) => add(entry, meshes[i], piecesOf(entry), surface));
    this.#bands = data.bands ?? [];
    const banded = material(this.#clip, { defines: { BANDS: this.#bands.length } });
    this.fields = (data.fields ?? []).map((entry, i) => {
      const now = new THREE.Matrix4();
      const piece = { ...piecesOf(entry)[0], matrix: now.toArray(), spins: [], tag: TAG.fields + i * TAG.perField, now };
      return add(entry, skins[i], [piece], banded);
    });
    for (const object of this.scene.children) object.frustumCulled = false;
    this.palette = new THREE.DataTexture(new Uint8Array(4 * TAG.pieces), 128, TAG.pieces / 128);
  }

  // Brings every object to the viewer's state.
  arrange(state) {
    const plane = sectionPlane(state.section);
    this.#clip.set(...(plane ? [...plane.normal, plane.constant] : [0, 0, 0, 0]));
    for (const part of [...this.parts, ...this.fields]) {
      const selected = part.position === state.selection && !part.key;
      const { layers } = part.object;
      layers.disableAll();
      if (selected) layers.enable(LAYERS.selected);
      const layer = layerOf(part, state, this.fields);
      if (layer) layers.enable(LAYERS[layer]);
      if (layer && part.key) paintField(part, state, this.fields, this.#bands, this.palette);
      const colour = colourBytes(part, state.colours);
      part.pieces.forEach((piece, i) => {
        part.object.setMatrixAt(i, pose(piece, state.turns, state.explosion, piece.now));
        this.palette.image.data.set([...colour, hatchOf(piece) + (selected ? SELECTED : 0)], 4 * piece.tag);
        piece.cap.layers.mask = layers.mask;
        cutFace(piece, layers.mask ? plane : null);
      });
      part.object.instanceMatrix.needsUpdate = true;
    }
    this.palette.needsUpdate = true;
  }

  // Frees the graphics memory. Its meshes can go into another model.
  dispose() {
    for (const object of this.scene.children) object.geometry.dispose();
    for (const { object } of this.parts) object.dispose();
    this.palette.dispose();
  }

  pieceTagged(tag) {
    return tag < TAG.fields ? this.pieces[tag - 1] : this.fields[Math.floor((tag - TAG.fields) / TAG.perField)].pieces[0];
  }

  // The box round a group, a position, a field, a region or else all, along the axes to which `frame` turns the machine.
  extent(what, turns, explosion, frame = new THREE.Matrix4()) {
    if (what?.min) return regionExtent(what, turns, frame);
    const field = this.fields.find(({ key }) => key === what);
    const wanted = field?.pieces ?? this.pieces.filter(({ part }) => what === part.group || what === part.position);
    const box = new THREE.Box3();
    const point = new THREE.Vector3();
    for (const piece of wanted.length ? wanted : this.pieces) {
      const matrix = pose(piece, turns, explosion).premultiply(frame);
      if (box.containsBox(piece.part.box.clone().applyMatrix4(matrix))) continue;
      const { points } = piece.part.mesh;
      for (let i = 0; i < points.length; i += 3) box.expandByPoint(point.fromArray(points, i).applyMatrix4(matrix));
    }
    return box;
  }
}

// Where fields are shown, the rest of the machine is at most seen through.
function layerOf(part, state, fields) {
  const ghost = state.housing === "ghost";
  if (!FIELD_MODES.includes(state.colours)) return !part.key && isShown(part, state) && (part.casing && ghost ? "ghost" : "solid");
  const shown = shownFields(fields, state);
  if (part.key) return shown.includes(part) && "solid";
  return ghost && isShown(part, state) && !shown.some(({ covers }) => covers.includes(part.position)) && "ghost";
}

// The rope is a rigid solid, which is right only for the machine at rest and in one piece.
function isShown(part, { housing, turns, explosion }) {
  return !(part.casing && housing === "hidden") && !(part.rope && (turns !== 0 || explosion > 0));
}

// Its normal points to the side that is taken away.
function sectionPlane(section) {
  if (!section) return null;
  const sign = section.flip ? -1 : 1;
  const normal = new THREE.Vector3().setComponent("xyz".indexOf(section.axis), sign);
  return new THREE.Plane(normal, OFF_FACE - sign * section.offset);
}

// The box round a region { min, max, spins? } of the machine, along the axes to which `frame` turns it.
function regionExtent({ min, max, spins = [] }, turns, frame) {
  const box = new THREE.Box3(new THREE.Vector3(...min), new THREE.Vector3(...max));
  const middle = box.getCenter(new THREE.Vector3());
  const carried = pose({ matrix: new THREE.Matrix4().toArray(), spins, offset: [] }, turns, 0);
  return box.translate(middle.clone().applyMatrix4(carried).sub(middle)).applyMatrix4(frame);
}

function pose(piece, turns, explosion, matrix = new THREE.Matrix4()) {
  matrix.fromArray(piece.matrix);
  for (const spin of piece.spins) {
    const angle = 2 * Math.PI * ((spin.turns * turns) % 1);
    const rotation = new THREE.Matrix4().makeRotationAxis(new THREE.Vector3(...spin.axis), angle);
    const point = new THREE.Vector3(...spin.point);
    matrix.premultiply(rotation.setPosition(point.clone().sub(point.applyMatrix4(rotation))));
  }
  piece.offset.forEach((length, k) => (matrix.elements[12 + k] += explosion * length));
  return matrix;
}

// A piece is sliced in its own frame, and again only if the plane has moved in that frame.
function cutFace(piece, plane) {
  const { cap, part } = piece;
  const local = plane?.clone().applyMatrix4(piece.now.clone().invert());
  cap.visible = Boolean(local?.intersectsBox(part.box));
  if (!cap.visible) return;
  cap.matrix.copy(piece.now);
  cap.matrixWorldNeedsUpdate = true;
  const last = piece.slicedAt;
  if (last && last.normal.distanceTo(local.normal) < 1e-6 && Math.abs(last.constant - local.constant) < 1e-3) return;
  piece.slicedAt = local;
  const faces = slice(part.mesh, local);
  const position = new Float32Array(faces.flat());
  const normal = local.normal.toArray();
  const tags = faces.flatMap((face, i) => Array(face.length / 3).fill(piece.tag + TAG.cut + (i % 4) * TAG.solid));
  cap.geometry.dispose();
  cap.geometry = new THREE.BufferGeometry()
    .setAttribute("position", new THREE.BufferAttribute(position, 3))
    .setAttribute("normal", new THREE.BufferAttribute(position.map((_, i) => normal[i % 3]), 3))
    .setAttribute("tag", new THREE.BufferAttribute(new Float32Array(tags), 1));
}
