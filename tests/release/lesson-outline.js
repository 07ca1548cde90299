// What a compiled lesson says and asks, apart from how it is marked up.
const wordsOf = (markup) =>
  markup
    .map((item) => (typeof item === 'string' ? item : wordsOf(item[2])))
    .join('')
    .replace(/\s+/g, '');
const MARKUP = ['content', 'reply', 'name', 'purpose', 'label', 'hint', 'solved'];

export const outlineOf = ({ id, title, summary, steps }) =>
  JSON.parse(
    JSON.stringify({ id, title, summary, steps }, (key, value) =>
      MARKUP.includes(key) && Array.isArray(value) ? wordsOf(value) : value,
    ),
  );
