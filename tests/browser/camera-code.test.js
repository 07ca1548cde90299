// The way out: `camera`, `code(library, 'camera')`, and the Convert and Code dialogs.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as glMatrix from 'gl-matrix';
import * as THREE from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import * as wgpuMatrix from 'wgpu-matrix';
import { LINKS, distance, sightings, withoutComments } from '../tools/cameras.js';
import { assertClose } from './support/checks.js';
import { call, control, openPlayground } from './support/harness.js';

const page = await openPlayground('show=toolbar', { width: 1000, height: 700 });
const times = (rows, vector) =>
  rows.map((row) => row.reduce((sum, x, i) => sum + x * vector[i], 0));

function assertSeenBy(camera, { width, height, found }, link) {
  for (const { world, pixel } of found) {
    const { x, y, z } = new THREE.Vector3(...world).project(camera);
    assert.ok(distance([((1 + x) * width) / 2, ((1 - y) * height) / 2], pixel) < 1e-6, link);
    assert.ok(Math.abs(z) < 1, link);
  }
}

test('the code that Blender, OpenCV and COLMAP ran is still what is written, and they agree with the page', async () => {
  const answers = JSON.parse(readFileSync(new URL('../tools/answers.json', import.meta.url)));
  assert.equal(answers.length, 17);
  for (const { tool, link, text, points, pixels } of answers) {
    await call(page, 'load', link);
    const advice = 'Run RECORD=1 ./run test cameras after a change to the code.';
    assert.equal(
      withoutComments(await call(page, 'code', tool, 'camera')),
      withoutComments(text),
      advice,
    );
    const { select, api } = await call(page, 'get');
    const { height } = await call(page, 'camera', 'opengl');
    for (const [i, point] of points.entries()) {
      const [x, y] = (await call(page, 'trace', point, select)).window;
      assert.ok(
        distance([x, api === 'opengl' ? height - y : y], pixels[i]) < 0.01,
        `${tool} ${link}`,
      );
    }
  }
});

test("three.js's camera puts every point on its pixel, also after an update and through its JSON", async () => {
  for (const link of LINKS) {
    const seen = await sightings(page, link);
    const camera = new Function(
      'THREE',
      `${await call(page, 'code', 'three', 'camera')}; return camera`,
    )(THREE);
    assertSeenBy(camera, seen, link);
    camera.updateProjectionMatrix();
    assertSeenBy(camera, seen, link);

    const files = [{ name: 'camera.json', data: JSON.stringify(camera.toJSON()) }];
    const { cameras } = await call(page, 'open', files, { width: seen.width, height: seen.height });
    await call(page, 'load', cameras[0].link);
    const { select } = await call(page, 'get');
    for (const { world, pixel } of seen.found) {
      const [x, y] = (await call(page, 'trace', world, select)).window;
      assert.ok(distance([x, seen.height - y], pixel) < 1e-6, link);
    }
  }
});

test("three.js's loader reads the glTF of a centred frustum, and of any box", async () => {
  for (const link of LINKS.filter((each) => !/intrinsics|shift/.test(each))) {
    const seen = await sightings(page, link);
    const { scene, cameras } = await new GLTFLoader().parseAsync(
      await call(page, 'code', 'gltf', 'camera'),
      '',
    );
    scene.updateMatrixWorld();
    assertSeenBy(cameras[0], seen, link);
  }
});

test('a library of matrices gets the view and the projection that the page shows', async () => {
  for (const link of LINKS) {
    await call(page, 'load', link);
    const { select } = await call(page, 'get');
    const columns = async (name) => {
      const rows = await call(page, 'matrix', name);
      return [0, 1, 2, 3].flatMap((column) => rows.map((row) => row[column]));
    };
    for (const [library, { mat4 }] of [
      ['gl-matrix', glMatrix],
      ['wgpu-matrix', wgpuMatrix],
    ]) {
      const text = await call(page, 'code', library, 'camera');
      const [view, projection] = new Function('mat4', `${text}; return [view, projection]`)(mat4);
      assertClose([...view], await columns('view'), 1e-5, library);
      assertClose([...projection], await columns(select), 1e-5, library);
    }
  }
});

test('camera() gives K and the pose in each tool’s axes and pixels', async () => {
  const { height, found } = await sightings(page, LINKS[2]);
  const {
    world,
    pixel: [u, v],
  } = found[1];
  const pixels = {
    opengl: [u, height - v],
    opencv: [u - 0.5, v - 0.5],
    colmap: [u, v],
    nerf: [u, v],
    blender: [u, height - v],
    unity: [u, height - v],
    pytorch3d: [u, v],
  };
  for (const [tool, expected] of Object.entries(pixels)) {
    const { K, camera_from_world } = await call(page, 'camera', tool);
    const point = [world[0], world[1], tool === 'unity' ? -world[2] : world[2], 1];
    const [x, y, d] = times(K, times(camera_from_world, point));
    assert.ok(d > 0 && distance([x / d, y / d], expected) < 1e-6, tool);
  }
  await call(page, 'load', 'select=orthographic&translate=1,2,3&scale=2,2,2');
  assert.equal((await call(page, 'camera', 'opencv')).K, null);
  assert.deepEqual(times(await call(page, 'matrix', 'model'), [1, 0, 0, 1]), [3, 2, 3, 1]);
  await assert.rejects(call(page, 'camera', 'maya'), /no tool is called “maya”.*pytorch3d/);
  await assert.rejects(call(page, 'code', 'opencv', 'camera'), /orthographic/);
});

test('the Code dialog offers the whole camera, and the tools that have only cameras', async () => {
  await call(page, 'load', 'show=toolbar');
  await control(page, 'host:code').click();
  const text = () => page.getByRole('textbox', { name: 'Code' }).inputValue();
  await page.getByLabel('Whole camera').check();
  assert.equal(await text(), await call(page, 'code', 'glm', 'camera'));
  await page.getByLabel('Blender').check();
  assert.equal(await text(), await call(page, 'code', 'blender', 'camera'));
  await page.keyboard.press('Escape');
  assert.deepEqual(page.errors, []);
});
