import { join } from "node:path";
import ts from "typescript";
import { listLibraries, workspaceRoot } from "../workspace";
import { isEntry, type Declarations } from "./declarations";

/** Files are served from memory, as if they lay where `p5` can be imported. */
const ROOT = join(workspaceRoot, "tooling/in-memory").replaceAll("\\", "/");

/** Everything that a program can name, and the compiler that knows about it. */
export interface Surface {
  checker: ts.TypeChecker;
  /** By place and name: `brush/index line`, `global brush` or `p5 createPalette`. */
  symbols: Map<string, ts.Symbol>;
}

/** Whether this project declares a symbol, rather than p5 or the platform. */
export function isOurs(symbol: ts.Symbol): boolean {
  const { declarations = [] } = symbol;
  return declarations.every((node) => node.getSourceFile().fileName.startsWith(ROOT));
}

function createProgram(declarations: Declarations): ts.Program {
  const paths: Record<string, string[]> = {};
  for (const { folder, manifest } of listLibraries()) {
    paths[manifest.name] = [`${ROOT}/${folder}/index.d.ts`];
    paths[`${manifest.name}/*`] = [`${ROOT}/${folder}/*.d.ts`];
  }
  const options: ts.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    types: [],
    paths,
  };
  const inMemory = (path: string): string | undefined =>
    path.startsWith(ROOT) ? declarations.get(path.slice(ROOT.length + 1)) : undefined;
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => inMemory(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => inMemory(path) !== undefined || ts.sys.fileExists(path);
  host.directoryExists = (path) => path.startsWith(ROOT) || ts.sys.directoryExists(path);
  const files = [...declarations.keys()].map((path) => `${ROOT}/${path}`);
  return ts.createProgram(files, options, host);
}

/** The members that the packages add to p5's instances. */
function addedToP5(program: ts.Program): ts.Symbol[] {
  const checker = program.getTypeChecker();
  const file = program.getSourceFiles().find(({ fileName }) => fileName.endsWith("/p5.d.ts"));
  const module = file && checker.getSymbolAtLocation(file);
  const p5 = module && checker.tryGetMemberInModuleExports("default", module);
  if (!p5) return [];
  const instance = checker.getDeclaredTypeOfSymbol(resolved(checker, p5));
  return instance.getProperties().filter(isOurs);
}

function resolved(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Compiles declarations, and lists their exports, their globals and what they add to p5. */
export function surfaceOf(declarations: Declarations): Surface {
  const program = createProgram(declarations);
  const checker = program.getTypeChecker();
  const symbols = new Map<string, ts.Symbol>();
  const add = (place: string, found: ts.Symbol[]): void => {
    for (const symbol of found) symbols.set(`${place} ${symbol.name}`, resolved(checker, symbol));
  };
  for (const path of [...declarations.keys()].filter(isEntry)) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(`${ROOT}/${path}`)!);
    add(path.replace(".d.ts", ""), module ? checker.getExportsOfModule(module) : []);
  }
  const library = program.getSourceFiles().find((it) => program.isSourceFileDefaultLibrary(it))!;
  const globals = checker.getSymbolsInScope(library, ts.SymbolFlags.Value | ts.SymbolFlags.Type);
  add(
    "global",
    globals.filter((symbol) => symbol.declarations?.length && isOurs(symbol)),
  );
  add("p5", addedToP5(program));
  return { checker, symbols };
}
