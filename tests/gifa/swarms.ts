import { complete, createProblem, grade, init, readModes } from "../../mod.ts";

export const BRIDGE = new URL("../../data/cable_stayed.csv", import.meta.url);
export const bridge = await readModes(BRIDGE);
export const problem = createProblem(bridge, { sensors: 8, modes: "1-5" });

/** A small graded swarm. */
export const graded = (options = {}, on = problem) =>
  complete(grade(complete(init(on, { population: 50, ...options }))));

/** All the events of a phase, and its swarm. */
export const drain = (phase) => ({ events: [...phase], swarm: complete(phase) });

export const hamming = (a, b) => a.filter((c) => !b.includes(c)).length + b.filter((c) => !a.includes(c)).length;
