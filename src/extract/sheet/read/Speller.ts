import { templatePieces } from "../../../bridge/cssText";
import type { Keyframes } from "../../../bridge/keyframes";
import { runThemeOnly } from "../../../styles/flatten";
import { isFunction, type Piece, type Props, type StyleFunction } from "../../../styles/pieces";
import { isThemeOnly } from "../../../styles/themeOnly";
import { recordReads, type TokenRead } from "../../../theme/tokens/tokenReads";
import { branchingOf, branchingOfChoice, type Branching, type Follower } from "./branching";
import { holeFor, withoutComments } from "./markedText";
import { attempt, HOLDS_FUNCTION, NotStatic } from "./NotStatic";

/** How styles are read. */
export interface Reading {
  /** In place, helpers that read a prop become variants, and a token that a provider might have isn't static. */
  isInPlace: boolean;
  /** Whether `url()` may name an imported asset. */
  takesAssets?: boolean;
  /** Leaves out the functions that can't be followed, to learn what is known of styles that stay at run time. */
  skipsFunctions?: boolean;
  follower?: Follower;
}

/** What must be known of the place of some styles to spell them out. */
export interface Spot {
  label: string;
  /** A mixin flattens what is inside it. Elsewhere styled-components does. */
  isInMixin: boolean;
}

/** What is met while styles are spelled out. */
export interface Found {
  keyframes: Set<Keyframes>;
  reads: TokenRead[];
  warnings: string[];
}

// A function that gives itself would never end.
const MAX_NESTING = 64;

function runTemplate(styles: unknown, props: Props): Piece[] {
  return (templatePieces(styles) as Piece[]).flatMap((piece) =>
    isFunction(piece) && isThemeOnly(piece) ? runTemplate(piece(props), props) : piece,
  );
}

/** Turns styles into text, and tells what each function in them may give. */
export class Speller {
  readonly holes: StyleFunction[] = [];
  // Helpers remember their results by theme, so a new one makes them read their tokens again.
  private readonly props = { theme: {} };
  private nesting = 0;

  constructor(
    private readonly reading: Reading,
    private readonly found: Found,
  ) {}

  /** Some styles as text, with their tokens read, and with a hole for each function that may give several things. */
  textOf(styles: unknown, spot: Spot): string {
    return withoutComments(this.spelledOut(styles, spot), spot.label);
  }

  private spelledOut(styles: unknown, spot: Spot): string {
    const { label, isInMixin } = spot;
    const reads: TokenRead[] = [];
    const pieces = recordReads(reads, () => (isInMixin ? runThemeOnly : runTemplate)(styles, this.props));
    this.checkReads(reads, label);
    const texts = pieces.map((piece) => {
      if (typeof piece === "string") return piece;
      if (isFunction(piece)) return this.textOfFunction(piece, spot);
      this.found.keyframes.add(piece as Keyframes);
      return (piece as Keyframes).name;
    });
    return texts.join("");
  }

  private textOfFunction(piece: StyleFunction, spot: Spot): string {
    // One that can't be followed is refused only when its hole is reached, since a comment may hide it.
    const followed = attempt(() => ({ ...this.reading.follower?.follow(piece) }));
    if (!("styles" in followed)) return holeFor(this.holes.push(piece) - 1);
    return this.nested(spot, () => this.spelledOut(followed.styles, spot));
  }

  nested<Result>({ label }: Spot, step: () => Result): Result {
    if (++this.nesting > MAX_NESTING) throw new NotStatic(`${label} holds a function that gives itself`);
    const result = step();
    this.nesting--;
    return result;
  }

  branchingOf(piece: StyleFunction, isStatement: boolean, { label }: Spot): Branching | undefined {
    const { isInPlace, follower, skipsFunctions } = this.reading;
    const known = isInPlace ? branchingOf(piece, isStatement) : undefined;
    const followed = attempt(() => ({ choice: known ? undefined : follower?.follow(piece)?.choice }));
    if (followed.reason === undefined) return followed.choice ? branchingOfChoice(followed.choice) : known;
    if (skipsFunctions) return undefined;
    throw new NotStatic(`${label} ${HOLDS_FUNCTION} that ${followed.reason}`);
  }

  private checkReads(reads: TokenRead[], label: string): void {
    const { isInPlace, skipsFunctions } = this.reading;
    for (const read of skipsFunctions ? [] : reads) {
      if (isInPlace ? !read.hasOwnTheme : read.problem?.includes("ThemeProvider"))
        throw new NotStatic(`${label} reads a token that only a ThemeProvider has`);
      if (read.problem && isInPlace) throw new NotStatic(`${label} reads a missing token. ${read.problem}`);
      if (read.problem) this.found.warnings.push(read.problem);
      this.found.reads.push(read);
    }
  }

  /** Whether some text leaves no declaration open, whatever a function at its end gives. */
  endsStatement(text: string, spot: Spot): boolean {
    const [, before, last] = /^([^]*)\0(\d+)\0\s*$/.exec(text) ?? [];
    if (last === undefined) return /(^|[;}])\s*$/.test(text);
    const branches = this.branchingOf(this.holes[Number(last)]!, true, spot)?.branches ?? [];
    const ends = (styles: unknown): boolean => this.endsStatement(this.textOf(styles, spot), spot);
    return (
      this.endsStatement(before!, spot) &&
      this.nested(spot, () => branches.every(([, styles]) => ends(styles)))
    );
  }
}
