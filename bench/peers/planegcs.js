// Times PlaneGCS, as built for WebAssembly, on one job. Peer.java describes the input and the output.
import { readFileSync } from "node:fs";
import { Algorithm, init_planegcs_module, SolveStatus } from "@salusoft89/planegcs";

/** @typedef {import('@salusoft89/planegcs').GcsSystem} GcsSystem */

const MOST_RUNS = 999;

const [job, sizes, ...rows] = readFileSync(0, "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split(" "));
const work = job[0];
const [budget, subject, pivot, steps, amount] = job.slice(1).map(Number);
const points = rows.slice(0, Number(sizes[0])).map((row) => row.map(Number));
const rules = rows.slice(points.length);
const library = await init_planegcs_module({ print() {}, printErr() {} });

/** A system whose params are each point's x and y, and then each rule's value. @returns {GcsSystem} */
function build() {
  const system = new library.GcsSystem();
  system.set_debug_mode(0);
  const handles = points.map(([x, y, fixed]) =>
    system.make_point(system.push_p_param(x, fixed === 1), system.push_p_param(y, fixed === 1)),
  );
  rules.forEach(([kind, from, to, value], index) => {
    const [a, b] = [handles[Number(from)], handles[Number(to)]];
    const param = system.push_p_param(Number(value), true);
    if (kind === "DISTANCE") system.add_constraint_p2p_distance(a, b, param, index + 1, true, 1);
    else if (kind === "HORIZONTAL") system.add_constraint_horizontal_pp(a, b, index + 1, true, 1);
    else system.add_constraint_vertical_pp(a, b, index + 1, true, 1);
  });
  for (const handle of handles) handle.delete();
  return system;
}

/** Solves from where the points are, and returns the seconds that it took. @param {GcsSystem} system */
function solve(system) {
  const start = performance.now();
  const status = system.solve_system(Algorithm.DogLeg);
  const seconds = (performance.now() - start) / 1000;
  if (status !== SolveStatus.Success) throw new Error("did not converge");
  system.apply_solution();
  return seconds;
}

/** Turns a point about another in equal steps, and returns the seconds for each. @param {GcsSystem} system */
function crank(system) {
  const [x, y] = points[pivot];
  const [dx, dy] = [points[subject][0] - x, points[subject][1] - y];
  let seconds = 0;
  for (let step = 1; step <= steps; step++) {
    const turn = (amount * step) / steps;
    system.set_p_param(2 * subject, x + dx * Math.cos(turn) - dy * Math.sin(turn), true);
    system.set_p_param(2 * subject + 1, y + dx * Math.sin(turn) + dy * Math.cos(turn), true);
    seconds += solve(system);
  }
  return seconds / steps;
}

function measure() {
  let system = build();
  solve(system);
  const seconds = [];
  const end = performance.now() + 1000 * budget;
  // An odd number of runs, so that a value that alternates ends changed.
  for (let run = 0; run < 3 || run % 2 === 0 || (run < MOST_RUNS && performance.now() < end); run++) {
    if (work === "again") {
      system.set_p_param(2 * points.length + subject, run % 2 === 0 ? amount : Number(rules[subject][3]), true);
    } else {
      // A system keeps its diagnosis, which is part of a first solve.
      system.clear_data();
      system.delete();
      system = build();
    }
    const solved = solve(system);
    seconds.push(work === "crank" ? crank(system) : solved);
  }
  const figure = points.flatMap((_, i) => [system.get_p_param(2 * i), system.get_p_param(2 * i + 1)]);
  return `ok ${seconds.sort((a, b) => a - b)[seconds.length >> 1]} ${figure.join(" ")}`;
}

try {
  console.log(measure());
} catch (error) {
  const reason = error instanceof Error ? error.message : String(error);
  console.log(`failed ${reason.includes("OOM") ? "its npm build is out of memory" : reason}`);
}
