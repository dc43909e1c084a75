'use strict';
// Zooms and pans the map, and the timelines along their time.

const byId = (id) => document.getElementById(id);
const MOST_ZOOM = 64;
const ZOOM_STEP = 1.5;
const MOST_NAMES = 60;
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
const numbers = (part, ...names) => names.map((name) => Number(part.getAttribute(name)));
const pointOf = (svg, { clientX, clientY }) => new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM().inverse());

/** The picture that the keys act on: the one last pointed at or focused. */
let activeView = null;

/**
 * Gives a picture its wheel, drag and buttons. A view is a zoom and a corner; corners and points are
 * pairs of shares, of the whole picture and of what is seen.
 */
function zoomable(svg, { pointAt, draw, slide, middle = () => [0.5, 0.5] }) {
  const buttons = document.querySelector(`.zoom[data-for=${svg.id}]`);
  const view = {
    zoom: 1,
    corner: [0, 0],
    set(zoom, corner) {
      const inside = corner.map((share) => clamp(share, 0, 1 - 1 / zoom));
      const changed = zoom !== view.zoom || String(inside) !== String(view.corner);
      Object.assign(view, { zoom, corner: inside });
      svg.classList.toggle('zoomed', zoom > 1);
      for (const button of buttons.children) {
        button.setAttribute('aria-disabled', zoom === (button.dataset.zoom === 'in' ? MOST_ZOOM : 1));
      }
      if (changed) draw(view);
    },
    scale(factor, point = middle()) {
      const zoom = view.zoom * factor < 1.001 ? 1 : Math.min(MOST_ZOOM, view.zoom * factor);
      view.set(zoom, view.corner.map((share, axis) => share + point[axis] * (1 / view.zoom - 1 / zoom)));
    },
    pan: (shift) => view.set(view.zoom, view.corner.map((share, axis) => share + shift[axis] / view.zoom)),
    in: () => view.scale(ZOOM_STEP),
    out: () => view.scale(1 / ZOOM_STEP),
    fit: () => view.scale(0),
  };
  view.set(1, [0, 0]);
  buttons.addEventListener('click', (event) => view[event.target.dataset.zoom]?.());
  for (const type of ['pointermove', 'focusin']) svg.closest('section').addEventListener(type, () => (activeView = view));
  // Where there is nothing to zoom, the wheel scrolls as usual.
  svg.addEventListener('wheel', (event) => {
    const point = pointAt(event);
    if (point === null || (view.zoom === 1 && event.deltaY >= 0)) return;
    event.preventDefault();
    const unit = event.deltaMode ? 30 : 1;
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) view.pan([(event.deltaX * unit) / svg.clientWidth, 0]);
    else view.scale(ZOOM_STEP ** clamp((-event.deltaY * unit) / (event.ctrlKey ? 25 : 100), -2, 2), point);
  }, { passive: false });
  draggable(svg, (from, to) => slide(view, from, to));
  return view;
}

/** A press that moves a few pixels is a drag, and then no click. */
function draggable(svg, drag) {
  let last = null;
  let dragged = false;
  svg.addEventListener('pointerdown', (event) => {
    last = event.button === 0 && event.isPrimary ? event : null;
    dragged = false;
  });
  svg.addEventListener('pointermove', (event) => {
    if (!last || !event.buttons || !event.isPrimary) return;
    if (!dragged && Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY) < 4) return;
    dragged = true;
    svg.setPointerCapture(event.pointerId);
    drag(last, event);
    last = event;
  });
  for (const type of ['pointerup', 'pointercancel']) document.addEventListener(type, () => (last = null));
  svg.addEventListener('click', (event) => {
    if (dragged) event.stopImmediatePropagation();
    dragged = false;
  }, true);
}

