/**
 * What was shown about the ideal J of a result, the ideal I of the equations and their real set V.
 * - `proved`: J = I(V), checked exactly.
 * - `sandwich`: I ⊆ J ⊆ I(V), checked exactly.
 * - `numerical`: an answer without such a check.
 * - `undecided`: a limit was reached, and the fields hold what is known.
 */
export type Status = "proved" | "sandwich" | "numerical" | "undecided";

export type Method = "auto" | "paper";

/** The result of solving a system: the value that `real-radical --json` prints. */
export interface Result {
  format: number;
  status: Status;
  /** Why the status is not `proved`. */
  reason?: string;
  method: Method;
  /** The fixed cut with which the ranks in `orders` were read, if there was one. */
  tolerance?: number;
  /** Smallest first. */
  variables: string[];
  /** As read, each `= 0`. */
  equations: string[];
  /** As read, each `>= 0`. */
  inequalities: string[];
  /** If false, coefficients are correctly rounded decimals such as `3.17480210393640e-25`. */
  exact: boolean;
  /** The reduced, monic Gröbner basis of J. When `undecided`, polynomials known to vanish on V. */
  generators: string[];
  /** -1 if V is empty, and null if unknown. */
  dimension: number | null;
  degree: number | null;
  depth: number | null;
  projective_dimension: number | null;
  regularity: number | null;
  /** For finite, non-empty V, every point once. A coordinate too large for a double is null. */
  points: (number | null)[][] | null;
  /** The same points as text: a rational coordinate is exact, and any other has a decimal point. */
  point_values: string[][] | null;
  pommaret: Pommaret | null;
  orders: Order[];
  rounds: Round[];
  notes: string[];
  certificate: Certificate;
}

/** A strong Pommaret basis, with the coordinates in which it exists. */
export interface Pommaret {
  variables: string[];
  /** Each of `variables` as a linear form in the user's variables. */
  coordinates: string[];
  /** The first `class` variables are multiplicative. */
  basis: { polynomial: string; class: number }[];
}

/** One row of the rank table. */
export interface Order {
  t: number;
  /** Of M_t, M_{t-1} and M_{t-2}. */
  rank: [number, number, number];
  corank: [number, number, number];
  /** For each class, the number of kernel polynomials of degree t-2. */
  alpha: number[];
  /** Whether Cartan's test holds. */
  passes: boolean;
  /** Whether the method stops here. */
  stops: boolean;
}

/** One thing that the solver did. */
export interface Round {
  action: string;
  order: number | null;
  /** The generators of the component worked on; empty for the whole system. */
  component: string[];
  found: string[];
}

/** The evidence for a status. */
export interface Certificate {
  steps: Square[][];
  reality: { components: Component[] };
}

/** The term `coefficient * w * polynomial^2`, where `w` is the product of the listed inequalities. */
export interface Square {
  coefficient: string;
  inequalities: number[];
  polynomial: string;
}

/** A part of J of one dimension, with smooth real points on each of its irreducible pieces. */
export interface Component {
  generators: string[];
  free: string[];
  form: string;
  fibres: { at: string[]; roots: [string, string][] }[];
  argument:
    | { kind: "full-fibre" }
    | { kind: "irreducible"; prime: number; at: number[][] }
    | { kind: "interpolation" };
}

/** A piece of the real set, for drawing it. */
export interface Stratum {
  dimension: number;
  /** The Gröbner basis of its ideal, which is prime over Q. */
  generators: string[];
  /** In dimension 0, all its points that satisfy the inequalities. Otherwise some smooth ones. */
  points: number[][];
}

/** A generic moment matrix M_t, for looking at it. */
export interface MomentMatrix {
  order: number;
  /** The labels of its rows and columns, smallest first. */
  monomials: string[];
  matrix: number[][];
  /** As facial reduction decided it. */
  rank: number;
  /** The eigenvalues, largest first. */
  spectrum: number[];
  /** The eigenvalues that one solve in double precision gives, without facial reduction. */
  single_solve_spectrum: number[];
}

/** How to solve a system. The defaults suit every system. */
export interface SystemOptions {
  method?: Method;
  /** The variables, smallest first. */
  variables?: string[];
  /** The first and last table rows to compute. */
  orders?: [number, number];
  /** Forbids a change of coordinates. */
  keepCoordinates?: boolean;
  /** Reads the ranks from one solve with this fixed cut. For teaching. */
  tolerance?: number;
  /** In seconds. */
  timeLimit?: number;
}

/** What a picture is drawn from. Both functions reject if they meet a limit, or once `signal` aborts. */
export interface PictureContext {
  result: Result;
  /** Aborts when the picture is taken away. */
  signal: AbortSignal;
  strata(): Promise<Stratum[]>;
  momentMatrix(order: number): Promise<MomentMatrix>;
}

/** Where a computation has got to. */
export interface Progress {
  /** What the solver turns to next. */
  activity: string;
  /** What has been found so far. */
  result: Result;
}

export interface SolveOptions extends Omit<SystemOptions, "orders"> {
  /** The first and last table rows to compute, as `[4, 6]` or `"4..6"`. */
  orders?: [number, number] | string;
  /** Ends the computation at once, and keeps what it has found. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

/** A system as it was understood. */
export interface Reading extends Pick<Result, "variables" | "equations" | "inequalities"> {
  /** Remarks on how the text was read. */
  notes: string[];
}

/** What the verifier says of a saved result. `result` is the result as it read it. */
export type Verdict =
  | { accepted: true; status: "proved" | "sandwich"; result: Result }
  | { accepted: false; kind: "malformed"; reason: string }
  | { accepted: false; kind: "invalid" | "no-claim" | "interrupted"; reason: string; result: Result };

export type Format = "text" | "plain" | "latex" | "singular" | "macaulay2" | "sympy";
