parseFragment <- function(text) tools::parse_Rd(textConnection(text), fragment = TRUE)

## Rd2HTML renders every kind of markup
tools::Rd2HTML("fixtures/markup.Rd", texmath = "none")
#> <!DOCTYPE html><html><head><title>R: The 'area' of &quot;it&quot; &amp; &lt;co&gt;</title>
#> <meta http-equiv="Content-Type" content="text/html; charset=utf-8">
#> <meta name="viewport" content="width=device-width, initial-scale=1.0, user-scalable=yes">
#> <link rel="stylesheet" type="text/css" href="R.css">
#> </head><body><div class="container"><main>
#>
#> <table style="width: 100%;"><tr><td>all</td><td style="text-align: right;">R Documentation</td></tr></table>
#>
#> <h2>The <code>area</code> of &quot;it&quot; &amp; &lt;co&gt;</h2>
#>
#> <h3>Description</h3>
#>
#> <p>Some <em>stress</em>, <b>weight</b>, <strong>s</strong>, <code>a &lt;- b["x"] %in% f(~^_$#\)</code>, &ldquo;quotes&rdquo;, &lsquo;q&rsquo; 100% <a href="https://a.b/c_d?x&amp;y">https://a.b/c_d?x&amp;y</a> 
#> and &mdash; a &ndash; b &ldquo;q&rdquo; &lsquo;s&rsquo; see sum text u k. $ # _ ^ ~ { } \ [x]
#> </p>
#> <p>Second <span class="rlang"><b>R</b></span> ... ... <br> para <span class="pkg">p</span> &lsquo;<span class="file">f_x</span>&rsquo; &lsquo;<span class="samp">&#8288;s%{}&#8288;</span>&rsquo; <var>v</var> <span class="env">E</span> <span class="option">-o</span> <code>c</code> <kbd>k</kbd> <dfn>d</dfn> <cite>c</cite> <abbr><span class="acronym">A</span></abbr> <abbr>ab</abbr> <a href="mailto:a@b.c">a@b.c</a> <a href="https://x.y">link <em>t</em></a> <code style="white-space: pre;">&#8288;a&lt;b_\&#8288;</code> é <a href="https://CRAN.R-project.org/package=m"><span class="pkg">m</span></a> i
#> HN<b> braced
#> <img src="../help/figures/f.png" alt="alt"> <img src="../help/figures/g.png" width=3 alt="g.png"> <img src="../help/figures/h.png" alt="h.png">
#> </p>
#>
#>
#> <h3>Usage</h3>
#>
#> <pre><code class='language-R'>all(x, y = "a", ...)
#> ## S3 method for class 'k'
#> print(x)
#> ## S3 replacement method for class 'k'
#> x[i] &lt;- value
#> ## S4 method for signature 'k'
#> show(object)
#> ## Default S3 method:
#> f(x)
#> </code></pre>
#>
#>
#> <h3>Arguments</h3>
#>
#> <p>Intro.
#> </p>
#> <table role = "presentation">
#> <tr><td><code id="x">x</code>, <code id="y">y</code></td>
#> <td>
#> <p>an object.
#> </p>
#> <p>More.</p>
#> </td></tr>
#> <tr><td><code id="...">...</code></td>
#> <td>
#> <p>others <code>z</code></p>
#> </td></tr>
#> </table>
#> <p>Outro.
#> </p>
#>
#>
#> <h3>Format</h3>
#>
#> <p>F</p>
#>
#>
#> <h3>Details</h3>
#>
#>
#> <ul>
#> <li><p> one
#> </p>
#> </li>
#> <li><p> two </p>
#> <ol>
#> <li><p> a </p>
#> </li>
#> <li><p> b</p>
#> </li></ol>
#>
#> </li></ul>
#>
#> <p>Text.
#> </p>
#>
#> <dl>
#> <dt><code>k</code></dt><dd><p>v</p>
#> </dd>
#> <dt>l</dt><dd><p>w</p>
#> </dd>
#> </dl>
#>
#> <pre>a &lt; b
#>   c\d %</pre>
#>
#> <table>
#> <tr>
#>  <td style="text-align: left;">
#>     a </td><td style="text-align: right;"> b </td>
#> </tr>
#> <tr>
#>  <td style="text-align: left;">
#>     c </td><td style="text-align: right;"> d
#>   </td>
#> </tr>
#>
#> </table>
#>
#>
#>
#> <h4>Sub</h4>
#>
#> <p>In sub. </p>
#>
#>
#> <h5>Deeper</h5>
#>
#> <p>x</p>
#>
#>
#>
#> <h3>Value</h3>
#>
#> <p>A list
#> </p>
#> <table role = "presentation">
#> <tr><td><code>a</code></td>
#> <td>
#> <p>first</p>
#> </td></tr>
#> <tr><td><code>b</code></td>
#> <td>
#> <p>second</p>
#> </td></tr>
#> </table>
#> <p>end
#> </p>
#>
#>
#> <h3>Own <span class="rlang"><b>R</b></span></h3>
#>
#> <p>Body</p>
#>
#>
#> <h3>Note</h3>
#>
#> <p>N</p>
#>
#>
#> <h3>Author(s)</h3>
#>
#> <p>A</p>
#>
#>
#> <h3>Source</h3>
#>
#> <p>S</p>
#>
#>
#> <h3>References</h3>
#>
#> <p>R</p>
#>
#>
#> <h3>See Also</h3>
#>
#> <p><code>sum</code></p>
#>
#>
#> <h3>Examples</h3>
#>
#> <pre><code class='language-R'>x &lt;- "a&lt;b" # c %
#> ## Not run: no()
#> ## Not run: 
#> no()
#>
#> ## End(Not run)
#> t()
#>
#> d()
#> f &lt;- function() { "\n" }
#> </code></pre>
#>
#> </main>
#>
#> </div>
#> </body></html>

