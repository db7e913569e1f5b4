// Runs each script that writes a committed file. It passes on its own arguments, such as --check.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";

const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));

for (const script of Object.values(scripts).filter((each) =>
  each.startsWith("styled-foundry "),
)) {
  execSync([script, ...process.argv.slice(2)].join(" "), { stdio: "inherit" });
}
