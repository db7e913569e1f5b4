import { variantsFrom } from "styled-foundry";
import { brand } from "./theme";

// `gap`, not margins on later children: a server may put <style> tags between them.
export const gaps = { 0: { gap: 0 }, ...variantsFrom(brand.theme, "spacing", "gap") };
