// Solves each exercise from the numbers that its question shows, in their order, and by the
// textbook's formulas. Text is typed, and an object is set.
const scaled = (vector, by) => vector.map((each) => each * by);
const sum = (a, b) => a.map((each, i) => each + b[i]);
const dot = (a, b) => a.reduce((total, each, i) => total + each * b[i], 0);
const times = (rows, vector) => rows.map((row) => dot(row, vector));
const degrees = (radians) => (radians * 180) / Math.PI;
const turned = ([x, y, z], angle) => {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return [x * cos + z * sin, y, z * cos - x * sin];
};

/** Each gets the question's numbers, and the matrix that the figure draws with. */
export const SOLUTIONS = {
  'two-projections/slice': ([d, side]) => ({ near: d - side / 2, far: d + side / 2 }),
  'two-projections/twice-as-far': ([before, width, after]) => [(width * before) / after, width],
  'similar-triangles/landing': ([n, [x, y, z]]) => scaled([x, y], n / -z),
  'homogeneous/divide': ([, rows, point]) => scaled(point.slice(0, 3), 1 / dot(rows[3], point)),
  'homogeneous/recover': ([n, depth]) => 1 / (depth + n),
  'homogeneous/small': ([d, [x, y, z]]) => [d * x, d * y, z],
  'five-unknowns/match'([[[A], [, B], [, , C, D]]]) {
    const near = D / (C - 1);
    const sides = { left: -near / A, right: near / A, bottom: -near / B, top: near / B };
    return { near, far: D / (C + 1), ...sides };
  },
  'orthographic/match'([rows]) {
    const at = (axis, ndc) => (ndc - rows[axis][3]) / rows[axis][axis];
    return { ortho: [at(0, -1), at(0, 1), at(1, -1), at(1, 1), -at(2, -1), -at(2, 1)] };
  },
  'orthographic/back'([[l, r, b, t], n, f, ndc]) {
    const between = (from, to, axis) => from + ((ndc[axis] + 1) / 2) * (to - from);
    return [between(l, r, 0), between(b, t, 1), between(-n, -f, 2)];
  },
  // −z² = αz + β has the two planes as its roots.
  'two-steps/third-row': ([near, far]) => [-(near + far), near * far],
  'field-of-view/frame': ([size, d]) => `${degrees(2 * Math.atan(size / 2 / d)).toFixed(1)} deg`,
  'sign-of-w/hidden-near': (_, drawn) => drawn[2][3] / drawn[2][2],
  'sign-of-w/mend': (_, drawn) => ({ matrix: scaled(drawn.flat(), -1) }),
  'depth/fighting': ([, nearest]) => ({ near: 0.95 * nearest }),
  'depth/read': ([n, stored]) => n / (1 - stored),
  'vanishing-points/meet'([direction], drawn) {
    const [x, y, , w] = times(drawn, [...direction, 0]);
    return [x / w, y / w];
  },
  'vanishing-points/two-point': () => ({ eye: [5, 2, 3], target: [0, 2, 0] }),
  'model/corner': ([k, move, angle, , [x, y, z]]) => sum(turned([k * x, y, z], angle), move),
  'model/order': ([move, angle]) => turned(move, angle),
  'view/measure'([eye, target, point]) {
    const [x, , z] = sum(eye, scaled(target, -1));
    return turned(sum(point, scaled(eye, -1)), -degrees(Math.atan2(x, z)));
  },
  'view/locate': ([rows]) =>
    [0, 1, 2].map((i) => -rows.slice(0, 3).reduce((total, row) => total + row[i] * row[3], 0)),
  'world-to-pixel/pixel'([eye, size, , point], drawn) {
    const [x, y, , w] = times(drawn, [...sum(point, scaled(eye, -1)), 1]);
    return [x, y].map((each) => ((each / w + 1) / 2) * size);
  },
  'world-to-pixel/offset': ([from, to, ndc]) =>
    ndc.map((each, i) => from[i] + ((each + 1) * (to[i] - from[i])) / 2),
  'pinhole/project': ([[x, y, z], fx, cx, fy, cy]) => [cx - (fx * x) / z, cy + (fy * y) / z],
  'pinhole/window': ([f, [cx, cy], W, H]) => scaled([-cx, W - cx, cy - H, cy], 2 / f),
  'clipping/cut'([A, C]) {
    const [a, c] = [A[2] + A[3], C[2] + C[3]];
    return scaled(sum(scaled(A, -c), scaled(C, a)), 1 / (a - c));
  },
  // The side plane passes through the eye, at this angle to the axis.
  'clipping/cull'([[x, , z], rows]) {
    const half = Math.atan(1 / rows[0][0]);
    return Math.abs(x) * Math.cos(half) + z * Math.sin(half);
  },
  'picking/ray': ([W, H, [u, v]], drawn) => [
    ((2 * u) / W - 1) / drawn[0][0],
    (1 - (2 * v) / H) / drawn[1][1],
    -1,
  ],
  'picking/hit': ([eye, direction]) => sum(eye, scaled(direction, (-1 - eye[1]) / direction[1])),
};

/** For each form of the exercise: a formula, or the row and column of the first wrong entry. */
export const FORMS = {
  'similar-triangles/far-top': ['ft/n', 'nh/f', 'ft/n - fb/n'],
  'five-unknowns/zero-to-one': ['-f/(f-n), -fn/(f-n)', '-n/(n-f), -fn/(n-f)'],
  'orthographic/slip': ['3,4', '2,4', '3,3'],
  'two-steps/slip': ['4,3', '3,4', '3,3'],
  'two-steps/corner': ['-n -n -n n', 'n, 0, -n, n', '0, f, f, f'],
  'field-of-view/slip': ['2,2', '1,1'],
  'depth/slip': ['(f+n)/(f-n) + 2fn/(z(f-n))', 'f(z+n)/(z(f-n))'],
  'world-to-pixel/slip': ['1,3', '2,4', '4,3'],
};
