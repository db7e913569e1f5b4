import type { Mixin, Responsive } from "styled-foundry";

export declare const card: {
  root: Mixin<{ size: "sm" | "lg"; muted?: boolean | undefined }>;
  title: Mixin<{ size?: "sm" | "lg" | null | undefined; muted?: boolean | undefined }>;
};
export declare const stack: Mixin<{ gap: Responsive<1 | 2, "md"> }, "md">;
