"use client";

export { PageScript } from "./modes/PageScript";
export { PageStyle } from "./override/page/PageStyle";
