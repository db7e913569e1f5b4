"use client";

export { PageStyle } from "./PageStyle";
