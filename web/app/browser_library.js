/* global mergeInto, LibraryManager, Module */
// An Emscripten library: what the C++ asks of the browser.
mergeInto(LibraryManager.library, {
  // A selector cannot reach into a shadow root, so every one means this instance's own canvas.
  $findCanvasEventTarget__deps: [],
  $findCanvasEventTarget: function () {
    return Module['canvas'];
  },
});
