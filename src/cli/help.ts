export const HELP = `Usage
  styled-foundry import <file|folder>... [options]   Turn design tokens into a module that calls defineTheme.
  styled-foundry export <module>[#name] [options]    Write a defined theme for another tool or platform.
  styled-foundry api <module> [options]              Record a library's tokens, modes and variants.

Options of every command
  --out <path>            Write there. Without it, the result is printed.
  --check                 Write nothing, and fail if --out is stale. api also lists what differs.
  --strict                Fail on a warning, or on a token that is left out.
  -h, --help

Import reads DTCG (resolvers too), Figma's exports, plugins and REST reply, Tokens Studio, Style
Dictionary, Theo, plain JSON or YAML, CSS custom properties and Tailwind 4. A JavaScript theme needs
no import. A token that can't be read is left out and named.

Options of import
  --format <ts|json>      ts by default, or json where --out ends in .json.
  --mode <name=file|set>  Name a mode, where the files don't. The first is the default.
                          Repeat a name to give it several files. For a group in a file, add its
                          path, as in --mode dark=theme.json#schemes.dark.
  --axis <name=modes>     Make an axis of some modes, as in --axis brand=acme,globex. The first
                          is the default, and needs no file. With one mode, only name its axis,
                          or choose its default where a stylesheet gives none.
  --group                 Put flat names in groups: --color-blue-500 becomes color.blue.500.
  --inner-modes           Take a stylesheet's modes to be set on an element below <html>.
  --prefix <name>         Start each CSS variable's name with this, in place of sf.

Options of export
  --format <name>         dtcg or figma, which write a folder. Or tailwind, json or css.
  --mode <names>          For json, the modes whose values it has, as in --mode "dark compact".

Examples
  styled-foundry import figma-export/ --out src/theme.ts
  styled-foundry import globals.css --group --out src/theme.ts
  styled-foundry import tokens.resolver.json --format json
  styled-foundry import studio.json --mode light=light --mode dark=dark --out src/theme.ts
  styled-foundry import base.json --mode light=day.json --mode dark=night.json
  styled-foundry import studio.json --axis brand=acme,forest --mode forest=a.json --mode "forest dark=b.json"
  styled-foundry import figma-export/ --out src/theme.ts --check
  styled-foundry export src/brand.ts --format dtcg --out tokens/
  styled-foundry api src/index.ts --out api.json --check
`;
