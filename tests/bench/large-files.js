// Makes large files: a COLMAP model of a ring of cameras, and a rippled ground as a mesh.

/** Collects little-endian numbers. */
class Packer {
  #bytes;
  #length = 0;

  constructor(room) {
    this.#bytes = Buffer.alloc(room);
  }

  put(type, ...numbers) {
    for (const number of numbers) {
      this.#length = this.#bytes[`write${type}`](
        type.startsWith('Big') ? BigInt(number) : number,
        this.#length,
      );
    }
    return this;
  }

  get bytes() {
    return this.#bytes.subarray(0, this.#length);
  }
}

const heightAt = (x, z) => 0.4 * Math.sin(2 * x) * Math.cos(3 * z) + 0.1 * Math.sin(9 * x + 7 * z);

/** Each point has a track of four, and each image its share of the observations. */
export function colmapModel(cameraCount, pointCount, extension) {
  const observations = Math.round((4 * pointCount) / cameraCount);
  const images = Array.from({ length: cameraCount }, (_, i) => {
    // A turn about y, and then a tilt about x, as one quaternion.
    const [turn, tilt] = [(Math.PI * i) / cameraCount, 0.25 + 0.1 * Math.sin(i / 9)];
    const [c, s, C, S] = [Math.cos(turn), Math.sin(turn), Math.cos(tilt), Math.sin(tilt)];
    return [C * c, S * c, C * s, S * s, 0, 0, 12];
  });
  const points = Array.from({ length: pointCount }, (_, i) => {
    const radius = 5 * Math.sqrt(i / pointCount);
    const [x, z] = [radius * Math.cos(2.39996323 * i), radius * Math.sin(2.39996323 * i)];
    return [x, heightAt(x, z), z, Math.round(127 + 25 * x), 120, Math.round(127 + 25 * z)];
  });
  let parts;
  if (extension === 'txt') {
    const seen = Array(observations).fill('1234.5678901234567 765.43210987654321 123456').join(' ');
    parts = [
      '1 SIMPLE_RADIAL 1920 1080 1500 960 540 -0.05\n',
      images.map((pose, i) => `${i + 1} ${pose.join(' ')} 1 frame_${i}.jpg\n${seen}\n`).join(''),
      points
        .map((point, i) => `${i + 1} ${point.join(' ')} 0.61803398874989 1 9 2 9 3 9 4 9\n`)
        .join(''),
    ];
  } else {
    const lens = new Packer(64).put('BigUInt64LE', 1).put('UInt32LE', 1, 2);
    lens.put('BigUInt64LE', 1920, 1080).put('DoubleLE', 1500, 960, 540, -0.05);
    const poses = new Packer(8 + cameraCount * (100 + 24 * observations)).put(
      'BigUInt64LE',
      cameraCount,
    );
    images.forEach((pose, i) => {
      poses
        .put('UInt32LE', i + 1)
        .put('DoubleLE', ...pose)
        .put('UInt32LE', 1);
      poses.put('UInt8', ...Buffer.from(`frame_${i}.jpg\0`)).put('BigUInt64LE', observations);
      poses.put('DoubleLE', ...Array(3 * observations).fill(0));
    });
    const cloud = new Packer(8 + 83 * pointCount).put('BigUInt64LE', pointCount);
    points.forEach((point, i) => {
      cloud
        .put('BigUInt64LE', i + 1)
        .put('DoubleLE', ...point.slice(0, 3))
        .put('UInt8', ...point.slice(3));
      cloud.put('DoubleLE', 0.6).put('BigUInt64LE', 4).put('UInt32LE', 1, 9, 2, 9, 3, 9, 4, 9);
    });
    parts = [lens.bytes, poses.bytes, cloud.bytes];
  }
  return ['cameras', 'images', 'points3D'].map((name, i) => ({
    name: `${name}.${extension}`,
    data: parts[i],
  }));
}

function gltfOf(vertices, faces, extension) {
  const buffer = Buffer.concat([
    Buffer.from(new Float32Array(vertices.flat()).buffer),
    Buffer.from(new Uint32Array(faces.flat()).buffer),
  ]);
  const uri =
    extension === 'gltf'
      ? `data:application/octet-stream;base64,${buffer.toString('base64')}`
      : undefined;
  const json = JSON.stringify({
    asset: { version: '2.0' },
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1 }] }],
    accessors: [
      { bufferView: 0, componentType: 5126, count: vertices.length, type: 'VEC3' },
      {
        bufferView: 0,
        byteOffset: 12 * vertices.length,
        componentType: 5125,
        count: 3 * faces.length,
        type: 'SCALAR',
      },
    ],
    bufferViews: [{ buffer: 0, byteLength: buffer.length }],
    buffers: [{ byteLength: buffer.length, uri }],
  });
  if (uri) return json;
  const text = json.padEnd(4 * Math.ceil(json.length / 4));
  const words = (...numbers) => new Packer(20).put('UInt32LE', ...numbers).bytes;
  const header = words(0x46546c67, 2, 28 + text.length + buffer.length, text.length, 0x4e4f534a);
  return Buffer.concat([header, Buffer.from(text), words(buffer.length, 0x004e4942), buffer]);
}

/** About this many triangles, as 'obj', 'ply', 'glb' or 'gltf'. */
export function groundMesh(triangleCount, extension) {
  const side = Math.ceil(Math.sqrt(triangleCount / 2)) + 1;
  const vertices = [];
  const faces = [];
  for (let i = 0; i < side * side; i++) {
    const [x, z] = [((i % side) / side) * 10 - 5, (Math.floor(i / side) / side) * 10 - 5];
    vertices.push([x, heightAt(x, z), z]);
    if (i % side > 0 && i > side) faces.push([i, i - side, i - 1], [i - 1, i - side, i - side - 1]);
  }
  let data;
  if (extension === 'obj') {
    data =
      vertices.map((vertex) => `v ${vertex.map((x) => x.toFixed(6)).join(' ')}\n`).join('') +
      faces.map((face) => `f ${face.map((index) => index + 1).join(' ')}\n`).join('');
  } else if (extension === 'ply') {
    const header =
      `ply\nformat binary_little_endian 1.0\nelement vertex ${vertices.length}\n` +
      'property float x\nproperty float y\nproperty float z\n' +
      `element face ${faces.length}\nproperty list uchar int vertex_indices\nend_header\n`;
    const body = new Packer(12 * vertices.length + 13 * faces.length);
    for (const vertex of vertices) body.put('FloatLE', ...vertex);
    for (const face of faces) body.put('UInt8', 3).put('Int32LE', ...face);
    data = Buffer.concat([Buffer.from(header), body.bytes]);
  } else {
    data = gltfOf(vertices, faces, extension);
  }
  return [{ name: `ground.${extension}`, data }];
}