/** Says, for each word in turn, whether its box is clear of those before it that were. */
function firstComers() {
  const taken = [];
  return (x, y, width, height) => {
    const clear = taken.every((box) => Math.abs(box.x - x) * 2 > box.width + width || Math.abs(box.y - y) * 2 > box.height + height);
    if (clear) taken.push({ x, y, width, height });
    return clear;
  };
}

function zoomMap(svg) {
  const [width, height] = svg.getAttribute('viewBox').split(' ').slice(2).map(Number);
  const wordsIn = (selector) => [...svg.querySelectorAll(selector)].map((text) => {
    const [x, y, size] = numbers(text, 'x', 'y', 'font-size');
    return { text, x, y, size, anchor: text.style.transformOrigin.split(' ').map(parseFloat) };
  });
  const [captions, names] = ['.caption:not(.shy) text', '.regions text'].map(wordsIn);
  const arrows = [...svg.querySelectorAll('.arrows, .one-way')].map((path) => ({
    path,
    heads: path.getAttribute('d').split('z').slice(0, -1).map((head) => head.slice(1).split('L').map((pair) => pair.split(',').map(Number))),
  }));
  const lanes = [...svg.querySelectorAll('.by-edge')].map((lane) => {
    const { e, f } = lane.transform.baseVal[0].matrix;
    return { lane, offset: [e, f] };
  });

  /** Words that would lie on others wait for a closer look, and so do names while many are in view. */
  function thin({ zoom, corner }) {
    const isClear = firstComers();
    const fits = ({ text, x, y, size, anchor }) =>
      isClear(x + anchor[0] * (zoom - 1), y + anchor[1] * (zoom - 1), text.textContent.length * size * 0.62, size);
    const inView = ({ anchor }) => [width, height].every((side, axis) => Math.abs((anchor[axis] / side - corner[axis]) * zoom - 0.5) < 0.6);
    captions.forEach((word) => word.text.classList.toggle('covered', inView(word) && !fits(word)));
    const few = names.filter(inView).length <= MOST_NAMES * Math.min(zoom, 2);
    for (const word of names) {
      const shown = few && inView(word) && fits(word);
      word.text.classList.toggle('fits', shown);
      word.text.classList.toggle('covered', !shown);
    }
  }

  function shrunk(head, zoom) {
    const centre = [0, 1].map((axis) => (head[0][axis] + head[1][axis] + head[2][axis]) / 3);
    return `M${head.map((point) => point.map((at, axis) => centre[axis] + (at - centre[axis]) / zoom)).join('L')}z`;
  }

  let drawnZoom = 1;
  function draw(view) {
    const { zoom, corner } = view;
    svg.setAttribute('viewBox', `${corner[0] * width} ${corner[1] * height} ${width / zoom} ${height / zoom}`);
    if (zoom !== drawnZoom) {
      drawnZoom = zoom;
      svg.style.setProperty('--mark', 1 / zoom);
      // A crowd's badges start out too small to read.
      svg.style.setProperty('--badge', (svg.querySelector('.crowd') ? Math.min(zoom, 2) : 1) / zoom);
      lanes.forEach(({ lane, offset }) => lane.setAttribute('transform', `translate(${offset.map((at) => at / zoom)})`));
      arrows.forEach(({ path, heads }) => path.setAttribute('d', heads.map((head) => shrunk(head, zoom)).join('')));
    }
    thin(view);
  }

  function pointAt(event) {
    const [{ x, y }, box] = [pointOf(svg, event), svg.viewBox.baseVal];
    return [(x - box.x) / box.width, (y - box.y) / box.height];
  }

  const slide = (view, from, to) => view.pan(pointAt(from).map((share, axis) => share - pointAt(to)[axis]));
  const view = zoomable(svg, { pointAt, draw, slide });
  thin(view);
  return view;
}

