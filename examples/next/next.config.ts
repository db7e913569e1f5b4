import { join } from "node:path";
import type { NextConfig } from "next";
import { extractStyles } from "styled-foundry/extract";

// The library is beside this app, so the workspace is the root.
const config: NextConfig = { outputFileTracingRoot: join(process.cwd(), "..") };

export default extractStyles.next(config, {
  include: ["app/**", "../library/src/**"],
  runtime: false,
});
