import { useEffect, useState, type ReactElement } from "react";
import { styled } from "styled-components";
import { LINE } from "./Table";

const NOTICE_MILLISECONDS = 2000;

const Button = styled.button.withConfig({ componentId: "sf-table-copy" })`
  display: inline-flex;
  align-items: center;
  gap: 6px;
  min-height: 24px;
  padding: 2px 7px;
  border: 1px solid ${LINE};
  border-radius: 6px;
  background: none;
  color: inherit;
  font: inherit;
  text-align: start;
  cursor: pointer;

  &:hover {
    border-color: currentColor;
  }

  > code {
    user-select: text;
  }
`;

/** Some code that a press copies. */
export function CopyButton({ code }: { code: string }): ReactElement {
  const [notice, setNotice] = useState("");

  useEffect(() => {
    const timer = notice ? setTimeout(setNotice, NOTICE_MILLISECONDS, "") : undefined;
    return () => clearTimeout(timer);
  }, [notice]);

  async function copy(button: HTMLElement): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      setNotice("Copied");
    } catch {
      // A page on plain HTTP has no clipboard, and a frame may be refused it.
      getSelection()?.selectAllChildren(button.firstChild!);
      setNotice("Selected, for you to copy");
    }
  }

  return (
    <span>
      <Button
        type="button"
        aria-label={`Copy ${code}`}
        onClick={({ currentTarget }) => void copy(currentTarget)}
      >
        <code>{code}</code>
        <svg aria-hidden width="12" height="12" fill="none" stroke="currentColor" style={{ flex: "none" }}>
          <path d="M3.5 3.5h8v8h-8zM.5 8.5v-8h8" strokeLinejoin="round" />
        </svg>
      </Button>
      <span aria-live="polite">{notice && ` ${notice}`}</span>
    </span>
  );
}
