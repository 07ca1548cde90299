/* global mergeInto, LibraryManager, GLctx */
// An Emscripten library: the parts of WebGL that its GL bindings lack. gl.hpp declares them.
mergeInto(LibraryManager.library, {
  clip_depth_from_zero: function (fromZero) {
    var control = GLctx.getExtension('EXT_clip_control');
    if (!control) return false;
    var range = fromZero ? control.ZERO_TO_ONE_EXT : control.NEGATIVE_ONE_TO_ONE_EXT;
    control.clipControlEXT(control.LOWER_LEFT_EXT, range);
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
