import type { ExportNamedDeclaration, ImportDeclaration, Node, Program } from "@oxc-project/types";
import { NODE_COST, spend } from "./budget.ts";
import { Expressions, type ExpressionHost } from "./expressions.ts";
import { itemsOf, memberOf, spreadInto } from "./operations.ts";
import { Scope } from "./scope.ts";
import { choice, type Closure, list, NOTHING, table, type Unknown, type Value } from "./value.ts";

/** What a script exports. `main` is its default export, or its `module.exports`. */
export interface Exports {
  readonly main: Value;
  readonly named: Value;
}

export interface ModuleHost extends Omit<ExpressionHost, "closure" | "require"> {
  load(specifier: string, unknown: Unknown): Exports;
}

/** Without a limit, functions that return functions could be evaluated forever. */
const MOST_OUTCOMES_OF_ONE_FUNCTION = 8;

/** Goes through the statements of a script once, taking every branch. */
export class ScriptModule {
  readonly #host: ModuleHost;
  readonly #expressions: Expressions;
  readonly #exports = table();
  /** The functions that are being evaluated. Every branch is taken, so a recursive function would never end. */
  readonly #entered = new Set<Node>();
  readonly #outcomes = new Map<Node, number>();

  constructor(host: ModuleHost) {
    this.#host = host;
    this.#expressions = new Expressions({
      ...host,
      closure: (node, scope) => this.#closure(node, scope),
      require(specifier, unknown) {
        const { main, named } = host.load(specifier, unknown);
        return named.type === "table" && named.entries.has("default") ? named : main;
      },
    });
  }

  read(program: Program): Exports {
    const scope = new Scope();
    const module = table([["exports", this.#exports]]);
    scope.declare("module", module);
    scope.declare("exports", this.#exports);
    this.#block(program.body, scope, []);
    const named = module.entries.get("exports") ?? this.#exports;
    return { main: this.#exports.entries.get("default") ?? named, named };
  }

  #block(statements: readonly Node[], scope: Scope, returned: Value[]): void {
    for (const statement of statements) {
      const node = "declaration" in statement && statement.declaration ? statement.declaration : statement;
      if (node.type === "ImportDeclaration") this.#import(node, scope);
      else if (node.type === "FunctionDeclaration" && node.id)
        scope.declare(node.id.name, this.#closure(node, scope));
    }
    for (const statement of statements) this.#statement(statement, scope, returned);
  }

  #statement(node: Node | null, scope: Scope, returned: Value[]): void {
    spend(NODE_COST);
    const valueOf = (child: Node | null): Value => (child ? this.#expressions.value(child, scope) : NOTHING);
    const enter = (child: Node | null): void => this.#statement(child, scope, returned);
    switch (node?.type) {
      case "VariableDeclaration":
        for (const { id, init } of node.declarations) this.#bind(id, valueOf(init), scope);
        break;
      case "ExpressionStatement":
        valueOf(node.expression);
        break;
      case "ReturnStatement":
        returned.push(valueOf(node.argument));
        break;
      case "BlockStatement":
        this.#block(node.body, new Scope(scope), returned);
        break;
      case "IfStatement":
        [node.consequent, node.alternate].forEach(enter);
        break;
      case "TryStatement":
        enter(node.block);
        break;
      case "SwitchStatement":
        node.cases.flatMap(({ consequent }) => consequent).forEach(enter);
        break;
      case "ForOfStatement":
        for (const item of itemsOf(valueOf(node.right)).slice()) {
          const inner = new Scope(scope);
          if (node.left.type === "VariableDeclaration")
            this.#bind(node.left.declarations[0]!.id, item, inner);
          this.#statement(node.body, inner, returned);
        }
        break;
      case "ExportDefaultDeclaration":
        this.#exports.entries.set("default", valueOf(node.declaration));
        break;
      case "TSExportAssignment":
        this.#exports.entries.set("default", valueOf(node.expression));
        break;
      case "ExportNamedDeclaration":
        this.#export(node, scope);
        break;
      case "ExportAllDeclaration": {
        const unknown = this.#expressions.unknown(node);
        spreadInto(this.#exports, this.#host.load(node.source.value, unknown).named, unknown);
        break;
      }
      default:
    }
  }

  #imported(source: string, name: string, node: Node): Value {
    const unknown = this.#expressions.unknown(node);
    const { main, named } = this.#host.load(source, unknown);
    if (name === "*") return named;
    return name === "default" ? main : memberOf(named, name, unknown);
  }

  #import(node: ImportDeclaration, scope: Scope): void {
    for (const specifier of node.specifiers) {
      let name = specifier.type === "ImportDefaultSpecifier" ? "default" : "*";
      if (specifier.type === "ImportSpecifier") name = nameOf(specifier.imported);
      scope.declare(specifier.local.name, () => this.#imported(node.source.value, name, specifier));
    }
  }

  #export({ declaration, specifiers, source }: ExportNamedDeclaration, scope: Scope): void {
    this.#statement(declaration, scope, []);
    const declared = declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration];
    for (const each of declared) {
      const name = each && "id" in each && each.id?.type === "Identifier" ? each.id.name : "";
      const value = scope.get(name);
      if (value) this.#exports.entries.set(name, value);
    }
    for (const { local, exported } of specifiers) {
      const value = source ? this.#imported(source.value, nameOf(local), local) : scope.get(nameOf(local));
      if (value) this.#exports.entries.set(nameOf(exported), value);
    }
  }

  #bind(pattern: Node | null, value: Value, scope: Scope): void {
    spend(1);
    if (!pattern) return;
    const member = (name: string | undefined): Value => {
      const unknown = this.#expressions.unknown(pattern);
      return name === undefined ? unknown : memberOf(value, name, unknown);
    };
    if (pattern.type === "Identifier") scope.declare(pattern.name, value);
    else if (pattern.type === "RestElement") this.#bind(pattern.argument, value, scope);
    else if (pattern.type === "AssignmentPattern")
      this.#bind(pattern.left, choice([value, this.#expressions.value(pattern.right, scope)]), scope);
    else if (pattern.type === "ArrayPattern")
      pattern.elements.forEach((element, index) => this.#bind(element, member(String(index)), scope));
    else if (pattern.type === "ObjectPattern") {
      for (const property of pattern.properties) {
        if (property.type === "RestElement") this.#bind(property, value, scope);
        else
          this.#bind(
            property.value,
            member(this.#expressions.key(property.key, property.computed, scope)),
            scope,
          );
      }
    }
  }

  #closure(node: Node, outer: Scope): Closure {
    let outcome: Value | undefined;
    const call = (args: readonly Value[]): Value => {
      if (!("params" in node && "body" in node) || !node.body || this.#entered.has(node))
        return this.#expressions.unknown(node);
      const scope = new Scope(outer);
      node.params.forEach((parameter, index) => {
        const value = parameter.type === "RestElement" ? list(args.slice(index)) : (args[index] ?? NOTHING);
        this.#bind(parameter, value, scope);
      });
      const returned: Value[] = [];
      this.#entered.add(node);
      if (node.body.type === "BlockStatement") this.#block(node.body.body, scope, returned);
      else returned.push(this.#expressions.value(node.body, scope));
      this.#entered.delete(node);
      return choice(returned);
    };
    const calledByTool = (): Value => {
      // Set this first, in case the function refers to its own result.
      outcome = NOTHING;
      const count = (this.#outcomes.get(node) ?? 0) + 1;
      this.#outcomes.set(node, count);
      if (count > MOST_OUTCOMES_OF_ONE_FUNCTION) return NOTHING;
      const given = table([], true);
      return choice([call([given, table([], true)]), given]);
    };
    return { type: "function", call, outcome: () => (outcome ??= calledByTool()) };
  }
}

function nameOf(node: Node): string {
  return node.type === "Identifier" ? node.name : node.type === "Literal" ? String(node.value) : "";
}