## Rd2latex renders every kind of markup
tools::Rd2latex("fixtures/markup.Rd")
#> \HeaderA{all}{The \code{area} of "it" \& <co>}{all}
#> \aliasA{[.x}{all}{[.x}
#> \aliasA{a\_b}{all}{a.Rul.b}
#> \keyword{con cept}{all}
#> \keyword{math}{all}
#> %
#> \begin{Description}
#> Some \emph{stress}, \bold{weight}, \strong{s}, \code{a <- b["x"] \%in\% \LinkA{f}{f}(\textasciitilde{}\textasciicircum{}\_\$\#\bsl{})}, ``quotes'', `q' 100\% \url{https://a.b/c_d?x\&y} 
#> and --- a -- b ``q'' `s' see \LinkA{sum}{sum} \LinkA{text}{t} \LinkA{u}{u} \LinkA{k}{k.Rdash.class}. \$ \# \_ \textasciicircum{} \textasciitilde{} \{ \} \bsl{} [x]
#>
#> Second \R{} \dots \ldots \\{} para \pkg{p} \file{f\_x} \samp{s\%\{\}} \var{v} \env{E} \option{-o} \command{c} \kbd{k} \dfn{d} \Cite{c} \acronym{A} \abbr{ab} \email{a@b.c} \Rhref{https://x.y}{link \emph{t}} \AsIs{\texttt{a<b\_\bsl{}}} é \Rhref{https://CRAN.R-project.org/package=m}{\pkg{m}} i
#> LN braced
#> \Figure{f.png}{} \Figure{g.png}{width=3} \Figure{h.png}{}
#> \end{Description}
#> %
#> \begin{Usage}
#> \begin{verbatim}
#> all(x, y = "a", ...)
#> ## S3 method for class 'k'
#> print(x)
#> ## S3 replacement method for class 'k'
#> x[i] <- value
#> ## S4 method for signature 'k'
#> show(object)
#> ## Default S3 method:
#> f(x)
#> \end{verbatim}
#> \end{Usage}
#> %
#> \begin{Arguments}
#> Intro.
#> \begin{ldescription}
#> \item[\code{x}, \code{y}] an object.
#>
#> More.
#> \item[\code{...}] others \code{z}
#> \end{ldescription}
#> Outro.
#> \end{Arguments}
#> %
#> \begin{Format}
#> F
#> \end{Format}
#> %
#> \begin{Details}
#> \begin{itemize}
#>
#> \item{} one
#> \item{} two \begin{enumerate}
#> \item{} a \item{} b
#> \end{enumerate}
#>
#>
#> \end{itemize}
#>
#> Text.
#> \begin{description}
#>
#> \item[\code{k}] v
#> \item[l] w
#>
#> \end{description}
#>
#> \begin{alltt}a < b
#>   c\bsl{}d %\end{alltt}
#>
#>
#> \Tabular{lr}{
#> a & b \\{}
#> c & d
#> }
#> %
#> \begin{SubSection}{Sub}
#> In sub. %
#> \begin{SubSubSection}{Deeper}
#> x
#> \end{SubSubSection}
#> \end{SubSection}
#>
#> \end{Details}
#> %
#> \begin{Value}
#> A list
#> \begin{ldescription}
#> \item[\code{a}] first
#> \item[\code{b}] second
#> \end{ldescription}
#> end
#> \end{Value}
#> %
#> \begin{Section}{Own \R{}}
#> Body
#> \end{Section}
#> %
#> \begin{Note}
#> N
#> \end{Note}
#> %
#> \begin{Author}
#> A
#> \end{Author}
#> %
#> \begin{Source}
#> S
#> \end{Source}
#> %
#> \begin{References}
#> R
#> \end{References}
#> %
#> \begin{SeeAlso}
#> \code{\LinkA{sum}{sum}}
#> \end{SeeAlso}
#> %
#> \begin{Examples}
#> \begin{ExampleCode}
#> x <- "a<b" # c %
#> ## Not run: no()
#> ## Not run: 
#> no()
#>
#> ## End(Not run)
#> t()
#>
#> d()
#> f <- function() { "\n" }
#> \end{ExampleCode}
#> \end{Examples}