/** Shares here are of the time shown. `moved` is called after each change of the view. */
function zoomTimeline(svg, moved) {
  const [left, right, horizon] = numbers(svg, 'data-left', 'data-right', 'data-horizon');
  const parts = [...svg.querySelectorAll('.timed > *')].map((part) => ({
    part,
    before: Object.fromEntries(['d', 'x', 'cx', 'width'].map((name) => [name, part.getAttribute(name)]).filter(([, value]) => value)),
  }));
  const rowsOfNames = [...svg.querySelectorAll('.timed')].map((row) => [...row.querySelectorAll('.tick:not(.near)'), ...row.querySelectorAll('.near')]);
  const axis = svg.querySelector('.axis');
  const firstAxis = [...axis.children];
  const x = (share) => left + (right - left) * (share - view.corner[0]) * view.zoom;
  const stretched = (at) => x((at - left) / (right - left));

  function drawAxis({ zoom, corner }) {
    if (zoom === 1) return axis.replaceChildren(...firstAxis);
    const least = ((horizon / zoom) * 70) / (right - left);
    const step = [1, 2, 5, 10].map((round) => round * 10 ** Math.floor(Math.log10(least))).find((round) => round >= least);
    axis.replaceChildren();
    for (let i = Math.ceil((corner[0] * horizon) / step); x((i * step) / horizon) <= right; i++) {
      const marks = firstAxis.slice(0, 2).map((mark) => mark.cloneNode());
      marks.forEach((mark) => mark.setAttribute('transform', `translate(${x((i * step) / horizon) - left})`));
      marks[1].textContent = Number((i * step).toPrecision(12));
      axis.append(...marks);
    }
  }

  function draw() {
    for (const { part, before } of parts) {
      for (const [name, value] of Object.entries(before)) {
        if (name === 'd') part.setAttribute(name, value.replace(/([MH])([\d.]+)/g, (_, command, at) => command + stretched(at)));
        else part.setAttribute(name, name === 'width' ? value * view.zoom : stretched(value));
      }
    }
    for (const names of rowsOfNames) {
      const isClear = firstComers();
      for (const name of names) {
        const at = Number(name.getAttribute('x'));
        const fits = at >= left - 12 && at <= right + 22 && isClear(at, 0, name.textContent.length * 6.2 + 7, 1);
        name.classList.toggle('fits', fits && view.zoom > 1);
      }
    }
    drawAxis(view);
    moved();
  }

  const seenAt = (event) => (pointOf(svg, event).x - left) / (right - left);
  const view = zoomable(svg, {
    draw,
    pointAt: (event) => (seenAt(event) < 0 ? null : [seenAt(event), 0]),
    slide(_, from, to) {
      view.pan([seenAt(from) - seenAt(to), 0]);
      svg.parentElement.scrollTop += from.clientY - to.clientY;
    },
    // Buttons and keys zoom in on the present time, if that is in view.
    middle() {
      const now = (byId('now').transform.baseVal[0].matrix.e - left) / (right - left);
      return [now >= 0 && now <= 1 ? now : 0.5, 0];
    },
  });
  const shows = (share) => x(share) >= left - 0.5 && x(share) <= right + 0.5;
  return {
    x,
    shows,
    shareAt: (event) => view.corner[0] + seenAt(event) / view.zoom,
    reveal: (share) => shows(share) || view.set(view.zoom, [share - 0.1 / view.zoom, 0]),
  };
}

activeView = zoomMap(byId('map'));

const ZOOM_KEYS = { '+': 'in', '=': 'in', '-': 'out', 0: 'fit' };
const PAN_KEYS = { ArrowLeft: [-0.2, 0], ArrowRight: [0.2, 0], ArrowUp: [0, -0.2], ArrowDown: [0, 0.2] };
document.addEventListener('keydown', (event) => {
  if (event.target.matches('#clock, select') || event.ctrlKey || event.metaKey || event.altKey) return;
  if (ZOOM_KEYS[event.key]) activeView[ZOOM_KEYS[event.key]]();
  else if (event.shiftKey && PAN_KEYS[event.key]) activeView.pan(PAN_KEYS[event.key]);
  else return;
  event.preventDefault();
});
