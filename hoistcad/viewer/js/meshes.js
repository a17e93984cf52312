// Unpacks what packing.py wrote, and gives it normals.

const CREASE = Math.cos((32 * Math.PI) / 180); // facets that meet at less than this are one smooth face

async function unpack(mesh) {
  const { low, step, points: count, solids, data } = mesh;
  const text = atob(data);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  const stream = new Response(packed).body.pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const n = bytes.length / 4;
  const numbers = new Uint32Array(n);
  for (let i = 0, value = 0; i < n; i++) {
    const folded = bytes[i] | (bytes[n + i] << 8) | (bytes[2 * n + i] << 16) | (bytes[3 * n + i] << 24);
    numbers[i] = value += (folded >>> 1) ^ -(folded & 1);
  }
  const points = new Float32Array(3 * count);
  for (let k = 0; k < 3; k++) {
    for (let i = 0; i < count; i++) points[3 * i + k] = low[k] + step[k] * numbers[k * count + i];
  }
  const end = 3 * count + 3 * solids.reduce((sum, triangles) => sum + triangles);
  return { points, corners: numbers.subarray(3 * count, end), solids, values: numbers.subarray(end), packed: mesh };
}

// Each triangle's unit normal, and the angle at each of its corners.
function facets({ points, corners }) {
  const normals = new Float32Array(corners.length);
  const angles = new Float32Array(corners.length);
  const [a, b, c] = [0, 1, 2].map(() => new THREE.Vector3());
  for (let t = 0; t < corners.length; t += 3) {
    a.fromArray(points, 3 * corners[t]);
    b.fromArray(points, 3 * corners[t + 1]).sub(a);
    c.fromArray(points, 3 * corners[t + 2]).sub(a);
    angles[t] = b.angleTo(c);
    angles[t + 1] = b.angleTo(a.subVectors(b, c));
    angles[t + 2] = Math.max(Math.PI - angles[t] - angles[t + 1], 0);
    b.cross(c).normalize().toArray(normals, t);
  }
  return { normals, angles };
}

// A point becomes one vertex for each smooth face that meets there.
function shadedGeometry(mesh) {
  const { points, corners } = mesh;
  const { normals, angles } = facets(mesh);
  const first = new Int32Array(points.length / 3).fill(-1); // for each point, a chain of its corners
  const next = new Int32Array(corners.length);
  corners.forEach((point, corner) => {
    next[corner] = first[point];
    first[point] = corner;
  });
  const index = new Uint32Array(corners.length);
  const position = [];
  const normal = [];
  const origins = [];
  for (let point = 0; point < first.length; point++) {
    const start = normal.length;
    for (let corner = first[point]; corner >= 0; corner = next[corner]) {
      const t = corner - (corner % 3);
      let x = 0, y = 0, z = 0;
      for (let other = first[point]; other >= 0; other = next[other]) {
        const u = other - (other % 3);
        const cosine = normals[t] * normals[u] + normals[t + 1] * normals[u + 1] + normals[t + 2] * normals[u + 2];
        if (cosine < CREASE) continue;
        x += angles[other] * normals[u];
        y += angles[other] * normals[u + 1];
        z += angles[other] * normals[u + 2];
      }
      let at = start;
      while (at < normal.length && (normal[at] !== x || normal[at + 1] !== y || normal[at + 2] !== z)) at += 3;
      if (at === normal.length) {
        normal.push(x, y, z);
        origins.push(point);
        position.push(points[3 * point], points[3 * point + 1], points[3 * point + 2]);
      }
      index[corner] = at / 3;
    }
  }
  const geometry = new THREE.BufferGeometry();
  geometry.setAttribute("position", new THREE.BufferAttribute(new Float32Array(position), 3));
  geometry.setAttribute("normal", new THREE.BufferAttribute(new Float32Array(normal), 3));
  geometry.setIndex(new THREE.BufferAttribute(index, 1));
  geometry.userData.origins = origins; // the point of each vertex
  geometry.normalizeNormals();
  geometry.computeBoundingBox();
  return geometry;
}
