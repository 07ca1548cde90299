/**
 * Runs in the page: sends the element `count` pointer, key and API events, drawn from `random`.
 * Gives the number of changes that they made, and each link or text that held NaN.
 */
export async function monkey(random, count) {
  const { pick, between } = random;
  const lab = document.querySelector('frustum-lab');
  const root = lab.shadowRoot;
  const bubbling = { bubbles: true, composed: true, cancelable: true };
  const result = { changes: 0, notNumbers: [] };
  const check = (text) => /\bnan\b/i.test(text) && result.notNumbers.push([lab.link(), text]);
  lab.addEventListener('change', ({ detail }) => (result.changes++, check(detail.link)));

  const ODD = [0, 1, -1, 1e-9, 1e-15, 1e12, -1e12, 1e13, 1e-300, 179.9999, Infinity, NaN, 'x', ''];
  const number = () => (between(0, 1) < 0.25 ? pick(ODD) : Number(between(-6, 14).toFixed(1)));
  const numbers = (length) => () => Array.from({ length }, number);
  const among = (names) => () => pick(names.split(' '));
  const VALUES = {
    ...Object.fromEntries(
      'left right bottom top near far fovy aspect match'.split(' ').map((key) => [key, number]),
    ),
    ...Object.fromEntries('eye target up point'.split(' ').map((key) => [key, numbers(3)])),
    ortho: numbers(6),
    viewport: () => [0, 0].map(() => pick([1, 2, 32, 700, 1e12])),
    matrix: () => Array.from({ length: 16 }, () => pick([0, 0, 0, 1, -1, 2, 0.5, 1e12])),
    morph: () => between(0, 1),
    scene: among('blocks cube railway house panels'),
    api: among('opengl direct3d vulkan webgpu metal'),
    tab: among('camera point diagrams ndc depth vanishing pixels conventions'),
    lock: among('near eye fovy left,ortho point'),
  };
  const KEYS =
    'ArrowUp ArrowDown ArrowLeft ArrowRight PageUp Enter Escape Shift w a s d q e f + - z y';

  // The toolbar's commands open dialogs and windows, which have tests of their own.
  const controls = (selector = '') => [
    ...root.querySelectorAll(`.control${selector}:not([data-id^="host:"])`),
  ];
  const surface = root.querySelector('.surface');
  let at = { clientX: 0, clientY: 0 };
  let pointer = { pointerId: 1, pointerType: 'mouse' };
  const point = (type, rest) =>
    surface.dispatchEvent(new PointerEvent(type, { ...bubbling, ...at, ...pointer, ...rest }));
  const move = () => {
    const reach = pick([5, 40, 40, 2000]);
    at = {
      clientX: at.clientX + between(-reach, reach),
      clientY: at.clientY + between(-reach, reach),
    };
    point('pointermove', { shiftKey: pick([true, false, false]) });
  };
  const press = () => {
    const box = (
      pick(controls(pick(['.handle', '.view', '.number', '']))) ?? surface
    ).getBoundingClientRect();
    at = { clientX: between(box.left, box.right), clientY: between(box.top, box.bottom) };
    const [pointerId, pointerType] = pick([
      [1, 'mouse'],
      [1, 'mouse'],
      [2, 'pen'],
      [3, 'touch'],
      [4, 'touch'],
    ]);
    if (between(0, 1) < 0.8) point('pointerup');
    pointer = { pointerId, pointerType };
    point('pointerdown', { button: pick([0, 0, 0, 2]) });
  };
  const release = () => point(pick(['pointerup', 'pointerup', 'pointercancel', 'pointerleave']));
  const wheel = () =>
    surface.dispatchEvent(
      new WheelEvent('wheel', { ...bubbling, ...at, deltaY: between(-900, 900) }),
    );
  const key = (node = pick(controls()), name = pick(KEYS.split(' '))) => {
    const modifiers = { ctrlKey: /^[zy]$/.test(name), shiftKey: pick([true, false, false]) };
    node?.dispatchEvent(new KeyboardEvent('keydown', { ...bubbling, key: name, ...modifiers }));
  };
  const type = () => {
    const field = pick(controls('.number'));
    if (!field) return;
    field.value = number();
    field.dispatchEvent(new Event('input'));
    key(field, 'Enter');
  };
  const click = () => pick(controls(':is(button)'))?.click();
  const set = () => {
    const name = pick(Object.keys(VALUES));
    lab.set({ [name]: between(0, 1) < 0.3 ? null : VALUES[name]() });
  };
  const ask = () => {
    lab.trace([0, 0, 0].map(() => between(-9, 9)));
    if (/null/.test(JSON.stringify([lab.layout(), lab.matrix(), lab.matrix('view')])))
      check('NaN in the API');
  };
  const load = () =>
    lab.load(between(0, 1) < 0.5 ? lab.link().slice(0, between(0, 300)) : `tab=${VALUES.tab()}`);
  const EVENTS = [
    [move, 30],
    [press, 12],
    [release, 8],
    [wheel, 3],
    [key, 15],
    [type, 5],
    [click, 10],
    [set, 14],
    [ask, 0.5],
    [load, 1.5],
  ];
  const bag = EVENTS.flatMap(([event, weight]) => Array(2 * weight).fill(event));

  for (let i = 1; i <= count; i++) {
    pick(bag)();
    if (i % 50 > 0) continue;
    for (const pointerId of [1, 2, 3, 4]) point('pointerup', { pointerId });
    await window.probe.frame();
    for (const node of controls(':not(table)'))
      check(`${node.textContent} ${node.ariaLabel} ${node.ariaValueText}`);
  }
  lab.set({});
  return result;
}
