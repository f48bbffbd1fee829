// Real programs' output and known faults of other readers, against the answers that come with the files.
import { readFileSync } from "node:fs";
import { InputError, readModes } from "gifa";
import { assert, assertAlmostEquals, assertEquals, assertRejects } from "../assert.ts";
import { REFERENCE, referenceTest } from "../reference.ts";

async function check(path, { error, variable, nodes, dofs, modes: modeCount, frequenciesHz, spot }) {
  if (error) return await assertRejects(() => readModes(path), InputError, error);
  const modes = await readModes(path, { variable });
  assertEquals([modes.nodes.length, modes.dofs, modes.modeCount], [nodes, dofs, modeCount]);
  if (frequenciesHz === null) assertEquals(modes.frequenciesHz, null);
  frequenciesHz?.forEach((f, j) => assertAlmostEquals(modes.frequenciesHz[j], f, 1e-5 * f));
  for (const { node, dof, mode, value } of spot) {
    const row = modes.rowNodes.findIndex((id, i) => id === node && (modes.rowDofs?.[i] ?? null) === dof);
    assert(row >= 0, `${node}:${dof} is missing`);
    const at = row * modeCount + mode - 1;
    const found = [modes.real[at], modes.imaginary?.[at]];
    [value].flat().forEach((part, k) => assertAlmostEquals(found[k], part, 1e-12 * Math.abs(part)));
  }
}

for (const folder of ["formats", "quirks"]) {
  referenceTest(`readModes() gives the known answers for every file in ${folder}/`, async (t) => {
    const expected = JSON.parse(readFileSync(`${REFERENCE}${folder}/expected.json`, "utf8"));
    for (const [file, answers] of Object.entries(expected)) {
      await t.step(file, () => check(`${REFERENCE}${folder}/${file}`, answers));
    }
  });
}

referenceTest("readModes() finds the coordinates that real files give", async () => {
  for (
    const [file, node, position] of [
      ["etabs_joint_displacements_modal.xlsx", "118", [0, 30, 48]],
      ["nastran_beam_modes.f06", "12", [5.49607, 0, 0]],
      ["calculix_beam_frequency.frd", "3", [1, 1.5, 0]],
      ["uff2414_real_permas_plate.uff", "2", [0.95, 0, 0]],
    ]
  ) {
    const { rowNodes, coordinates } = await readModes(`${REFERENCE}formats/${file}`);
    assertEquals(Object.values(coordinates).map((axis) => axis[rowNodes.indexOf(node)]), position, file);
  }
});

referenceTest("readModes() warns of local axes in the real files that have them, and in no other", async () => {
  const warns = async (file) => (await readModes(`${REFERENCE}formats/${file}`)).notices.join().includes("local");
  assert(await warns("uff55_complex_testlab_aircraft.unv"));
  assert(await warns("uff2414_complex_nx.uff"));
  assert(!await warns("uff2414_real_permas_plate.uff"));
  assert(!await warns("nastran_beam_modes.f06"));
});
