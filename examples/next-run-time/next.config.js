module.exports = {
  compiler: { styledComponents: { topLevelImportPaths: ["styled-foundry"] } },
};
