\name{spread}
\alias{spread}
\title{Coefficient of Variation}
\description{The standard deviation as a share of the mean.}
\usage{spread(x)}
\arguments{\item{x}{a numeric vector.}}
\value{A number.}
\examples{spread(c(9, 10, 11))}
