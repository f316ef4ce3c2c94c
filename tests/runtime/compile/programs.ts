/** Random R programs that stress what the compiler assumes. They end by themselves and print all they compute. */

const NUMBERS = "0 1 2 3 7 -1 0.5 2.5 -3.25 1e308 0L 1L 2L 5L -4L 2147483647L TRUE FALSE".split(" ");
const ODDITIES = 'NA NA_integer_ NA_real_ NaN Inf -Inf c(1,2) c(k=2) "s" NULL integer(0) 1i matrix(3) odd(2)'.split(
  " ",
);
const OPERATORS = "+ + - - * * / ^ %% %/% < > <= >= == != & |".split(" ");
const FUNCTIONS =
  "abs sqrt floor ceiling trunc round as.integer as.numeric is.na is.finite sign isTRUE length - ! identity".split(
    " ",
  );
const PAIR_FUNCTIONS = "min max min max min max xor bitwAnd bitwShiftR".split(" ");
const SCALARS = ["a", "b", "d", "g"];

const PRELUDE = `
set.seed(1)
odd <- function(x) structure(x, class = "odd")
Ops.odd <- function(e1, e2) { cat("Ops", .Generic, "\\n"); 1 }
loud <- function(x) { cat("forced\\n"); x }
p <- 2L; q <- c(7, 8, NA)
show <- function(...) cat(vapply(list(...), function(x) paste(deparse(x), collapse = ""), ""), "\\n")
report <- function(expr) {
  tryCatch(
    withCallingHandlers(expr, warning = function(w) { cat("W:", conditionMessage(w), "\\n"); invokeRestart("muffleWarning") }),
    error = function(e) cat("E:", conditionMessage(e), "\\n")
  )
  invisible()
}
`;

class Generator {
  /** Inside a helper, which sees its parameters and may call only earlier helpers. */
  private helpers = 0;
  private isInHelper = false;
  /** Half the programs keep to scalars, whose loops run as kernels. */
  private hasVectors = false;
  private hasEffects = false;

  constructor(private seed: number) {}

