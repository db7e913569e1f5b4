import type { Tab } from "./browsers";

/** A small page, and what to read from each `<p>` on it. */
export interface Sample {
  css: string;
  body: string;
  /** The `data-mode` of `<html>`. */
  modes?: string;
  properties: string[];
  widths?: number[];
}

/** For each width, for each `<p>`, the computed values joined by bars. */
export type Readings = string[][];

/** This runs in the browser. A frame gives each sample its own root, and any width. */
function readInFrame(samples: Sample[]): Readings[] {
  return samples.map(({ css, body, modes, properties, widths = [500] }) => {
    const frame = document.body.appendChild(document.createElement("iframe"));
    // A frame takes the system's colour scheme from its element.
    frame.style.cssText = "border: 0; color-scheme: light dark";
    const page = frame.contentDocument!;
    page.open();
    page.write(
      `<!doctype html><html${modes ? ` data-mode="${modes}"` : ""}><style>${css}</style><body>${body}`,
    );
    page.close();
    const readings = widths.map((width) => {
      frame.style.width = `${width}px`;
      frame.getBoundingClientRect();
      page.body.getBoundingClientRect();
      return [...page.querySelectorAll("p")].map((element) => {
        const style = frame.contentWindow!.getComputedStyle(element);
        return properties.map((property) => style.getPropertyValue(property)).join("|");
      });
    });
    frame.remove();
    return readings;
  });
}

export async function readSamples(tab: Tab, samples: Sample[]) {
  return (await tab.evaluate(`(${readInFrame})(${JSON.stringify(samples)})`)) as Readings[];
}

/** Some samples, and what must hold of their readings. */
export interface Law {
  samples: Sample[];
  check: (readings: Readings[]) => void;
}
