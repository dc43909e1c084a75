// Plays the plan, and follows zoom.js in one script. Times are BigInt ticks; they become Numbers only to be drawn.

const [player, slider, clock, timeline] = ['player', 'slider', 'clock', 'timeline'].map(byId);
const SECONDS_PER_HORIZON = 15;

/** A decimal or a fraction as [numerator, denominator], or null. */
function fraction(text) {
  const parts = /^(?=\.?\d)(\d*)(?:\.(\d*))?(?:\/(0*[1-9]\d*))?$/.exec(text.trim());
  if (!parts) return null;
  const decimals = parts[2] ?? '';
  return [BigInt(parts[1] + decimals), 10n ** BigInt(decimals.length) * BigInt(parts[3] ?? 1)];
}

// The plan's ticks are divided further, so that the slider has some thousands of steps.
const roughHorizon = fraction(player.dataset.horizon).map(Number).reduce((over, under) => over / under);
const decimals = Math.max(2, 3 - Math.floor(Math.log10(roughHorizon)));
const stepsPerUnit = 10n ** BigInt(decimals);
const ticksPerStep = BigInt(player.dataset.ticks);
const ticksPerUnit = stepsPerUnit * ticksPerStep;

/** The last tick that is no later than a typed time, or null. */
function parse(text) {
  const parts = fraction(text);
  return parts && (parts[0] * ticksPerUnit) / parts[1];
}

const gcd = (one, other) => (other ? gcd(other, one % other) : one);

/** A decimal where that is exact, else a fraction. */
function format(ticks) {
  const common = gcd(ticks, ticksPerUnit);
  const [over, under] = [ticks / common, ticksPerUnit / common];
  for (let places = 0; places <= under.toString(2).length; places++) {
    const power = 10n ** BigInt(places);
    if (power % under === 0n) {
      const digits = String((over * power) / under).padStart(places + 1, '0');
      return places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
    }
  }
  return `${over}/${under}`;
}

const ratio = (part, whole) => Number((part * 1000000n) / whole) / 1e6;
const horizon = parse(player.dataset.horizon);
const timeView = zoomTimeline(timeline, () => showHeads());

/** Puts a mark at a time on the timelines, if that is in view. */
function placeAt(mark, time, attribute, value) {
  const share = ratio(time, horizon);
  mark.setAttribute(attribute, value(timeView.x(share)));
  mark.setAttribute('visibility', timeView.shows(share) ? 'visible' : 'hidden');
}

const regions = [...byId('regions').children].map((item) => ({
  name: item.textContent,
  at: item.dataset.at.split(',').map(Number),
}));

const partsOf = new Map();
for (const part of document.querySelectorAll('[data-robot]')) {
  if (!partsOf.has(part.dataset.robot)) partsOf.set(part.dataset.robot, []);
  partsOf.get(part.dataset.robot).push(part);
}

const span = (from, until, text) => ({ from: parse(from), until: parse(until), text });
const during = (spans, time) => spans.filter(({ from, until }) => from <= time && time < until).map(({ text }) => text);

// Each list of visits ends with the one that begins the loop's second turn. One visit ends a whole series
// of equal waits, and gives their number.
const robots = [...byId('whereabouts').children].map((chip) => {
  const visits = chip.dataset.visits.split(' ').map((visit) => {
    const [region, time, moves = 1] = visit.split('@');
    return { region: regions[region], time: BigInt(time) * stepsPerUnit, moves: BigInt(moves) };
  });
  const part = (selector) => partsOf.get(chip.dataset.robot).find((each) => each.matches(selector));
  const loopStart = visits[chip.dataset.loop].time;
  return {
    id: chip.dataset.robot,
    chip,
    visits,
    loopStart,
    period: visits.at(-1).time - loopStart,
    loads: (chip.dataset.loads.match(/\S+/g) ?? []).map((stretch) => stretch.split('@')).map(([from, until, text]) => span(from, until, text)),
    orders: partsOf.get(chip.dataset.robot).filter((each) => each.matches('tr')).map((row) => span(row.dataset.from, row.dataset.to, row.cells[0].textContent)),
    marker: part('.robot').firstElementChild,
    head: part('.row').querySelector('.head'),
  };
});

/** The move that a robot is on at a time, and that time folded into its first turn. */
function moveAt({ visits, loopStart, period }, time) {
  const folded = time < loopStart ? time : loopStart + ((time - loopStart) % period);
  let [low, high] = [0, visits.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (visits[middle].time <= folded) low = middle;
    else high = middle;
  }
  const [from, to] = [visits[low], visits[high]];
  const length = (to.time - from.time) / to.moves;
  const begun = folded - ((folded - from.time) % length);
  return { from: { ...from, time: begun }, to: { ...to, time: begun + length }, folded };
}

let now = 0n;
let sliderEnd = 0n;

function reach(time) {
  sliderEnd = (time / horizon + 1n) * horizon;
  slider.max = ratio(sliderEnd, ticksPerUnit);
}

function showHeads() {
  placeAt(byId('now'), now, 'transform', (x) => `translate(${x})`);
  for (const robot of robots) placeAt(robot.head, now > horizon ? moveAt(robot, now).folded : now, 'cx', (x) => x);
}