  private below(limit: number): number {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) >>> 0;
    return Math.floor(this.seed / 2 ** 32 * limit);
  }

  private pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  private either(...choices: (() => string)[]): string {
    return this.pick(choices)();
  }

  private subscript(): string {
    return this.below(8) === 0
      ? this.pick([...SCALARS, "0", "-1", "9", "TRUE", "2.7"])
      : this.pick(["1", "2L", "i", "i %% 2 + 1"]);
  }

  private leaf(): string {
    return this.either(
      () => this.below(25) === 0 ? this.pick(ODDITIES) : `(${this.pick(NUMBERS)})`,
      () => this.pick([...SCALARS, "i"]),
      () => this.pick(SCALARS),
      () =>
        this.either(
          () => `${this.pick(["v", "w"])}[${this.subscript()}]`,
          () => `${this.pick(["v", "l"])}[[${this.pick(["1", "2"])}]]`,
          () => `m[${this.pick(["1", "2", "i %% 2 + 1"])}, ${this.pick(["1", "2L"])}]`,
          () =>
            this.pick([
              "l$p",
              "l$r[2]",
              "cube[1, 2, i %% 2 + 1]",
              "length(v)",
              "nrow(m)",
              "is.na(v[i])",
              "p",
              "q[i]",
              "round(runif(1, -3, 3))",
              "(rnorm(1, sd = 2) > 0)",
              '(s[i] == "b")',
              this.pick([
                "sample(3, 1)",
                "sample(i:2, 1)",
                "sample(v, 1)",
                "sample.int(i, 1, TRUE)",
                "sample(w[1], 1)",
              ]),
            ]),
        ),
    );
  }

  private expression(depth: number): string {
    if (depth === 0) return this.leaf();
    const part = () => this.expression(this.below(depth));
    const operation = () => `(${part()} ${this.pick(OPERATORS)} ${part()})`;
    return this.either(
      operation,
      operation,
      operation,
      () => `(${this.pick(FUNCTIONS)}(${part()}))`,
      () =>
        this.below(2) === 0
          ? `${this.pick(PAIR_FUNCTIONS)}(${part()}, ${part()})`
          : `ifelse(${part()}, ${part()}, ${part()})`,
      () => this.below(2) === 0 ? this.reduction() : this.selection(part),
      () =>
        this.pick([
          `max(c(${part()}, ${part()}), ${part()})`,
          `(${part()} %in% ${this.pick(["1:2", "i:1", "seq_len(i - 1)", `c(1, ${part()})`])})`,
          `(${this.pick(["ch", "s[i]", "a"])} %in% c("b", "1"))`,
          `atan2(${part()}, ${part()})`,
        ]),
      () => this.below(2) === 0 ? `(if (${this.condition()}) ${part()} else ${part()})` : `(${this.condition()})`,
      () =>
        this.helpers === 0
          ? operation()
          : `h${this.below(this.helpers)}(${part()}, ${this.pick([part(), `v = w`, `i = 2`])})`,
      () =>
        this.isInHelper || this.below(4) > 0
          ? operation()
          : this.pick([`(a <- ${part()})`, "bump()", `{ v[1] <- ${part()}; 1 }`]),
    );
  }

  /** Arithmetic on whole vectors, which now and then do not go together. */
  private formula(depth: number): string {
    if (depth === 0) {
      if (this.below(30) === 0) {
        return this.pick([...ODDITIES, "c(1L, NA, 3L)", "c(1, NA, NaN)", "m", "absent", "bump()"]);
      }
      return this.pick(["v", "v", "w", "w", "u", "l$r", "(1:3)", "(3:1)", "a", "b", "2", "2147483647L", "rev(w)"]);
    }
    const part = () => this.formula(this.below(depth));
    return this.below(4) > 0
      ? `(${part()} ${this.pick(OPERATORS)} ${part()})`
      : `(${this.pick(["-", "!", "abs", "sqrt", "floor"])}(${this.formula(depth - 1)}))`;
  }

  /** Inside a helper, these change the variables of the program around it. */
  private outerAssignment(): string {
    return `${this.pick(["g", "g", "d", `w[${this.subscript()}]`, "m[2, i %% 2 + 1]"])} <<- ${this.expression(1)}`;
  }

  private procedureCall(): string {
    if (this.helpers === 0) return "invisible(a)";
    return this.below(3) > 0
      ? `h${this.below(this.helpers)}(${this.leaf()})`
      : `down(${this.pick(["2", "i"])}, absent)`;
  }

  private spanStatement(): string {
    const name = () => this.isInHelper ? "v" : this.pick(["v", "w", "u"]), at = () => this.subscript();
    const range = () => this.pick(["1:2", "2:1", "1:i", "i:1", "i:3", "seq_len(i)"]);
    return this.either(
      () =>
        `${name()}[c(${at()}, ${at()})] <- ${this.pick([`${name()}[c(${at()}, ${at()})]`, `c(a, ${this.leaf()})`])}`,
      () => `${name()}[${range()}] <- ${name()}[${range()}]`,
      () => `${name()}[] <- ${name()}`,
      () => `${name()}[${at()}] <- ${name()}[${at()}] <- ${this.leaf()}`,
    );
  }

  private vectorStatement(): string {
    return this.either(
      () => `${this.pick(["v", "u", "u", "l$r"])} <- ${this.formula(3).replace(/^\((.*)\)$/, "$1")}`,
      () =>
        `${this.pick(SCALARS)} <- ${this.pick(["sum", "max", "any"])}(${this.formula(2).replace(/^\((.*)\)$/, "$1")})`,
      () => `m <- m * ${this.leaf()} - ${this.pick(["m", "t(m)", "1:4", "matrix(1:4, 1)"])}`,
      () => `u[length(u) + 1] <- ${this.leaf()}`,
    );
  }

  private reduction(): string {
    const slice = () =>
      this.pick([
        `${this.pick(["v", "w", "u", "l$r", "m"])}[${this.pick(["1:2", "2:1", "i:2", "(i - 1):i", "seq_len(i)", ""])}]`,
        `m[${this.pick([`${this.subscript()}, `, ", i", "1:2, 1", "2, 2:1", "2:1, ", "1:i, i:1"])}]`,
        this.pick(["v", "w", "a", "2L", "l$r"]),
      ]);
    const formula = this.pick([slice(), `${slice()} ${this.pick(OPERATORS)} ${slice()}`, `abs(${slice()} - b) > 1`]);
    return `${this.pick(["sum", "sum", "min", "max", "any", "all"])}(${formula})`;
  }

  private textStatement(): string {
    const text = this.pick(['"b"', "s[i]", "s[a]", 'substr("abc", i, b)', "substring(ch, 1, d)", "ch", "s", "NA"]);
    return this.pick([`ch <- ${text}`, `ch <- ${text}`, `if (ch == ${text}) g <- g + 1`, "ch <- 1", "d <- length(ch)"]);
  }

  private selection(branch: () => string): string {
    const perhaps = () => this.below(4) === 0 ? "" : branch();
    return this.below(2) === 0
      ? `switch(${this.pick(["s[i]", "s[[1]]", "ch", '"b"', "i"])}, a = ${perhaps()}, b = ${branch()}${
        this.pick(["", `, ${branch()}`, `, c = ${branch()}, "NA" = ${branch()}`])
      })`
      : `switch(${this.below(3) > 0 ? this.subscript() : this.leaf()}, ${branch()}, ${perhaps()}, ${branch()})`;
  }

  private condition(): string {
    const test = () => `${this.expression(this.below(2))} ${this.pick(["<", ">", "==", "!="])} ${this.leaf()}`;
    return this.below(3) > 0 ? test() : `${test()} ${this.pick(["&&", "||"])} ${test()}`;
  }

  private disturbance(): string {
    return this.pick([
      `${this.pick(SCALARS)} <- ${this.pick(ODDITIES)}`,
      "`+` <- function(e1, e2) 42",
      "abs <- function(x) -1",
      "h0 <- function(...) 5",
      'names(v) <- c("x", "y")',
      "kept <- v",
      "kept <- l",
      "kept <- l$r",
      "w <- v",
      "kept <- c(kept, a)",
      'lockBinding("b", environment())',
      'assign("g", 9L)',
      "v <- as.integer(v)",
      "eval(quote(d <- d + 1))",
      "show(a, b, v)",
    ]);
  }

  private statement(depth: number, isInLoop: boolean): string {
    const assignment = () => `${this.pick(this.isInHelper ? ["a", "b"] : SCALARS)} <- ${this.expression(2)}`;
    return this.either(
      assignment,
      assignment,
      () => `${this.pick(this.isInHelper ? ["v"] : ["v", "w"])}[${this.subscript()}] <- ${this.expression(1)}`,
      () =>
        this.isInHelper ? assignment() : `${
          this.pick([
            "m[i %% 2 + 1, 2]",
            "l$p",
            "l[[2]]",
            "l$r[i]",
            "l[[3]][[1]]",
            "cube[1, 2, 2]",
            "v[2:1]",
            "a <- b",
          ])
        } <- ${this.expression(1)}`,
      () =>
        this.isInHelper
          ? `if (${this.condition()}) return(${this.expression(1)})`
          : `if (i == ${1 + this.below(3)}) ${this.disturbance()}`,
      () =>
        depth === 0
          ? assignment()
          : `if (${this.condition()}) ${this.block(depth - 1, isInLoop)} else ${this.block(depth - 1, isInLoop)}`,
      () => depth === 0 ? assignment() : this.loop(depth - 1),
      () => depth === 0 ? assignment() : this.loop(depth - 1),
      () => this.spanStatement(),
      () => this.isInHelper ? assignment() : this.textStatement(),
      () => this.selection(() => depth === 0 ? assignment() : this.block(depth - 1, isInLoop)),
      () => this.helpers === 0 ? assignment() : `b <- sum(sapply(1:3, h${this.below(this.helpers)}))`,
      () => this.isInHelper && this.hasEffects ? this.outerAssignment() : this.procedureCall(),
      () => this.isInHelper && this.hasEffects ? this.outerAssignment() : assignment(),
      () => this.hasVectors && !this.isInHelper ? this.vectorStatement() : assignment(),
      () => this.hasVectors && !this.isInHelper ? this.vectorStatement() : `v[i] <- ${this.expression(1)}`,
      () => isInLoop ? `if (${this.condition()}) ${this.pick(["next", "break"])}` : `a <- ${this.leaf()}`,
    );
  }

  private block(depth: number, isInLoop: boolean): string {
    return `{\n${Array.from({ length: 1 + this.below(3) }, () => this.statement(depth, isInLoop)).join("\n")}\n}`;
  }

  private loop(depth: number): string {
    const body = this.block(depth, true), counter = `n${depth}`;
    if (this.below(12) === 0) return `for (ch in ${this.pick(["s", '"b"', 'c("a", NA, "b")'])}) ${body}`;
    if (this.below(4) > 0) {
      return `for (i in ${
        this.pick([
          "1:3",
          "3:1",
          "seq_len(3)",
          "c(1, 2, 3)",
          "seq_along(s)",
          "1:4",
          "seq_len(i - 1)",
          "i:2",
          "w",
          "v",
          "order",
          "l$r",
          "c(2L, -1L)",
          "none",
        ])
      }) ${body}`;
    }
    const step = `${counter} <- ${counter} - 1; i <- 3 - ${counter}`;
    return `{ ${counter} <- 3; while (${counter} > 0) { ${step}; ${body} } }`;
  }

  program(): string {
    const lines: string[] = [];
    this.hasVectors = this.below(2) === 0;
    this.hasEffects = this.below(2) === 0;
    lines.push(`down <- function(n, idle) if (n > 0) { u[n] <<- u[n] + g; down(n - 1, idle); g <<- ${this.leaf()} }`);
    this.isInHelper = true;
    for (this.helpers = 0; this.helpers < 2; this.helpers++) {
      lines.push(
        `h${this.helpers} <- function(a, b = 2, v = c(4, 5, 6), i = 1) { ${this.block(1, false)}; ${
          this.expression(2)
        } }`,
      );
    }
    this.isInHelper = false;
    const variables =
      "a <- 1; b <- 2L; d <- 0.5; g <- 3; i <- 1; v <- c(1, 2, 3); w <- 1:3 + 0L; u <- c(0.5, 4, -1); m <- matrix(1:4 + 0, 2); " +
      'l <- list(p = 1, q = 2L, r = c(1, 2, 3)); cube <- array(1:8 + 0, c(2, 2, 2)); s <- c("a", "b", "c"); ' +
      'ch <- "a"; order <- c(2, 1, NA, 3); none <- numeric(); kept <- NULL; bump <- function() g <<- g + 1';
    // The same formula again and again, which is then fused.
    const repeated = this.hasVectors
      ? `step <- function(v, w, a) { u <- v; ${this.vectorStatement()}; ${this.vectorStatement()}; list(u, v, a) }
        for (x in list(v, v, w, c(1, NA, -3), 2, v)) report(show(step(x, w, ${this.leaf()})))`
      : "";
    const loops = [0, 1].map(() => `report(${this.loop(2)}); show(a, b, d, g, i, u, v, w, m, l, cube, ch, kept)`).join(
      "\n",
    );
    const inFunction = this.below(3) > 0;
    const body = `${variables}\n${lines.join("\n")}\n${repeated}\n${loops}`;
    return inFunction
      ? `f <- function(p, q) {\n${body}\n}\nfor (run in 1:3) report(f(${this.pick(["p", "run", "loud(run)"])}, q))`
      : `report(local({\n${body}\n}))`;
  }
}

/** One script that runs `count` programs, each announced by its seed. */
export function randomScript(firstSeed: number, count: number): string {
  const programs = Array.from({ length: count }, (_, i) => firstSeed + i)
    .map((seed) =>
      `cat("seed ${seed}", .Random.seed[2], "\\n"); set.seed(${seed}); x <- runif(${600 + seed % 25})\n${
        new Generator(Math.imul(seed, 2654435761)).program()
      }`
    );
  return `${PRELUDE}\n${programs.join("\n")}\n`;
}

if (import.meta.main) console.log(randomScript(Number(Deno.args[0]), Number(Deno.args[1])));
