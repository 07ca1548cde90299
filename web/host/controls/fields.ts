// Controls that take typing. The canvas shows the value until the reader starts to edit it.
import { consume, create, setAttributes } from '../dom.ts';
import type { Control } from '../protocol.ts';
import { isForHostPage, isPlain, notePointerFocus, stepsOf } from './keys.ts';
import { describeRange, type Act, type Widget } from './widget.ts';

// A pointer that travels further than this is dragging, not tapping.
const TAP_PIXELS = 4;
const LONGEST_ENTRY = 200;

function textField(): HTMLInputElement {
  return create('input', {
    type: 'text',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'done',
    maxlength: LONGEST_ENTRY,
  });
}

/** Enter or leaving commits what was typed, and Escape drops it. Returns what ends the edit. */
function edit(
  input: HTMLInputElement,
  act: Act,
  original: () => string,
  done: () => void,
): (commit: boolean) => void {
  const finish = (commit: boolean): void => {
    if (!input.matches('.editing')) return;
    input.classList.remove('editing');
    const typed = input.value;
    const changed = commit && typed !== original();
    // The next report brings the new value, if the core accepts it.
    input.value = original();
    if (changed) act('type', typed);
    done();
  };
  input.onblur = () => finish(true);
  input.addEventListener('keydown', (event) => {
    if (!input.matches('.editing')) return;
    event.stopPropagation();
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    finish(event.key === 'Enter');
  });
  return finish;
}

function onTap(node: HTMLElement, tap: () => void): void {
  let start: PointerEvent | undefined;
  let dragged = false;
  node.onpointerdown = (event) => {
    start = event;
    dragged = false;
  };
  node.onpointermove = ({ x, y, buttons }) => {
    if (start && buttons) dragged ||= Math.hypot(x - start.x, y - start.y) > TAP_PIXELS;
  };
  node.onclick = () => {
    if (!dragged) tap();
    dragged = false;
  };
}

export function number(act: Act): Widget {
  const node = textField();
  node.role = 'spinbutton';
  let text = '';
  const selectIfFocused = (): void => {
    if (node.matches(':focus')) node.select();
  };
  const finish = edit(node, act, () => text, selectIfFocused);
  const begin = (): void => {
    if (!node.readOnly) node.classList.add('editing');
  };

  node.oninput = begin;
  node.onfocus = selectIfFocused;
  // A press may become a drag, so the field takes the focus only after a tap.
  node.onmousedown = (event) => {
    if (node.matches('.editing')) return;
    event.preventDefault();
    node.closest<HTMLElement>('.surface')?.focus({ preventScroll: true });
  };
  onTap(node, () => {
    if (node.matches('.editing') || node.readOnly) return;
    begin();
    node.focus({ preventScroll: true });
    notePointerFocus(node, true);
    node.select();
  });
  node.onkeydown = (event) => {
    if (event.defaultPrevented || !isPlain(event)) return;
    // While a number is being typed, every key is its own.
    if (node.matches('.editing') && /^Arrow(Up|Down)$/.test(event.key))
      notePointerFocus(node, false);
    if (isForHostPage(event)) return;
    if (event.key === 'Enter' || /Left|Right|Home|End/.test(event.key)) begin();
    else if (stepsOf(event)) {
      finish(true);
      act('step', stepsOf(event));
      consume(event);
    }
    if (node.matches('.editing') || event.key.length === 1) event.stopPropagation();
  };

  return {
    node,
    update(control) {
      text = control.text ?? '';
      describeRange(node, control);
      node.readOnly = control.disabled ?? false;
      // A phone's decimal pad has no minus sign.
      node.inputMode = (control.least ?? -1) >= 0 ? 'decimal' : 'text';
      if (node.matches('.editing') || node.value === text) return;
      node.value = text;
      selectIfFocused();
    },
  };
}

export function cell(act: Act): Widget {
  const text = new Text();
  const node = create('td', { role: 'cell', tabindex: -1 }, text);
  let latest: Control | undefined;

  const begin = (byPointer: boolean): void => {
    if (!latest || latest.disabled || node.firstElementChild) return;
    const input = textField();
    setAttributes(input, { class: 'editing', 'aria-label': latest.label, value: text.data });
    const done = (): void => {
      if (input.matches(':focus')) node.focus({ preventScroll: true });
      notePointerFocus(node, byPointer);
      input.remove();
    };
    edit(input, act, () => text.data, done);
    node.append(input);
    input.focus({ preventScroll: true });
    input.select();
  };
  onTap(node, () => begin(true));
  node.onkeydown = (event) => {
    if (latest?.disabled || !isPlain(event) || !/^(Enter|F2|[-\d.])$/.test(event.key)) return;
    // A digit goes on into the new field.
    if (event.key.length > 1) consume(event);
    begin(false);
  };

  return {
    node,
    update(control) {
      latest = control;
      text.data = control.text ?? '';
      const description = [control.label, control.hint].filter(Boolean).join('. ');
      setAttributes(node, { 'aria-description': description });
    },
  };
}
