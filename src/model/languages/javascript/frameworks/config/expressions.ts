import type {
  Argument,
  ArrayExpressionElement,
  CallExpression,
  NewExpression,
  Node,
  ObjectExpression,
  TemplateLiteral,
} from "@oxc-project/types";
import { dirname } from "../../../../../support/paths.ts";
import { NODE_COST, spend } from "./budget.ts";
import { callMethod, callObjectFunction, itemsOf, memberOf, spreadInto } from "./operations.ts";
import {
  absolute,
  type CallSite,
  callPathFunction,
  concatenated,
  LONGEST_TEXT,
  ownPath,
} from "../../syntax/path-functions.ts";
import type { Scope } from "./scope.ts";
import {
  type Call,
  choice,
  list,
  NOTHING,
  type Table,
  table,
  tablesOf,
  type Text,
  textOf,
  type Unknown,
  type Value,
  writtenText,
} from "./value.ts";

/** What the expressions of a file need from the module that contains them. */
export interface ExpressionHost extends CallSite {
  record(call: Call): void;
  require(specifier: string, unknown: Unknown): Value;
  closure(node: Node, scope: Scope): Value;
}

/** Evaluates expressions without running any code. Both branches of a condition count. */
export class Expressions {
  readonly #host: ExpressionHost;

  constructor(host: ExpressionHost) {
    this.#host = host;
  }

  unknown(node: Node): Unknown {
    return { type: "unknown", file: this.#host.file, start: node.start };
  }

  value(node: Node, scope: Scope): Value {
    spend(NODE_COST);
    const valueOf = (child: Node): Value => this.value(child, scope);
    switch (node.type) {
      case "Literal":
        if (typeof node.value === "string") return this.#literal(node.value, node.start + 1, node.end - 1);
        if ("regex" in node) return { type: "regex", source: node.regex.pattern, flags: node.regex.flags };
        return typeof node.value === "bigint" ? NOTHING : { type: "constant", value: node.value };
      case "TemplateLiteral":
        return this.#template(node, scope);
      case "Identifier":
        return scope.get(node.name) ?? this.#global(node.name, node);
      case "MetaProperty":
        return this.#global("import.meta", node);
      case "ArrayExpression":
        return list(this.#items(node.elements, scope));
      case "ObjectExpression":
        return this.#object(node, scope);
      case "MemberExpression": {
        const name = this.key(node.property, node.computed, scope);
        if (name === undefined) return this.unknown(node);
        const member = memberOf(valueOf(node.object), name, this.unknown(node));
        return member.type === "external" && member.module === "" ? this.#global(member.name, node) : member;
      }
      case "CallExpression":
      case "NewExpression":
        return this.#call(node, scope);
      case "ImportExpression":
        return this.#require(valueOf(node.source), node);
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration":
        return this.#host.closure(node, scope);
      case "ConditionalExpression":
        return choice([valueOf(node.consequent), valueOf(node.alternate)]);
      case "LogicalExpression":
        return node.operator === "&&" ? valueOf(node.right) : choice([node.left, node.right].map(valueOf));
      case "BinaryExpression":
        return node.operator === "+" ? this.#sum([node.left, node.right].map(valueOf), node) : NOTHING;
      case "AssignmentExpression":
        return this.#assign(node.left, valueOf(node.right), node.operator, scope);
      case "AwaitExpression":
        return valueOf(node.argument);
      case "ChainExpression":
      case "TSAsExpression":
      case "TSSatisfiesExpression":
      case "TSNonNullExpression":
      case "TSTypeAssertion":
        return valueOf(node.expression);
      default:
        return this.unknown(node);
    }
  }

  key(node: Node, isComputed: boolean, scope: Scope): string | undefined {
    if (node.type === "Identifier" && !isComputed) return node.name;
    const value = this.value(node, scope);
    return value.type === "constant" ? String(value.value) : textOf(value)?.text;
  }

  #literal(content: string, start: number, end: number): Text {
    return writtenText({ file: this.#host.file, text: content, start, end }, this.#host.source);
  }

  #template(node: TemplateLiteral, scope: Scope): Value {
    const parts = node.quasis.flatMap(({ value, start }, index) => {
      const written = this.#literal(value.cooked ?? "", start + 1, start + 1 + value.raw.length);
      const expression = node.expressions[index];
      return expression ? [written, this.value(expression, scope)] : [written];
    });
    return this.#sum(parts, node);
  }

  #sum(parts: readonly Value[], node: Node): Value {
    const texts = parts.map(textOf).filter((part) => part !== undefined);
    if (texts.length < parts.length) {
      const outline = parts.map((part) => textOf(part)?.text ?? "$_").join("");
      return { ...this.unknown(node), outline };
    }
    const sum = texts.reduce(concatenated);
    return sum.text.length > LONGEST_TEXT ? this.unknown(node) : sum;
  }

  #global(name: string, node: Node): Value {
    if (name === "undefined") return NOTHING;
    return (
      ownPath(name, this.#host.file) ?? { type: "external", module: "", name, result: this.unknown(node) }
    );
  }

  #items(elements: readonly (ArrayExpressionElement | Argument)[], scope: Scope): Value[] {
    return elements.flatMap((element) => {
      if (!element) return [NOTHING];
      if (element.type !== "SpreadElement") return [this.value(element, scope)];
      return itemsOf(this.value(element.argument, scope));
    });
  }

