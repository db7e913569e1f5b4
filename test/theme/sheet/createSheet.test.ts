import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { bundle } from "../../support/bundle";

test("a server that defines a theme for each request, and reads its css, keeps nothing", async () => {
  const input = await bundle(
    `import { defineTheme } from "styled-foundry";
     let customer = 0;
     function heapAfter(requests) {
       while (requests--) defineTheme({ order: customer++ }).css;
       gc();
       return process.memoryUsage().heapUsed;
     }
     const before = heapAfter(5_000);
     console.log((heapAfter(20_000) - before) / 20_000);`,
    "production",
    { platform: "node" },
  );
  const bytesPerTheme = parseFloat(
    execFileSync(process.execPath, ["--expose-gc"], { input, encoding: "utf8" }),
  );
  expect(bytesPerTheme).toBeLessThan(15);
});
