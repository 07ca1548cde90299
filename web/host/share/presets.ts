// The figures that Share offers to start from, and the locks in plain words.

export interface Preset {
  id: string;
  title: string;
  panes: string[];
}

/** Each fits a laptop's screen in a course page's column. `tab` is the tab that is open. */
export const presetsFor = (picture: string, tab: string): Preset[] => [
  { id: 'picture', title: 'Volume and picture', panes: ['world', picture] },
  { id: 'matrix', title: 'Volume and matrix', panes: ['world', 'matrix'] },
  { id: 'both', title: 'Both projections', panes: ['perspective', 'orthographic'] },
  { id: 'numbers', title: 'Matrix and numbers', panes: ['matrix', 'controls'] },
  // The NDC tab brings the world view with it, and the two together are too high.
  ...(tab === 'ndc' ? [] : [{ id: 'tab', title: `The open tab (${tab})`, panes: [tab] }]),
];

// A quantity is locked in all of its forms, or the reader could reach it through another.
const LOCK_GROUPS = {
  'Field of view': 'left right bottom top fovy aspect intrinsics focal sensor shift',
  'Near and far': 'near far',
  'Orthographic box': 'ortho match',
  'Where the camera stands': 'eye target up',
  'Scene and model': 'scene translate rotate scale',
  'API and buffers': 'api axes depth reversed bits viewport interpolation',
};

/** Shares these keys out among the groups. Any that no group names go into a last one. */
export function lockGroups(keys: string[]): [title: string, keys: string[]][] {
  const groups = Object.entries(LOCK_GROUPS).map(([title, names]): [string, string[]] => [
    title,
    keys.filter((key) => names.split(' ').includes(key)),
  ]);
  const rest = keys.filter((key) => !groups.some(([, members]) => members.includes(key)));
  return [...groups, ['Everything else', rest]];
}