  #object(node: ObjectExpression, scope: Scope): Value {
    const result = table();
    for (const property of node.properties) {
      if (property.type === "SpreadElement") {
        spreadInto(result, this.value(property.argument, scope), this.unknown(property));
        continue;
      }
      const key = this.key(property.key, property.computed, scope);
      if (key === undefined) result.gaps.push(this.unknown(property));
      else result.entries.set(key, this.value(property.value, scope));
    }
    return result;
  }

  #assign(target: Node, value: Value, operator: string, scope: Scope): Value {
    // The assignment may be conditional, so the previous value still counts.
    const merged = (before: Value | undefined): Value => (before ? choice([value, before]) : value);
    if (target.type === "Identifier") scope.assign(target.name, merged(scope.get(target.name)));
    else if (target.type === "MemberExpression") {
      const key = this.key(target.property, target.computed, scope);
      for (const { entries, gaps } of this.#assignable(target.object, scope)) {
        if (key === undefined) gaps.push(this.unknown(target));
        else entries.set(key, operator === "=" ? value : merged(entries.get(key)));
      }
    }
    return value;
  }

  /**
   * The tables that `node.key = …` changes. A value from a package, such as a default config, is assumed to have every
   * key.
   */
  #assignable(node: Node, scope: Scope): Table[] {
    const value = this.value(node, scope);
    const tables = tablesOf(value);
    if (tables.length > 0) return tables;
    const made = table();
    if (value.type === "call") value.args.push(made);
    else if (value.type === "unknown" && node.type === "MemberExpression") {
      const key = this.key(node.property, node.computed, scope);
      if (key !== undefined)
        for (const { entries } of this.#assignable(node.object, scope)) entries.set(key, made);
    }
    return [made];
  }

  #require(specifier: Value | undefined, node: Node): Value {
    const written = textOf(specifier);
    return written ? this.#host.require(written.text, this.unknown(node)) : this.unknown(node);
  }

  #path(called: { module: string; name: string }, args: readonly Value[]): Text | undefined {
    const parts = args.map(textOf);
    return parts.every((part) => part !== undefined)
      ? callPathFunction(called, parts, this.#host)
      : undefined;
  }

  /** Nuxt's `createResolver(import.meta.url)` gives a `resolve` that starts at the file's folder. */
  #nuxtResolver(node: Node): Value {
    const call = (args: readonly Value[]): Value =>
      this.#path({ module: "path", name: "resolve" }, [absolute(dirname(this.#host.file)), ...args]) ??
      this.unknown(node);
    return table([["resolve", { type: "function", call, outcome: () => NOTHING }]]);
  }

  #call(node: CallExpression | NewExpression, scope: Scope): Value {
    const { callee } = node;
    const result = this.unknown(node);
    const method = callee.type === "MemberExpression" ? callee : undefined;
    const owner = method && this.value(method.object, scope);
    const name = (method && this.key(method.property, method.computed, scope)) ?? "";
    const args = this.#items(node.arguments, scope);
    const fromMethod = owner && callMethod(owner, name, args);
    if (fromMethod) return fromMethod;

    const called = owner ? memberOf(owner, name, result) : this.value(callee, scope);
    if (called.type === "function") return called.call(args);
    if (called.type === "external") {
      if (called.name.endsWith("createRequire")) return this.#global("require", node);
      if (called.name === "createResolver") return this.#nuxtResolver(node);
      if (called.name === "require") return this.#require(args[0], node);
      const known = this.#path(called, args) ?? callObjectFunction(called.name, args, result);
      if (known) return known;
    }
    // In `builder(config).with(more)` and `plugin(options)(config)`, all the arguments are passed on.
    const earlier = [owner, called].filter((each): each is Call => each?.type === "call");
    const module = called.type === "external" ? called.module : "";
    const call: Call = { type: "call", module, method: name, args: [...earlier, ...args], result };
    this.#host.record(call);
    return call;
  }
}
