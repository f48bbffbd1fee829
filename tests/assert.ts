// The @std/assert names over node:assert. To switch, make this file `export * from "jsr:@std/assert"`.
import node from "node:assert/strict";

export function assert(condition, message = "Expected a true condition") {
  node.ok(condition, message);
}

export function assertEquals(actual, expected, message?) {
  node.deepEqual(actual, expected, ...(message ? [message] : []));
}

export function assertNotEquals(actual, expected, message?) {
  node.notDeepEqual(actual, expected, ...(message ? [message] : []));
}

export function assertAlmostEquals(actual, expected, tolerance = 1e-7, message = "") {
  const close = actual === expected || Math.abs(actual - expected) <= tolerance && Number.isFinite(expected);
  node.ok(close, `Expected ${actual} to be within ${tolerance} of ${expected}. ${message}`);
}

export function assertStringIncludes(actual, expected, message = "") {
  node.ok(actual.includes(expected), `Expected ${JSON.stringify(actual)} to include "${expected}". ${message}`);
}

export function assertMatch(actual, pattern) {
  node.match(actual, pattern);
}

function checkError(error, kind, includes) {
  node.ok(error instanceof kind, `Expected ${kind.name}, but got ${error?.stack ?? error}`);
  assertStringIncludes(error.message, includes);
  return error;
}

export function assertThrows(action, kind = Error, includes = "") {
  try {
    action();
  } catch (error) {
    return checkError(error, kind, includes);
  }
  node.fail("Expected the function to throw");
}

export async function assertRejects(action, kind = Error, includes = "") {
  try {
    await action();
  } catch (error) {
    return checkError(error, kind, includes);
  }
  node.fail("Expected the function to reject");
}
