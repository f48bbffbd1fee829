// Reading a figure's SVG in tests.

// The groups that Plot labels with the kind of a mark, and that are not empty.
export function dataMarks(svg) {
  const marks = svg.matchAll(/<g [^>]*aria-label="(dot|line|area|cell|rect|bar|tick)"[^>]*(?<!\/)>/g);
  return Array.from(marks, ([, kind]) => kind);
}

// Every piece of text, as a reader sees it.
export function texts(svg) {
  const unescape = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  return Array.from(svg.matchAll(/<text[^>]*>([^<]*)</g), ([, text]) => unescape(text));
}

// The centres of the circles in the first group that has the given fill.
export function circles(svg, fill) {
  const [group] = new RegExp(`<g aria-label="dot" fill="${fill}".*?</g>`).exec(svg);
  return Array.from(group.matchAll(/cx="([^"]*)" cy="([^"]*)"/g), ([, x, y]) => ({ x: Number(x), y: Number(y) }));
}