function show(time) {
  now = time;
  if (now > sliderEnd) reach(now);
  slider.value = Number(now / ticksPerStep) / Number(stepsPerUnit);
  clock.value = format(now);
  clock.setCustomValidity('');
  slider.setAttribute('aria-valuetext', clock.value);
  if (now <= horizon) timeView.reveal(ratio(now, horizon));
  showHeads();
  for (const robot of robots) {
    const { from, to, folded } = moveAt(robot, now);
    const share = ratio(folded - from.time, to.time - from.time);
    const at = from.region.at.map((start, axis) => start + (to.region.at[axis] - start) * share);
    robot.marker.setAttribute('transform', `translate(${at})`);
    const travelling = folded > from.time && from.region !== to.region;
    const [load] = during(robot.loads, now);
    const cargo = load ? `, load ${load} (${during(robot.orders, now).join(', ')})` : '';
    robot.marker.classList.toggle('loaded', Boolean(load));
    robot.chip.lastElementChild.textContent = from.region.name + (travelling ? ` \u2192 ${to.region.name}` : '') + cargo;
  }
}

let frame = null;

function pause() {
  cancelAnimationFrame(frame);
  frame = null;
  byId('play').textContent = 'Play';
}

function togglePlay() {
  if (frame !== null) return pause();
  byId('play').textContent = 'Pause';
  let last = performance.now();
  let steps = 0;
  const advance = () => {
    const seconds = Math.min(0.1, (performance.now() - last) / 1000);
    last = performance.now();
    steps += (seconds * byId('pace').value * roughHorizon * Number(stepsPerUnit)) / SECONDS_PER_HORIZON;
    show((now / ticksPerStep + BigInt(Math.floor(steps))) * ticksPerStep);
    steps %= 1;
    frame = requestAnimationFrame(advance);
  };
  advance();
}

function jump(time) {
  pause();
  show(time);
}

let picked = null;
const followed = () => robots.filter((robot) => picked === null || robot.id === picked);

function nextArrival() {
  const waits = followed().map((robot) => moveAt(robot, now)).map((move) => move.to.time - move.folded);
  if (waits.length) jump(now + waits.reduce((one, other) => (one < other ? one : other)));
}

function previousArrival() {
  if (now === 0n) return;
  const ages = followed().map((robot) => moveAt(robot, now - 1n)).map((move) => move.folded - move.from.time);
  if (ages.length) jump(now - 1n - ages.reduce((one, other) => (one < other ? one : other)));
}

function light(id) {
  document.querySelectorAll('.lit').forEach((part) => part.classList.remove('lit'));
  partsOf.get(id)?.forEach((part) => part.classList.add('lit'));
  document.body.classList.toggle('focused', id !== null);
}

/** Brings a part into view within its own pane, without moving the page. */
function reveal(part) {
  const pane = part?.closest('section > div');
  if (!pane) return;
  const [inner, outer] = [part, pane].map((each) => each.getBoundingClientRect());
  if (inner.top < outer.top || inner.bottom > outer.bottom) pane.scrollTop += inner.top - outer.top - 8;
}

function pick(id) {
  picked = id;
  robots.forEach((robot) => robot.chip.setAttribute('aria-pressed', robot.id === id));
  light(id);
  for (const selector of ['li', '.row']) reveal(partsOf.get(id)?.find((part) => part.matches(selector)));
}

function pickNeighbour(direction) {
  const index = robots.findIndex((robot) => robot.id === picked);
  pick(robots.at(index < 0 ? Math.min(0, direction) : (index + direction) % robots.length).id);
}

const robotOf = (event) => event.target.closest('[data-robot]')?.dataset.robot ?? null;
document.addEventListener('pointerover', (event) => light(robotOf(event) ?? picked));
document.addEventListener('click', (event) => {
  const time = event.target.closest('[data-time]')?.dataset.time;
  if (time) jump(parse(time));
  else if (robotOf(event) || event.target.closest('#map')) pick(robotOf(event) === picked ? null : robotOf(event));
});

timeline.addEventListener('click', (event) => {
  const share = timeView.shareAt(event);
  const steps = Math.round(share * roughHorizon * Number(stepsPerUnit));
  if (timeView.shows(share)) jump(BigInt(steps) * ticksPerStep);
});

const KEYS = {
  ' ': togglePlay,
  ArrowRight: nextArrival,
  ArrowLeft: previousArrival,
  Home: () => jump(0n),
  j: () => pickNeighbour(1),
  k: () => pickNeighbour(-1),
  Escape: () => pick(null),
};
document.addEventListener('keydown', (event) => {
  const action = KEYS[event.key] ?? KEYS[event.key.toLowerCase()];
  const taken = event.target.matches(event.key === ' ' ? '#clock, select, button' : '#clock, select');
  if (action && !taken && !event.defaultPrevented && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
});

byId('play').addEventListener('click', togglePlay);
byId('next').addEventListener('click', nextArrival);
byId('back').addEventListener('click', previousArrival);
slider.addEventListener('input', () => jump(BigInt(Math.round(slider.value * Number(stepsPerUnit))) * ticksPerStep));
// Letting go at the end makes room for more turns of the loops.
slider.addEventListener('change', () => {
  if (sliderEnd - now <= ticksPerStep) reach(sliderEnd);
  show(now);
});
clock.addEventListener('focus', pause);
clock.addEventListener('change', () => {
  const time = parse(clock.value);
  if (time === null) clock.setCustomValidity('Type a time such as 3, 2.5 or 1/3.');
  else jump(time);
});

slider.step = 1 / Number(stepsPerUnit);
reach(horizon);
show(parse(location.hash.slice(1)) ?? parse(player.dataset.now));
