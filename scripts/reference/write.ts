// `npm run reference` runs this file.
import { writeFileSync } from "node:fs";
import { readEntryPoints } from "./readEntryPoints";
import { REFERENCE_FILE, referencePage } from "./referencePage";

writeFileSync(REFERENCE_FILE, await referencePage(readEntryPoints()));
