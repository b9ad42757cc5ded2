import { nearestPoint } from "./nearest";

const MAX_ROUNDS = 32;
/** Centres that move less than this in OKLab, about a sixth of an 8-bit step, have settled. */
const SETTLED = 0.0005;
const CUT_CANDIDATES = 64;

/** Points in space, as three numbers each, with a weight for each. */
export interface Cloud {
  points: Float64Array;
  weights: Float64Array;
}

/** A way to part a group in two, and by how much that lowers the squared error. */
interface Cut {
  axis: number;
  threshold: number;
  gain: number;
}

interface Group {
  members: Uint32Array;
  cut: Cut;
}

/** Tries evenly spaced cuts across one axis. */
function bestCutAlong({ points, weights }: Cloud, members: Uint32Array, axis: number): Cut {
  let low = Infinity;
  let high = -Infinity;
  for (let index = 0; index < members.length; index++) {
    low = Math.min(low, points[3 * members[index] + axis]);
    high = Math.max(high, points[3 * members[index] + axis]);
  }
  const best = { axis, threshold: low, gain: 0 };
  const step = (high - low) / CUT_CANDIDATES;
  if (!(step > 1e-9)) return best;

  // For each slice, and last for the whole group: the weight, and three weighted sums.
  const sums = new Float64Array(4 * (CUT_CANDIDATES + 1));
  const whole = sums.subarray(4 * CUT_CANDIDATES);
  for (let index = 0; index < members.length; index++) {
    const offset = 3 * members[index];
    const weight = weights[members[index]];
    const slice = Math.min(CUT_CANDIDATES - 1, Math.floor((points[offset + axis] - low) / step));
    sums[4 * slice] += weight;
    for (let part = 0; part < 3; part++)
      sums[4 * slice + 1 + part] += weight * points[offset + part];
  }
  for (let index = 0; index < 4 * CUT_CANDIDATES; index++) whole[index % 4] += sums[index];

  const below = new Float64Array(4);
  for (let slice = 0; slice < CUT_CANDIDATES - 1; slice++) {
    for (let part = 0; part < 4; part++) below[part] += sums[4 * slice + part];
    const above = whole[0] - below[0];
    let apart = 0;
    for (let part = 1; part < 4; part++) {
      apart += (below[part] / below[0] - (whole[part] - below[part]) / above) ** 2;
    }
    const gain = (apart * below[0] * above) / whole[0];
    if (gain > best.gain) Object.assign(best, { gain, threshold: low + (slice + 1) * step });
  }
  return best;
}

function createGroup(cloud: Cloud, members: Uint32Array): Group {
  const cuts = [0, 1, 2].map((axis) => bestCutAlong(cloud, members, axis));
  return { members, cut: cuts.reduce((best, cut) => (cut.gain > best.gain ? cut : best)) };
}

/** Again and again makes the cut that lowers the error most, after Wu (1991). It needs no dice. */
function divide(cloud: Cloud, count: number): Group[] {
  const everyPoint = new Uint32Array(cloud.weights.length).map((_, index) => index);
  const groups = [createGroup(cloud, everyPoint)];
  while (groups.length < count) {
    const worst = groups.reduce((best, group) => (group.cut.gain > best.cut.gain ? group : best));
    const { axis, threshold, gain } = worst.cut;
    if (gain === 0) break;
    const isBelow = (member: number): boolean => cloud.points[3 * member + axis] < threshold;
    const halves = [worst.members.filter(isBelow), worst.members.filter((it) => !isBelow(it))];
    groups.splice(groups.indexOf(worst), 1, ...halves.map((half) => createGroup(cloud, half)));
  }
  return groups;
}

/** Moves each centre to the mean of its points, and returns the longest move along any axis. */
function recentre({ points, weights }: Cloud, labels: Uint16Array, centres: Float64Array): number {
  const sums = new Float64Array(centres.length);
  const totals = new Float64Array(centres.length / 3);
  for (let index = 0; index < labels.length; index++) {
    const label = labels[index];
    totals[label] += weights[index];
    for (let axis = 0; axis < 3; axis++) {
      sums[3 * label + axis] += weights[index] * points[3 * index + axis];
    }
  }
  let longest = 0;
  sums.forEach((sum, index) => {
    const total = totals[Math.floor(index / 3)];
    if (total === 0) return;
    longest = Math.max(longest, Math.abs(sum / total - centres[index]));
    centres[index] = sum / total;
  });
  return longest;
}

/** Weighted k-means with at most `count` centres. `labels` gives each point's centre. */
export function cluster(
  cloud: Cloud,
  count: number,
): { centres: Float64Array; labels: Uint16Array } {
  const { points } = cloud;
  const groups = divide(cloud, count);
  const labels = new Uint16Array(cloud.weights.length);
  groups.forEach(({ members }, label) => members.forEach((member) => (labels[member] = label)));
  const centres = new Float64Array(3 * groups.length);
  for (let round = 0; recentre(cloud, labels, centres) > SETTLED && round < MAX_ROUNDS; round++) {
    for (let index = 0; index < labels.length; index++) {
      const offset = 3 * index;
      labels[index] = nearestPoint(centres, points[offset], points[offset + 1], points[offset + 2]);
    }
  }
  return { centres, labels };
}
