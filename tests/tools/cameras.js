// The cameras that are carried to other tools, and the pixels on which the page puts some points.
import { call } from '../browser/support/harness.js';

const POSE = 'eye=12.5,-3,40&target=10,-1,33&up=0.3,1,0.2';
const BOX = 'select=orthographic&viewport=900,600';

export const LINKS = [
  '',
  `${POSE}&intrinsics=912.4,868.9,668.3,341.7&viewport=1280,720&near=0.1&far=100`,
  `${POSE}&intrinsics=700,760,180,500&viewport=480,854&api=vulkan&far=inf`,
  'focal=85&sensor=23.6,15.6&shift=2,-1&viewport=1500,1000&eye=0,0,9&up=0,-1,0&api=direct3d',
  'fovy=100&aspect=1&near=0.5&eye=0,6,0&up=0,0,-1',
  `${POSE}&${BOX}&ortho=-4,8,-3,5,1,50`,
  `${POSE}&${BOX}&ortho=-2,2,-2,2,-5,20`,
];

/** OpenCV and COLMAP have no orthographic camera. */
export const toolsFor = (link) =>
  link.includes('ortho=') ? ['blender'] : ['blender', 'opencv', 'colmap'];

/** Loads the link, and gives points all over its picture, with pixels from the top left corner. */
export async function sightings(page, link) {
  await call(page, 'load', link);
  const { api, select } = await call(page, 'get');
  const { width, height } = await call(page, 'camera', 'colmap');
  const { near, far } = await call(page, 'volume', select);
  const found = [];
  for (const [across, down] of [
    [0.05, 0.1],
    [0.9, 0.2],
    [0.5, 0.5],
    [0.3, 0.95],
  ]) {
    const pixel = [across * width, down * height];
    // About eight units away. Only OpenGL's window counts from the bottom.
    const depth = select === 'orthographic' ? 0.3 : (1 - near / (8 + across)) / (1 - near / far);
    const y = api === 'opengl' ? height - pixel[1] : pixel[1];
    found.push({ world: await call(page, 'unproject', [pixel[0], y, depth], select), pixel });
  }
  return { width, height, found };
}

export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Comments are wording, and may change without a new recording. */
export const withoutComments = (text) => text.replace(/ *#.*/g, '').replace(/\n+/g, '\n');
