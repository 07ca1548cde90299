// A right and a wrong answer to each exercise of version 1, with no seed: worked on paper and not taken from the lessons.
// Text is typed, an object is set, and [row, column] is picked. The pattern is the reply to the
// wrong one.
export const ANSWERS = {
  'two-projections/slice': [{ near: 3.95, far: 6.1 }, { near: 5, far: 6 }, /cut into the cube/],
  'two-projections/twice-as-far': ['100, 200', '100, 100', /Parallel lines/],
  'similar-triangles/landing': ['1, -0.2', '-1, 0.2', /Divide by the distance/],
  'similar-triangles/far-top': ['f*t/n', 'nt/f', /widens/],
  'homogeneous/divide': ['0.75, -0.25, -2', '3/8, -1/8, -1', /You divided by/],
  'homogeneous/recover': ['-5', '5', /negative/],
  'five-unknowns/match': [
    { near: 3, far: 9, left: -3, right: 3, bottom: -1.5, top: 1.52 },
    { near: 2, far: 6 },
    /is right, so keep/,
  ],
  'five-unknowns/zero-to-one': ['-f/(f-n), -fn/(f-n)', 'f/(f-n), fn/(f-n)', /Both signs/],
  'orthographic/slip': [[3, 4], [3, 3], /it is the flip/],
  'orthographic/match': [
    { ortho: [-3, 5, -2, 2, 2, 10] },
    { ortho: [-4, 4, -2, 2, 2, 10] },
    /width is right/,
  ],
  'orthographic/back': ['1.5, 3, -10', '1.5, 3, 10', /right distance/],
  'two-steps/slip': [[4, 4], [1, 3], /minus is right/],
  'two-steps/corner': ['-n, -n, -n, n', '-n, n, -n, n', /slip itself/],
  'field-of-view/frame': ['28.1', '14', /half angle/],
  'field-of-view/slip': [[2, 2], [1, 1], /That entry is correct/],
  'sign-of-w/hidden-near': ['6', '8', /not linear/],
  'sign-of-w/mend': [
    { matrix: [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, -1.5, -5, 0, 0, -1, 0] },
    { matrix: [-2, 0, 0, 0, 0, -2, 0, 0, 0, 0, -1.5, -5, 0, 0, -1, 0] },
    /turned over/,
  ],
  'depth/fighting': [{ near: 1.6 }, { far: 60 }, /Move the near plane/],
  'depth/slip': ['(f+n)/(f-n) + 2fn/(z(f-n))', '(f+n)/(f-n) - 2fn/(z(f-n))', /slip itself/],
  'depth/read': ['20', '1.05', /reversed depth/],
  'vanishing-points/meet': ['0.4, 0.2', '2, 1', /clip coordinates/],
  'vanishing-points/two-point': [{ target: [0, 4, 0] }, { target: [0, 2, 0] }, /still tilts/],
  'world-to-pixel/pixel': ['240, 496', '240, 304', /from the bottom/],
  'world-to-pixel/slip': [[4, 4], [3, 4], /takes it out again/],
};
