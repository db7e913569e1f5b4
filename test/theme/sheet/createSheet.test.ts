import { expect, test } from "vitest";
import { runInNode } from "../../support/runBundle";

test("a server that defines a theme for each request, and reads its css, keeps nothing", async () => {
  const bytesPerTheme = await runInNode(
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
  );
  expect(parseFloat(bytesPerTheme)).toBeLessThan(15);
});
