/** The form in which notebooks are committed: nothing in it depends on the machine or the moment. */

/** One output of a cell. */
export interface Output {
  output_type: string;
  name?: string;
  text?: string | string[];
  data?: Record<string, string | string[]>;
  ename?: string;
  evalue?: string;
}

/** A cell of code or of prose. */
export interface Cell {
  cell_type: string;
  source: string | string[];
  metadata?: { tags?: string[] };
  outputs?: Output[];
}

/** A notebook file. */
export interface Notebook {
  cells: Cell[];
}

const METADATA = {
  kernelspec: { display_name: "Deno", language: "typescript", name: "deno" },
  language_info: { file_extension: ".ts", mimetype: "text/x.typescript", name: "typescript" },
};

/** Text that a notebook may hold whole or line by line. */
export function joined(text: string | string[] = ""): string {
  return Array.isArray(text) ? text.join("") : text;
}

/** The notebook without timings, versions or random ids, and with its cells counted from 1. */
export function tidy({ cells }: Notebook): Notebook {
  let executed = 0;
  const tidied = cells.map(({ cell_type, source, metadata, outputs = [] }, i) => {
    const cell = { cell_type, id: `cell-${i + 1}`, metadata: metadata?.tags?.length ? { tags: metadata.tags } : {} };
    const lines = joined(source).split(/(?<=\n)/);
    if (cell_type !== "code") return { ...cell, source: lines };
    const execution_count = ++executed;
    const counted = merged(outputs).map((output) =>
      "execution_count" in output ? { ...output, execution_count } : output
    );
    return { ...cell, execution_count, source: lines, outputs: counted };
  });
  return Object.assign({ cells: tidied }, { metadata: METADATA, nbformat: 4, nbformat_minor: 5 });
}

/** The text of a notebook's file. */
export function serialize(notebook: Notebook): string {
  return `${JSON.stringify(notebook, null, 1)}\n`;
}

/** One sentence for each cell that threw. */
export function errorsIn({ cells }: Notebook): string[] {
  return cells.flatMap(({ outputs = [] }, i) =>
    outputs.filter((output) => output.output_type === "error").map(({ ename, evalue }) =>
      `cell ${i + 1}: ${ename}: ${evalue}`
    )
  );
}

/** The SVG of each figure that a cell shows. */
export function figuresOf({ outputs = [] }: Cell): string[] {
  return outputs.map(({ data }) => joined(data?.["image/svg+xml"])).filter(Boolean);
}

/** Printed text reaches Jupyter in pieces whose sizes depend on timing. */
function merged(outputs: readonly Output[]): Output[] {
  const result: Output[] = [];
  for (const output of outputs) {
    const continues = output.output_type === "stream" && result.at(-1)?.name === output.name;
    const text = joined(continues ? result.pop()!.text : "") + joined(output.text);
    result.push(output.output_type === "stream" ? { ...output, text: text.split(/(?<=\n)/) } : output);
  }
  return result;
}
