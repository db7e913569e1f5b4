import type * as esbuild from "esbuild";
import { fail } from "../../messages/fail";

export type Esbuild = Pick<typeof esbuild, "build" | "transform">;

/** What the bundler that runs the plugin lends to it. */
export interface Host {
  isDevelopment: boolean;
  /** The file that the bundler would import, which brings its aliases. */
  resolve: (specifier: string, importer: string) => Promise<string | undefined>;
  /** Present where the bundler is esbuild itself. */
  esbuild?: Esbuild;
}

/** esbuild is an optional peer, so that those who extract nothing don't install it. */
export async function esbuildOf(host: Host): Promise<Esbuild> {
  try {
    return host.esbuild ?? (await import("esbuild"));
  } catch (error) {
    if (!/MODULE_NOT_FOUND/.test(String((error as { code?: string }).code))) throw error;
    return fail(
      "extractStyles",
      "it needs esbuild to run a styles module. Install it: npm install -D esbuild",
    );
  }
}