## links are resolved dynamically or from a table
link <- parseFragment("\\link{a} \\link[p:t]{b} \\link{c}")
tools::Rd2HTML(link, package = c("own", "1"), dynamic = TRUE, fragment = TRUE)
tools::Rd2HTML(parseFragment("\\link{a} \\link{c}"), Links = c(a = "A.html"), Links2 = c(c = "C.html"), fragment = TRUE)
#> <p><a href="../../own/help/a">a</a> <a href="../../p/help/t">b</a> <a href="../../own/help/c">c</a>
#> <p><a href="A.html">a</a> <a href="C.html">c</a>

## equations keep their LaTeX
tools::Rd2HTML(parseFragment("\\eqn{a < b}{less}"), fragment = TRUE)
#> <p><code class="reqn">a &lt; b</code>

## dontdiff marks lines for Rdiff
tools::Rd2ex("fixtures/markup.Rd", file <- tempfile())
grep("RDIFF", readLines(file), value = TRUE)
#> [1] "## IGNORE_RDIFF_BEGIN" "## IGNORE_RDIFF_END"  

## Sexpr runs at its stage and shows a transcript
page <- "\\name{a}\\title{T}\\description{\\Sexpr[stage=render]{6 * 7} \\Sexpr[stage=render,results=rd]{'\\\\\\\\emph{e}'}
\\Sexpr[stage=render,results=verbatim,echo=TRUE]{1:2}}"
grep("[^ ]", capture.output(tools::Rd2txt(textConnection(page), options = list(underline_titles = FALSE))), value = TRUE)
#> [1] "T"            "Description:" "     42 _e_"  "     > 1:2"   "     [1] 1 2"

## a set of macros holds only its own definitions
writeLines("\\newcommand{\\own}{x}", file <- tempfile())
ls(tools::loadRdMacros(file))
#> [1] "\\own"

## the parts of a page can be extracted
page <- tools::parse_Rd("fixtures/markup.Rd")
tools:::.Rd_get_argument_names(page)
tools:::.Rd_get_metadata(page, "alias")
tools:::.Rd_get_xrefs(page)[2:3, ]
tools:::.parse_usage_as_much_as_possible(tools:::.Rd_get_section(page, "usage"))[[2]]
#> [1] "x"   "y"   "..."
#> [1] "all" "[.x" "a_b"
#>      Target Anchor
#> [1,] "sum"  "base"
#> [2,] "text" "=t"  
#> `\\method{print}{k}`(x)

## Rdindex lists names and titles
tools::Rdindex("fixtures/markup.Rd")
#> all                     The 'area' of "it" & <co>

## RdTextFilter keeps the columns of prose
writeLines("\\name{a}\\title{One \\code{x} two}", file <- tempfile())
trimws(tools::RdTextFilter(file)[1], "right")
#> [1] "               One          two"

## HTMLheader starts a page
writeLines(tools::HTMLheader("Title", up = "up.html"))
#> <!DOCTYPE html>
#> <html>
#> <head><title>R: Title</title>
#> <meta http-equiv="Content-Type" content="text/html; charset=utf-8">
#> <meta name="viewport" content="width=device-width, initial-scale=1.0, user-scalable=yes">
#> <link rel="stylesheet" type="text/css" href="/doc/html/R.css">
#> </head><body><div class="container">
#> <h1> Title
#> <img class="toplogo" src="/doc/html/Rlogo.svg" alt="[R logo]">
#> </h1>
#> <hr>
#> <div style="text-align: center;">
#> <a href="up.html"><img class="arrow" src="/doc/html/left.jpg" alt="[Up]"></a>
#> <a href="/doc/html/index.html"><img class="arrow" src="/doc/html/up.jpg" alt="[Top]"></a>
#> </div>
