/* global mergeInto, LibraryManager, Module */
// An Emscripten library. A selector cannot reach into a shadow root, so every one means this
// instance's own canvas.
mergeInto(LibraryManager.library, {
  $findCanvasEventTarget__deps: [],
  $findCanvasEventTarget: function () {
    return Module['canvas'];
  },
});
