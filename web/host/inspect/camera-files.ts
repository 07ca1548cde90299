// Tells a pasted camera file or mesh from a pasted matrix or program. It only decides whom to ask:
// the readers of core/files/ decide what the text really is.

const JSON_KEYS =
  /"(transform_matrix|img_name|intrinsic_matrix|camera_?matrix|mtx|asset|(Perspective|Orthographic)Camera)"|"K"\s*:/i;

const OTHER_SIGNS = [
  /^%YAML|<opencv_storage>/m,
  /^ *camera_?matrix: *(!!opencv-matrix *)?\r?$/im,
  /^distortion_model:/m,
  /^# (Camera|Image|3D point) list with/m,
  /^\d+[ \t]+[A-Z_]{3,}([ \t]+\d[\d.]*){4}/m,
  /^ply\s+format /,
  /(^v( +-?[\d.]\S*){3,6} *\r?\n){3}/m,
];

export function looksLikeFile(text: string): boolean {
  const start = text.slice(0, 4096).replace(/^\s*(```.*\s*)?/, '');
  const isJson = /^(\/\/.*\n\s*)*(\[\s*)?\{\s*["/]/.test(start);
  return isJson ? JSON_KEYS.test(text) : OTHER_SIGNS.some((sign) => sign.test(start));
}
