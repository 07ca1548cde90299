// Scripts that run before a page's own, and watch what it asks of the GL. Give them to `addInitScript`.

/** Leaves `window.sizes`: the longest side given to a texture, a renderbuffer and any canvas. */
export function watchSizes() {
  const sizes = { texture: 0, renderbuffer: 0, canvas: 0, glCanvasHeight: 0 };
  window.sizes = sizes;
  const gl = WebGL2RenderingContext.prototype;
  for (const [name, kind] of [
    ['texImage2D', 'texture'],
    ['renderbufferStorageMultisample', 'renderbuffer'],
  ]) {
    const original = gl[name];
    gl[name] = function (...args) {
      // Both have the width and the height in the same places.
      sizes[kind] = Math.max(sizes[kind], args[3], args[4]);
      sizes.glCanvasHeight = Math.max(sizes.glCanvasHeight, this.canvas.height);
      return original.apply(this, args);
    };
  }
  for (const side of ['width', 'height']) {
    const { get, set } = Object.getOwnPropertyDescriptor(HTMLCanvasElement.prototype, side);
    Object.defineProperty(HTMLCanvasElement.prototype, side, {
      get,
      set(pixels) {
        sizes.canvas = Math.max(sizes.canvas, pixels);
        set.call(this, pixels);
      },
    });
  }
}

/** Leaves `window.painting`: the canvas's rectangles that calls could change, and the views drawn. */
export function watchPainting() {
  const painting = { boxes: [], views: 0 };
  window.painting = painting;
  const gl = WebGL2RenderingContext.prototype;
  for (const name of ['clear', 'drawArrays', 'drawElements', 'blitFramebuffer']) {
    const original = gl[name];
    gl[name] = function (...args) {
      if (!painting.on) return original.apply(this, args);
      const { width, height } = this.canvas;
      if (this.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) === null) {
        const scissor = this.isEnabled(gl.SCISSOR_TEST) && this.getParameter(gl.SCISSOR_BOX);
        const [x, y, across, up] = scissor || [0, 0, width, height];
        painting.boxes.push({ x, y: height - y - up, width: across, height: up });
      } else if (name === 'clear' && args[0] & gl.COLOR_BUFFER_BIT) painting.views++;
      return original.apply(this, args);
    };
  }
}

/** While `window.spoiled` is a word, shaders that hold that word do not compile. */
export function spoilShaders(word) {
  window.spoiled = word;
  const { shaderSource } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.shaderSource = function (shader, source) {
    const spoils = window.spoiled && source.includes(window.spoiled);
    shaderSource.call(this, shader, spoils ? `${source}\nvoid f() { no_such_name; }` : source);
  };
}
