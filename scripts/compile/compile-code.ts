import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { exports as entryPoints } from "@/package.json";
import { filesIn, pathFrom, writeFile } from "./files";

/** Compiled only if something else imports it. `lib/runtime/next` is inside the built pages. */
const unneeded = /\.(test|test-d|testing)\.ts$|^lib\/(testing|runtime\/next|core\/db\/generated)\//;

const entries = Object.values(entryPoints).flatMap((target) =>
  typeof target === "string" ? [] : target.default.replace(/^\.\/dist\/(.+)\.js$/, "$1.ts"),
);

function compilerOptions(root: string): ts.CompilerOptions {
  const read = ts.readConfigFile(join(root, "tsconfig.json"), (file) => ts.sys.readFile(file));
  const { options } = ts.parseJsonConfigFileContent(read.config, ts.sys, root);
  // `npm test` checks the types.
  return { ...options, noEmit: false, noCheck: true, incremental: false, declaration: true };
}

/** The strings that name a module, in the order of the text. */
function specifiersIn(node: ts.Node, found: ts.StringLiteral[] = []): ts.StringLiteral[] {
  let name: ts.Node | undefined;
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) name = node.moduleSpecifier;
  else if (ts.isModuleDeclaration(node)) name = node.name;
  else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) name = node.argument.literal;
  else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) name = node.arguments[0];
  if (name && ts.isStringLiteral(name)) found.push(name);
  ts.forEachChild(node, (child) => void specifiersIn(child, found));
  return found;
}

/** Node's own JSON modules have no named exports, so a JSON file becomes JavaScript. */
function jsonModule(json: string): string {
  const value = JSON.parse(json) as object;
  const names = Object.keys(value).filter((key) => /^\w+$/.test(key));
  const named = names.map((name) => `const _${name} = json["${name}"];\nexport { _${name} as ${name} };\n`);
  return `const json = ${JSON.stringify(value)};\nexport default json;\n${named.join("")}`;
}

function jsonDeclaration(json: string): string {
  const toType = (_key: string, value: unknown): unknown => (typeof value === "string" ? "" : value);
  const type = JSON.stringify(JSON.parse(json), toType, 2).replace(/""(,?)$/gm, "string$1");
  return `declare const json: ${type};\nexport default json;\n`;
}

const outputOf = (path: string, ending: string): string => path.replace(/\.(d\.ts|tsx?|js)$/, "") + ending;

/**
 * Compiles the server file by file, so that it shares each module with plugins, and writes the declarations that the
 * entry points need. Returns what the compiled code imports from other packages.
 */
export function compileCode(root: string, dist: string): string[] {
  const read = (path: string): string => readFileSync(join(root, path), "utf8");
  const lib = filesIn(join(root, "lib"))
    .map((path) => `lib/${path}`)
    .filter((path) => /\.(ts|js)$/.test(path) && !unneeded.test(path));
  const sources = [...lib, ...entries, "next.config.js"];
  const options = compilerOptions(root);
  const program = ts.createProgram(
    sources.filter((path) => path.endsWith(".ts")).map((path) => join(root, path)),
    options,
  );

  function resolve(specifier: string, from: string): string | undefined {
    if (!/^(\.|@\/|storekeep\/)/.test(specifier)) return undefined;
    const found = ts.resolveModuleName(specifier, join(root, from), options, ts.sys).resolvedModule;
    if (!found) throw new Error(`${from} imports ${specifier}, which does not exist`);
    return pathFrom(root, found.resolvedFileName);
  }

  /** Writes the output for `paths` and all that it imports, by the full relative paths that Node needs. */
  function emitAll(paths: string[], ending: string, compile: (path: string) => string): string[] {
    const queue = new Set(paths);
    const packages = new Set<string>();
    for (const path of queue) {
      let text = compile(path);
      const parsed = ts.createSourceFile(outputOf(path, ending), text, ts.ScriptTarget.Latest);
      for (const specifier of specifiersIn(parsed).reverse()) {
        const target = resolve(specifier.text, path);
        if (!target) {
          packages.add(specifier.text);
          continue;
        }
        queue.add(target);
        const relative = pathFrom(dirname(path), outputOf(target, ".js")).replace(/^(?!\.\.\/)/, "./");
        text = `${text.slice(0, specifier.getStart(parsed))}"${relative}"${text.slice(specifier.end)}`;
      }
      writeFile(join(dist, outputOf(path, ending)), text);
    }
    return [...packages];
  }

  function toJavaScript(path: string): string {
    if (path.endsWith(".json")) return jsonModule(read(path));
    if (path.endsWith(".js")) return read(path);
    const compilerOptions = { ...options, declaration: false };
    return ts.transpileModule(read(path), { fileName: path, compilerOptions }).outputText;
  }

  // Modules add their permissions and messages to the core's types, which a plugin must see without importing them.
  const augmentations = lib
    .filter((path) => /^declare module "@\//m.test(read(path)))
    .map((path) => `import "@/${outputOf(path, "")}";\n`);

  function toDeclaration(path: string): string {
    if (path.endsWith(".json")) return jsonDeclaration(read(path));
    if (path.endsWith(".d.ts")) return read(path);
    let text: string | undefined;
    const source = program.getSourceFile(join(root, path));
    const result = source && program.emit(source, (_name, output) => (text = output), undefined, true);
    const faults = result?.diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
    if (text === undefined) throw new Error(`The types of ${path} cannot be declared. ${faults?.join(" ")}`);
    return entries.includes(path) && path.startsWith("lib/") ? text + augmentations.join("") : text;
  }

  emitAll(entries, ".d.ts", toDeclaration);
  const runnable = sources.filter((path) => !path.endsWith(".d.ts"));
  return emitAll(runnable, ".js", toJavaScript);
}
