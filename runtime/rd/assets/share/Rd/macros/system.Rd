% The macros that every Rd file may use, one to a line. Packages read this file under R.home("share").
\newcommand{\CRANpkg}{\href{https://CRAN.R-project.org/package=#1}{\pkg{#1}}}
\newcommand{\PR}{\href{https://bugs.R-project.org/show_bug.cgi?id=#1}{PR##1}}
\newcommand{\doi}{\href{https://doi.org/#1}{doi:#1}}
\newcommand{\sspace}{ }
\newcommand{\LaTeX}{LaTeX}
\newcommand{\proglang}{#1}
\newcommand{\I}{#1}
\newcommand{\packageTitle}{\Sexpr[results=rd,stage=build]{tools:::Rd_package_title("#1")}}
\newcommand{\packageDescription}{\Sexpr[results=rd,stage=build]{tools:::Rd_package_description("#1")}}
\newcommand{\packageAuthor}{\Sexpr[results=rd,stage=build]{tools:::Rd_package_author("#1")}}
\newcommand{\packageMaintainer}{\Sexpr[results=rd,stage=build]{tools:::Rd_package_maintainer("#1")}}
\newcommand{\packageDESCRIPTION}{\Sexpr[results=rd,stage=build]{tools:::Rd_package_DESCRIPTION("#1")}}
\newcommand{\packageIndices}{\Sexpr[results=rd,stage=build]{tools:::Rd_package_indices("#1")}}
