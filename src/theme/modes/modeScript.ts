import React, { type FunctionComponent } from "react";
import { hasContext } from "../../bridge/optionalContext";
import { PageScript } from "./PageScript";
import { savedNames, type ModeSettings } from "./settings";

/** A JavaScript literal that can't close its tag. */
function literal(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

// This does what `client/modes/pageModes.ts` does, and shares its state on <html>. It is written as
// text, so that it is small and is the same in every build.
const APPLY_SAVED_MODES =
  "function(key,attribute,lists,hasAxes){" +
  'var root=document.documentElement,state=root["sf "+attribute]||(root["sf "+attribute]={});' +
  "function apply(){" +
  'var saved=state.unsaved,now=root.getAttribute(attribute)||"";' +
  "try{if(saved==null)saved=localStorage.getItem(key)}catch(blocked){}" +
  'saved=(saved||"").split(/\\s+/).filter(function(name){return lists.flat().includes(name)});' +
  "if(now!==state.applied)state.page=now;" +
  "var chosen=lists.filter(function(list){return list.some(function(name){return saved.includes(name)})}).flat()," +
  "kept=state.page.split(/\\s+/).filter(function(name){return hasAxes?!chosen.includes(name):!saved.length});" +
  'state.applied=kept.concat(saved.filter(function(name){return!hasAxes||!/^system(:|$)/.test(name)})).join(" ").trim();' +
  "if(state.applied!==now)state.applied?root.setAttribute(attribute,state.applied):root.removeAttribute(attribute)}" +
  'apply();addEventListener("storage",function(event){if(event.key===key||event.key===null)apply()});' +
  "new MutationObserver(function(changes){" +
  "var now=root.getAttribute(attribute),cleared=now===null||changes.some(function(change){return change.oldValue===null});" +
  'if((hasAxes||cleared)&&(now||"")!==state.applied)apply()})' +
  ".observe(root,{attributeFilter:[attribute],attributeOldValue:true})}";

/** Applies the saved modes that still exist, now, when another tab changes them, and when the attribute is lost. */
export function createModeScript(
  settings: ModeSettings,
  Script = hasContext() ? PageScript : undefined,
): FunctionComponent<{ nonce?: string | undefined }> {
  const { storageKey, attribute, axes } = settings;
  const values = [storageKey, attribute, savedNames(settings), axes.length > 0];
  const dangerouslySetInnerHTML = { __html: `(${APPLY_SAVED_MODES})(${values.map(literal).join()})` };
  return function ModeScript({ nonce }) {
    if (storageKey === null) return null;
    // A browser hides the nonce from the attribute, which React would take for a mismatch.
    const props = { nonce, dangerouslySetInnerHTML, suppressHydrationWarning: true };
    return Script
      ? React.createElement(Script, { ...props, attribute })
      : React.createElement("script", props);
  };
}
