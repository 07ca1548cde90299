// Drivers finish compiling a shader only when it first draws, and do so again for each way of
// blending and testing depth. That can take longer than the wasm's download. So during the download,
// each kind of draw in the first frame is tried on one unseen pixel, and the renderer is left the programs.
//
// Nothing depends on this but speed. A test holds the list to what web/render/ really does.
import { SHADERS } from 'generated:shaders';

interface Draw {
  /** The names of its shaders in shaders/. */
  shaders: 'camera' | 'world' | 'flat';
  variant?: string;
  /** Without it, the draw goes to the canvas, which has no depth buffer. */
  depth?: 'written' | 'tested' | 'behind';
  blends?: boolean;
}

const DRAWS: Draw[] = [
  { shaders: 'camera', variant: 'FLOOR', depth: 'written' },
  { shaders: 'camera', depth: 'written' },
  { shaders: 'world', variant: 'FLOOR', depth: 'written' },
  { shaders: 'world', depth: 'written' },
  { shaders: 'flat', variant: 'PICTURE', depth: 'written', blends: true },
  { shaders: 'flat', depth: 'tested', blends: true },
  { shaders: 'flat', depth: 'behind', blends: true },
  { shaders: 'flat', variant: 'GLYPHS', blends: true },
  { shaders: 'flat', variant: 'PICTURE' },
];

type Gl = WebGL2RenderingContext;

/** The very texts that `Program::link` would give the driver. */
function sourcesOf({ shaders, variant }: Draw): [vertex: string, fragment: string] {
  const heading = `#version 300 es\nprecision highp float;\n${variant ? `#define ${variant}\n` : ''}`;
  const shared = shaders === 'flat' ? '' : SHADERS['surface.frag'];
  return [
    `${heading}${SHADERS[`${shaders}.vert`]}`,
    `${heading}${shared}${SHADERS[`${shaders}.frag`]}`,
  ];
}

function link(gl: Gl, sources: string[]): WebGLProgram {
  const program = gl.createProgram();
  for (const [i, source] of sources.entries()) {
    const shader = gl.createShader(i === 0 ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER) as WebGLShader;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  return program;
}

/** One pixel, in the formats of a view's picture. */
function tinyView(gl: Gl): WebGLFramebuffer {
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  for (const [format, attachment] of [
    [gl.RGBA8, gl.COLOR_ATTACHMENT0],
    [gl.DEPTH_COMPONENT24, gl.DEPTH_ATTACHMENT],
  ] as const) {
    const storage = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, storage);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, 4, format, 1, 1);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, storage);
  }
  return framebuffer;
}

/** The renderer finds the programs in `gl.rehearsed`, by their texts, and sets all other state. */
export function rehearse(gl: Gl): void {
  const programs = new Map<string, WebGLProgram>();
  const programFor = (draw: Draw): WebGLProgram => {
    const sources = sourcesOf(draw);
    const program = programs.get(sources.join('')) ?? link(gl, sources);
    programs.set(sources.join(''), program);
    return program;
  };
  // All are begun before any is asked about, and every answer is in before the driver gets busy.
  // If one fails, the renderer will meet the same fault, and report it.
  if (!DRAWS.map(programFor).every((each) => gl.getProgramParameter(each, gl.LINK_STATUS))) return;
  Object.assign(gl, { rehearsed: programs });
  // A lost context takes its programs with it.
  gl.canvas.addEventListener('webglcontextlost', () => programs.clear());
  const view = tinyView(gl);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, 36, gl.STATIC_DRAW);
  gl.vertexAttribPointer(1, 2, gl.FLOAT, false, 0, 0);
  gl.vertexAttribPointer(2, 4, gl.UNSIGNED_BYTE, true, 0, 0);
  for (const attribute of [0, 1, 2]) gl.enableVertexAttribArray(attribute);
  gl.blendFuncSeparate(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ONE, gl.ONE_MINUS_SRC_ALPHA);

  const turn = (feature: GLenum, on: unknown): void =>
    on ? gl.enable(feature) : gl.disable(feature);
  for (const draw of DRAWS) {
    const { depth, blends } = draw;
    gl.bindFramebuffer(gl.FRAMEBUFFER, depth ? view : null);
    gl.vertexAttribPointer(0, depth ? 3 : 2, gl.FLOAT, false, 0, 0);
    turn(gl.DEPTH_TEST, depth);
    turn(gl.BLEND, blends);
    gl.depthMask(depth !== 'tested' && depth !== 'behind');
    gl.depthFunc(depth === 'behind' ? gl.GREATER : gl.LEQUAL);
    gl.useProgram(programFor(draw));
    // A triangle with no area: it paints nothing.
    gl.drawArraysInstanced(gl.TRIANGLES, 0, 3, 1);
  }
  gl.flush();
}
