import { lazy, StrictMode, Suspense, useEffect, useState, type ComponentType } from "react";
import { useMode } from "styled-foundry/client";
import { brand } from "./modePage";

export const Content = () => <p>content</p>;

/** In the browser, the content's code arrives when the test calls `load()`. */
export const LazyContent = lazy(
  () =>
    new Promise<{ default: ComponentType }>((resolve) =>
      Object.assign(globalThis, { load: () => resolve({ default: Content }) }),
    ),
);

function LateReader() {
  const [first] = useState(useMode(brand).resolvedMode);
  return <samp>{first}</samp>;
}

function Shell({ Body }: { Body: ComponentType }) {
  const { mode, resolvedMode, setMode } = useMode(brand);
  const [isOpen, setOpen] = useState(false);
  useEffect(() => void Object.assign(globalThis, { setMode, setOpen }), [setMode]);
  return (
    <>
      <output>{`${mode}: ${resolvedMode}`}</output>
      <Suspense fallback={<p>fallback</p>}>
        <Body />
      </Suspense>
      {isOpen && <LateReader />}
    </>
  );
}

export const SuspensePage = ({ Body }: { Body: ComponentType }) => (
  <StrictMode>
    <Shell Body={Body} />
  </StrictMode>
);
