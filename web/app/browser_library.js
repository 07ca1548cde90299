/* global mergeInto, LibraryManager, Module, GLctx */
// An Emscripten library: what the C++ asks of the browser.
mergeInto(LibraryManager.library, {
  // A selector cannot reach into a shadow root, so every one means this instance's own canvas.
  $findCanvasEventTarget__deps: [],
  $findCanvasEventTarget: function () {
    return Module['canvas'];
  },

  // Emscripten has no binding for EXT_clip_control. Says whether the browser has it.
  clip_depth_from_zero: function (fromZero) {
    var control = GLctx.getExtension('EXT_clip_control');
    if (!control) return false;
    var range = fromZero ? control.ZERO_TO_ONE_EXT : control.NEGATIVE_ONE_TO_ONE_EXT;
    control.clipControlEXT(control.LOWER_LEFT_EXT, range);
    return true;
  },
});
