// The DOM element for each role of control.
import { consume, create, setAttributes } from '../dom.ts';
import type { Control } from '../protocol.ts';
import { cell, number } from './fields.ts';
import { isForHostPage, isPlain, stepsOf } from './keys.ts';
import { describeRange, type Act, type Actor, type Widget } from './widget.ts';

const spoken = ({ label, text }: Control): string => [label, text].filter(Boolean).join(': ');

function words(node: HTMLElement): Widget {
  return { node, update: (control) => (node.textContent = spoken(control)) };
}

function labelled(node: HTMLElement): Widget {
  return {
    node,
    update: (control) =>
      setAttributes(node, { 'aria-label': spoken(control), 'aria-description': control.hint }),
  };
}

function pressable(act: Act, state?: string, role?: string): Widget {
  const node = create('button', { type: 'button', role });
  node.onclick = () => node.ariaDisabled !== 'true' && act('press');
  return {
    node,
    update({ label, hint, value, disabled }) {
      if (node.textContent !== label) node.textContent = label;
      // Not `disabled`: Undo would drop the focus when there is no more to undo.
      setAttributes(node, { title: hint, 'aria-disabled': disabled && 'true' });
      if (state) node.setAttribute(state, String(value === 1));
    },
  };
}

function choice(act: Act): Widget {
  const node = create('select');
  node.onchange = () => act('choose', node.selectedIndex);
  return {
    node,
    update({ label, hint, options = [], value = 0, disabled }) {
      setAttributes(node, { 'aria-label': label, title: hint, disabled });
      if (node.textContent !== options.join('')) {
        node.replaceChildren(...options.map((option) => create('option', {}, option)));
      }
      if (node.selectedIndex !== value) node.selectedIndex = value;
    },
  };
}

function slider(act: Act): Widget {
  const node = create('div', { role: 'slider', tabindex: 0 });
  node.onkeydown = (event) => {
    if (!stepsOf(event)) return;
    act('step', stepsOf(event));
    consume(event);
  };
  return { node, update: (control) => describeRange(node, control) };
}

function border(act: Act): Widget {
  const widget = slider(act);
  const { node } = widget;
  node.role = 'separator';
  node.addEventListener(
    'keydown',
    (event) => event.key === 'Enter' && act('press') && consume(event),
  );
  node.ondblclick = () => act('press');
  return {
    node,
    update(control) {
      widget.update(control);
      node.ariaOrientation = control.height > control.width ? 'vertical' : 'horizontal';
    },
  };
}

function view(act: Act): Widget {
  const node = create('div', { role: 'application', 'aria-roledescription': 'view', tabindex: 0 });
  node.onkeydown = (event) => {
    if (!isPlain(event) || event.key === 'Tab' || isForHostPage(event)) return;
    if (act('key', event.key)) consume(event);
  };
  return labelled(node);
}

const WIDGETS: Record<Control['role'], (act: Act) => Widget> = {
  heading: () => words(create('h2')),
  text: () => words(create('p')),
  figure: () => labelled(create('div', { role: 'img' })),
  // Some browsers drop the implied roles of a table whose parts are positioned.
  table: () => labelled(create('table', { role: 'table' })),
  button: (act) => pressable(act),
  toggle: (act) => pressable(act, 'aria-pressed'),
  tab: (act) => pressable(act, 'aria-selected', 'tab'),
  pane: () => labelled(create('section')),
  border,
  handle: slider,
  slider,
  choice,
  view,
  number,
  cell,
};

export function createWidget(lab: Actor, { id, role }: Control): Widget {
  const act: Act = (action, argument = '') => lab.act(id, action, String(argument));
  const widget = WIDGETS[role](act);
  const { node } = widget;
  // A pane only holds controls, and has no box of its own.
  node.className = role === 'pane' ? role : `control ${role}`;
  node.dataset.id = id;
  return widget;
}
