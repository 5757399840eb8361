import fc from "fast-check";
import { z } from "zod";
import { site } from "../api";
import { oddFiles, oddValues } from "./odd-values";

const usualValues = () => [
  "abc",
  "someone@example.com",
  "01900000-0000-7000-8000-000000000000",
  "HU",
  "EUR",
  "UTC",
  "#336699",
  "shop.test",
  "123456",
  "a".repeat(43),
  `${site.url}/elsewhere`,
  ...["", "T12:00:00Z"].map((time) => new Date(Date.now() + 86_400_000).toISOString().slice(0, 10) + time),
];

const branchesOf = (schema) =>
  (schema.anyOf ?? schema.oneOf)?.flatMap(branchesOf) ?? [schema.type].flat().map((type) => ({ ...schema, type }));

/** Every place in an input, however deep, with its schema. */
function* fieldsOf(schema, path = []) {
  for (const branch of branchesOf(schema)) {
    if (path.length > 0 && branch.type !== "null") yield { path, schema: branch };
    for (const [key, inner] of Object.entries(branch.properties ?? {})) yield* fieldsOf(inner, [...path, key]);
    if (branch.items) yield* fieldsOf(branch.items, [...path, 0]);
  }
}

function withValue(whole, [key, ...rest], value) {
  if (key === undefined) return value;
  return Object.assign(key === 0 ? [] : {}, whole, { [key]: withValue(whole?.[key], rest, value) });
}

const valueAt = (whole, path) => path.reduce((inner, key) => inner?.[key], whole);

const isAccepted = ({ input: schema }, input, path) =>
  !schema.safeParse(input).error?.issues.some((issue) => path.every((key, at) => issue.path[at] === key));

function schemaOf(operation) {
  const schema = z.toJSONSchema(operation.input, { io: "input", unrepresentable: "any" });
  delete schema.properties.file;
  return { ...schema, required: schema.required?.filter((key) => key !== "file") ?? [] };
}

function usualValue(operation, known, choices, path) {
  const [schema] = branchesOf(choices);
  const inner = (key, itsSchema = {}) => usualValue(operation, known, itsSchema, [...path, key]);
  if (schema.type === "array") return Array(schema.minItems || 1).fill(inner(0, schema.items));
  if (schema.type === "object")
    return Object.fromEntries((schema.required ?? []).map((key) => [key, inner(key, schema.properties?.[key])]));
  const name = path.findLast((key) => key !== 0);
  const candidates = [known[name], schema.const, schema.enum?.[0], ...usualValues(), 1, schema.minimum, true];
  return candidates.find((value) => value !== undefined && isAccepted(operation, withValue({}, path, value), path));
}

/**
 * Inputs that may be valid: what is `given` with the other required fields, and then that with each optional field.
 * `known` holds values by the name of their field.
 */
export function usualInputs(operation, given, known) {
  const schema = schemaOf(operation);
  const least = { ...usualValue(operation, known, schema, []), ...given };
  const optional = Object.entries(schema.properties).filter(([key]) => !(key in least));
  return [least, ...optional.map(([key, inner]) => ({ ...least, [key]: usualValue(operation, known, inner, [key]) }))];
}

function withOneSpoiled(operation, usual, known) {
  const fields = [...fieldsOf(schemaOf(operation))];
  const fillIn = (input, { path, schema }) =>
    valueAt(input, path) === undefined ? withValue(input, path, usualValue(operation, known, schema, path)) : input;
  return fields.flatMap(({ path, schema }) => {
    const around = fields.filter((field) => field.path.every((key, at) => path[at] === key)).reduce(fillIn, usual);
    return oddValues(schema, valueAt(around, path)).map((value) => {
      const input = withValue(around, path, value);
      return { key: path[0], isId: schema.format === "uuid", input, passes: isAccepted(operation, input, [path[0]]) };
    });
  });
}

/** Several edges at once, such as a far first day with a far last one. Ids stay, or little would get past the look-up. */
function withManySpoiled(usual, spoiled) {
  const choices = {};
  for (const { key, isId, input } of spoiled) if (!isId) (choices[key] ??= []).push(input[key]);
  if (Object.keys(choices).length < 2) return [];
  const model = Object.entries(choices).map(([key, values]) => [key, fc.constantFrom(...values)]);
  const changes = fc.record(Object.fromEntries(model), { requiredKeys: [] });
  return fc.sample(changes, { seed: 1, numRuns: 30, unbiased: true }).map((changed) => ({ ...usual, ...changed }));
}

/** Spoiled forms of a valid input. Those that are `passing` get past the schema, to the operation's own code. */
export function oddInputs(operation, usual, known) {
  const spoiled = withOneSpoiled(operation, usual, known);
  const passing = spoiled.filter(({ passes }) => passes);
  const files = operation.maxFileBytes ? oddFiles.map((file) => ({ ...usual, file })) : [];
  return {
    passing: [...passing.map(({ input }) => input), ...withManySpoiled(usual, passing), ...files],
    failing: spoiled.filter(({ passes }) => !passes).map(({ input }) => input),
  };
}
