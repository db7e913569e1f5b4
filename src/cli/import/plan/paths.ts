import { sep } from "node:path";

/** Whether a location is a place, or lies somewhere below it. */
export function isWithin(place: string, location: string): boolean {
  return (location + sep).startsWith(place + sep);
}

/** The first depth at which some path differs from the first of them, or -1. */
export function firstDifference(paths: string[][]): number {
  return paths[0]!.findIndex((step, depth) => paths.some((path) => path[depth] !== step));
}
