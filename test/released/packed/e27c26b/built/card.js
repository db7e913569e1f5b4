// b/card.styles.ts
import { extractedMixin } from "styled-foundry/extract/runtime";
import { extractedFamily } from "styled-foundry/extract/runtime";
var export0 = /* @__PURE__ */ extractedFamily("card of card.styles.ts", { "root": /* @__PURE__ */ extractedMixin(/* @__PURE__ */ JSON.parse('{"format":1,"source":"card.root of card.styles.ts","base":"","variants":[{"name":"size","keys":["sm","lg"],"classes":["",""]},{"name":"muted","keys":["true"],"classes":["",""]}],"compounds":[],"scales":[]}')), "title": /* @__PURE__ */ extractedMixin(/* @__PURE__ */ JSON.parse('{"format":1,"source":"card.title of card.styles.ts","base":"phba7hm0","variants":[{"name":"size","keys":["sm","lg"],"classes":["phba7hm1","phba7hm2"]},{"name":"muted","keys":["true"],"classes":["",""]}],"compounds":[["phba7hm3",[[0,[2]],[1,[1]]]]],"scales":[]}')) });
var export1 = /* @__PURE__ */ extractedMixin(/* @__PURE__ */ JSON.parse('{"format":1,"source":"stack of card.styles.ts","base":"","variants":[{"name":"gap","keys":["1","2"],"classes":["q494v1w0","q494v1w1"],"scale":0}],"compounds":[],"scales":[[[["base"],["md"]],[["base"]]]]}'));
export {
  export0 as card,
  export1 as stack
};
