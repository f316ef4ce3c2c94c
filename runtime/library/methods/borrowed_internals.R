# Functions that GNU R does not export, but that widely used packages call.

.hasS4MetaData <- function(env) .hasS4Metadata(env)
