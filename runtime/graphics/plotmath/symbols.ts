/** The names and operators that plotmath shows as symbols. */

function table(entries: string): ReadonlyMap<string, string> {
  return new Map(entries.trim().split(/\s+/).map((entry) => [entry.slice(0, -2), entry.slice(-1)]));
}

export const NAMED_SYMBOLS = table(`
  alpha:α beta:β gamma:γ delta:δ epsilon:ε zeta:ζ eta:η theta:θ iota:ι kappa:κ lambda:λ mu:μ nu:ν xi:ξ omicron:ο pi:π
  rho:ρ sigma:σ tau:τ upsilon:υ phi:φ chi:χ psi:ψ omega:ω
  Alpha:Α Beta:Β Gamma:Γ Delta:Δ Epsilon:Ε Zeta:Ζ Eta:Η Theta:Θ Iota:Ι Kappa:Κ Lambda:Λ Mu:Μ Nu:Ν Xi:Ξ Omicron:Ο Pi:Π
  Rho:Ρ Sigma:Σ Tau:Τ Upsilon:Υ Phi:Φ Chi:Χ Psi:Ψ Omega:Ω
  theta1:ϑ vartheta:ϑ phi1:ϕ varphi:ϕ sigma1:ς varsigma:ς stigma:ς omega1:ϖ Upsilon1:ϒ
  infinity:∞ partialdiff:∂ nabla:∇ degree:° minute:′ second:″ aleph:ℵ ldots:… cdots:… ...:…
`);

export const BINARY_OPERATORS = table("+:+ -:− %+-%:± %*%:× %/%:÷ %.%:⋅ %intersection%:∩ %union%:∪");

export const RELATIONS = table(`
  ==:= !=:≠ <:< <=:≤ >:> >=:≥ %~~%:≈ %=~%:≅ %==%:≡ %prop%:∝ %~%:∼ %subset%:⊂ %subseteq%:⊆ %notsubset%:⊄ %supset%:⊃
  %supseteq%:⊇ %in%:∈ %notin%:∉ %<->%:↔ %->%:→ %<-%:← %up%:↑ %down%:↓ %<=>%:⇔ %=>%:⇒ %<=%:⇐ %dblup%:⇑ %dbldown%:⇓
`);

export const LARGE_OPERATORS = table("sum:∑ prod:∏ union:∪ intersect:∩");
export const WORD_OPERATORS: ReadonlySet<string> = new Set(["lim", "liminf", "limsup", "inf", "sup", "min", "max"]);
export const NAMED_DELIMITERS = table("lceil:⌈ rceil:⌉ lfloor:⌊ rfloor:⌋ langle:⟨ rangle:⟩");

export const FACES: ReadonlyMap<string, number> = new Map(
  Object.entries({ plain: 1, bold: 2, italic: 3, math: 3, bolditalic: 4, symbol: 5 }),
);

/** From the largest style to the smallest. */
export const STYLES: readonly string[] = ["displaystyle", "textstyle", "scriptstyle", "scriptscriptstyle"];
