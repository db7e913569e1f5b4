import { normalizeStyles } from "../../styles/normalizeStyles";
import type { ModeCase } from "../../theme/defined/modeCases";
import type { TokenModel } from "../../theme/model/tokenModel";
import { aliasChain } from "./aliasChain";
import type { ModeSpace } from "./modeSpace";
import { namedCases, type CasesIn } from "./namedCases";

/** A token in one combination of modes. */
export interface TokenValue {
  value: string;
  /** The steps that lead to the value. */
  aliases: string[];
}

export interface TokenValues {
  valuesIn: CasesIn<TokenValue>;
  /** The modes that name one of its cases. */
  changedBy: Set<string>;
  /** Every value and alias that any mode gives, in lower case. */
  text: string;
}

function textAt(path: string, { valueAt }: ModeCase): string {
  const token = normalizeStyles(valueAt(path));
  return Object(token) === token ? "(code)" : String(token);
}

export function searchText({ value, aliases }: TokenValue): string {
  return [value, ...aliases].join(" ").toLowerCase();
}

/** A token's values and aliases in every mode. A plain theme has no model, and so no aliases. */
export function tokenValues(space: ModeSpace, model: TokenModel | undefined, path: string): TokenValues {
  const token = model?.tokenAt(path);
  const all = space.casesFor([path]).map((modeCase) => {
    const { modes, keys } = space.positionOf(modeCase);
    const item = {
      value: textAt(path, modeCase),
      aliases: model && token ? aliasChain(model, token, keys) : [],
    };
    return { modes, look: [item.value, ...item.aliases].join(), item };
  });
  const casesIn = namedCases(space.axes, all);
  const everywhere = casesIn([]);
  return {
    valuesIn: (chosen) => (chosen.length ? casesIn(chosen) : everywhere),
    changedBy: new Set(everywhere.flatMap(({ modes }) => modes)),
    text: everywhere.map(({ item }) => searchText(item)).join(" "),
  };
}
