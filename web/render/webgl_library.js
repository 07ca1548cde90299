/* global mergeInto, LibraryManager, GL, GLctx, UTF8ToString */
// An Emscripten library: the parts of WebGL that its GL bindings lack. gl.hpp declares them.
mergeInto(LibraryManager.library, {
  clip_depth_from_zero: function (fromZero) {
    var control = GLctx.getExtension('EXT_clip_control');
    if (!control) return false;
    var range = fromZero ? control.ZERO_TO_ONE_EXT : control.NEGATIVE_ONE_TO_ONE_EXT;
    control.clipControlEXT(control.LOWER_LEFT_EXT, range);
    return true;
  },

  // web/host/surface/rehearsal.ts leaves `rehearsed` on a context.
  adopt_rehearsed_program__deps: ['$GL'],
  adopt_rehearsed_program: function (name, vertex, fragment) {
    var rehearsed = GLctx['rehearsed'];
    var key = UTF8ToString(vertex) + UTF8ToString(fragment);
    var program = rehearsed && rehearsed.get(key);
    if (!program) return false;
    rehearsed.delete(key);
    // Emscripten keeps its notes on a program in the object itself, and starts these two on linking.
    var empty = GL.programs[name];
    GL.programs[name] = Object.assign(program, empty);
    program.uniformLocsById = 0;
    program.uniformSizeAndIdsByName = {};
    GLctx.deleteProgram(empty);
    return true;
  },

  gl_runs_in_software: function () {
    var name = GLctx.getParameter(GLctx.RENDERER);
    // Chromium and Safari give the real name only through an extension.
    var info = /WebKit/.test(name) && GLctx.getExtension('WEBGL_debug_renderer_info');
    if (info) name = GLctx.getParameter(info.UNMASKED_RENDERER_WEBGL);
    return /SwiftShader|llvmpipe|softpipe|Software|Basic Render/i.test(name);
  },
});
