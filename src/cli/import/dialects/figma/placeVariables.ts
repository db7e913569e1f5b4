import type { FigmaVariable } from "./figmaModel";

const withoutBraces = (name: string): string => name.replace(/[{}]/g, "");

/** Each variable's keys. Where several have one name, the file's own keeps it, and the others get their collection in front. */
export function placeVariables(variables: FigmaVariable[]): Map<FigmaVariable, string[]> {
  const holders = new Map<string, FigmaVariable[]>();
  for (const variable of variables) {
    const name = withoutBraces(variable.name);
    holders.set(name, [...(holders.get(name) ?? []).slice(0, 1), variable]);
  }

  const taken = new Set<string>();
  return new Map(
    variables.map((variable) => {
      const name = withoutBraces(variable.name);
      const [first, other] = holders.get(name)!;
      const keepsName =
        !other || (variable === first && !variable.isRemote && (other.isRemote || other.isDeleted));
      const prefix = withoutBraces(variable.collection?.name ?? "library");
      let path = keepsName ? name : `${prefix}/${name}`;
      for (let number = 2; taken.has(path); number++) path = `${prefix} ${number}/${name}`;
      taken.add(path);
      return [variable, path.split("/").map((key) => key.trim() || "unnamed")];
    }),
  );
}
