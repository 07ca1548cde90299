/* global mergeInto, LibraryManager, HEAPU8 */
// An Emscripten library: the browser's conversions between numbers and digits.
mergeInto(LibraryManager.library, {
  write_exponential: function (value, decimals, address) {
    var text = value.toExponential(decimals);
    for (var i = 0; i < text.length; i++) HEAPU8[address + i] = text.charCodeAt(i);
    HEAPU8[address + i] = 0;
  },

  read_number: function (address) {
    var text = '';
    while (HEAPU8[address]) text += String.fromCharCode(HEAPU8[address++]);
    return Number(text);
  },
});
