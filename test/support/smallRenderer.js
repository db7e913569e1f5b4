// The component tests take this for `styled-foundry` in their second run. Its components come from the small renderer.
// They are made inside tests, where no build could extract them. So here styled-components only turns their styles into classes.
import React from "react";
import { StyleSheetContext, styled as styledAtRunTime, ThemeContext } from "styled-components";
import * as small from "../../src/extract/static";

export * from "../../src";

/** What a build would have made of some styles. */
function asExtracted(...styles) {
  const { componentStyle } = styledAtRunTime.div(...styles);
  function useClasses(props) {
    const { styleSheet, stylis } = React.use(StyleSheetContext);
    return componentStyle.generateAndInjectStyles(
      { theme: React.use(ThemeContext), ...props },
      styleSheet,
      stylis,
    );
  }
  return { "~classNames": useClasses, "~addClasses": () => {} };
}

const extracted = (mixin) => (mixin?.variantKeys ? { ...mixin, ...asExtracted(mixin) } : mixin);

// The plugin gives each component an id.
let made = 0;
const named = (options) => (options?.displayName ? options : { componentId: `made-${made++}`, ...options });

export const withVariants = (target, mixin, options) =>
  small.withVariants(target, extracted(mixin), named(options));

export const withAttrs = (target, attrs, options) => small.withAttrs(target, attrs, named(options));

export const withContainer = (target, options) => small.withContainer(target, named(options));

export const createSlots = (mixins, targets, options) =>
  small.createSlots(
    mixins && Object.fromEntries(Object.entries(mixins).map(([slot, mixin]) => [slot, extracted(mixin)])),
    targets,
    named(options),
  );

const templateOf = (factory) =>
  Object.assign((...styles) => small.compiledComponent(factory(), "", asExtracted(...styles)), {
    attrs: (attrs) => templateOf(factory.attrs(attrs)),
    withConfig: (config) => templateOf(factory.withConfig(config)),
  });

const styledOf = (target) => templateOf(small.styled(target).withConfig(named()));

export const styled = new Proxy(styledOf, { get: (own, tag) => own(tag) });
