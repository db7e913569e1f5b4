import { basename } from "node:path";
import { NotStatic } from "../../sheet/read/NotStatic";
import type { Node } from "../../syntax/nodes";
import { placeOf, type Script } from "../../syntax/outline";

/** The local names of one block, and of those around it. */
export class Locals {
  private readonly values = new Map<string, unknown>();

  /** `isCall` says that these are the outermost names of a call. */
  constructor(
    readonly script: Script,
    private readonly outer?: Locals,
    private readonly isCall = true,
  ) {}

  block(): Locals {
    return new Locals(this.script, this, false);
  }

  /** All the names as they are now, for code that is followed later. */
  copy(): Locals {
    const copy = this.outer?.copy() ?? new Locals(this.script);
    for (const [name, value] of this.values) copy.values.set(name, value);
    return copy;
  }

  /** A `var` belongs to the call, and any other name to the block. */
  declare(name: string, value: unknown, isVar = false): void {
    if (isVar && !this.isCall) this.outer!.declare(name, value, true);
    else this.values.set(name, value);
  }

  has(name: string): boolean {
    return this.values.has(name) || !!this.outer?.has(name);
  }

  read(name: string): unknown {
    return this.values.has(name) ? this.values.get(name) : this.outer?.read(name);
  }

  /** It fails for a name from outside the call, since that would carry state from one render to the next. */
  assign(name: string, value: unknown): boolean {
    if (this.values.has(name)) return !!this.values.set(name, value);
    return !this.isCall && this.outer!.assign(name, value);
  }

  /** Gives up at a node. `what` says what the function does there. */
  refuse(node: Node, what = `has ${describe(node)}`): never {
    const { file, line } = placeOf(this.script, node);
    throw new NotStatic(`${what} (${basename(file)}:${line}), which the build doesn't follow`);
  }
}

function describe({ type }: Node): string {
  if (/^(For|While|DoWhile)/.test(type)) return "a loop";
  if (type === "ExpressionStatement") return "a statement that is there for its effect";
  const words = type.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
  return `${/^[aeiou]/.test(words) ? "an" : "a"} ${words}`;
}
