// Scripts that run before a page's own, and watch it from outside. Give them to `addInitScript`.

/** Leaves `window.probe`: counts of draw calls and animation callbacks, and the wasm heaps. */
export function countWork() {
  const probe = { draws: 0, callbacks: 0, heaps: [] };
  window.probe = probe;

  const gl = WebGL2RenderingContext.prototype;
  for (const name of ['drawArrays', 'drawElements']) {
    const draw = gl[name];
    gl[name] = function (...args) {
      probe.draws++;
      probe.context = this;
      probe.ondraw?.();
      return draw.apply(this, args);
    };
  }

  // `probe.frame` waits for a frame without being counted.
  const request = window.requestAnimationFrame.bind(window);
  probe.frame = () => new Promise(request);
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      probe.callbacks++;
      callback(time);
    });

  const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (...args) => {
    const instance = await instantiate(...args);
    const exported = Object.values(instance.exports);
    probe.heaps.push(exported.find((value) => value instanceof WebAssembly.Memory));
    return instance;
  };
}

/** Leaves `window.gpu`: the calls that were given NaN or infinity, and how many objects live. */
export function watchGpu() {
  const gpu = { notFinite: [], objects: 0 };
  window.gpu = gpu;
  const gl = WebGL2RenderingContext.prototype;
  const watch = (name, look) => {
    const original = gl[name];
    gl[name] = function (...args) {
      look(...args);
      return original.apply(this, args);
    };
  };
  const check = (name, numbers) => numbers.every(Number.isFinite) || gpu.notFinite.push(name);

  for (const name of ['uniform1f', 'uniform4f']) watch(name, (_, ...rest) => check(name, rest));
  watch('uniformMatrix4fv', (_, __, heap, start = 0) =>
    check('uniformMatrix4fv', heap.subarray(start, start + 16)),
  );

  // A vertex is floats, then one colour, whose bytes may spell anything.
  const strides = new Map();
  watch('vertexAttribPointer', (index, count, type, normalised, stride) =>
    strides.set(gpu.buffer, stride / 4),
  );
  watch('bindBuffer', (target, buffer) => target === gl.ARRAY_BUFFER && (gpu.buffer = buffer));
  watch('bufferData', (target, heap, usage, start, length) => {
    if (target !== gl.ARRAY_BUFFER || !length) return;
    const stride = strides.get(gpu.buffer);
    const floats = new Float32Array(heap.buffer, heap.byteOffset + start, length / 4);
    for (let i = 0; i < floats.length; i++) {
      if (i % stride < stride - 1 && !Number.isFinite(floats[i])) {
        return gpu.notFinite.push(`bufferData, ${stride} words a vertex`);
      }
    }
  });

  for (const kind of [
    'Buffer',
    'Texture',
    'Framebuffer',
    'Renderbuffer',
    'VertexArray',
    'Program',
  ]) {
    watch(`create${kind}`, () => gpu.objects++);
    watch(`delete${kind}`, (object) => object && gpu.objects--);
  }
}

/** Hides EXT_clip_control, as Firefox and older devices do. */
export function withoutClipControl() {
  const { getExtension } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.getExtension = function (name) {
    return name === 'EXT_clip_control' ? null : getExtension.call(this, name);
  };
}
