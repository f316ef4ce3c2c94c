# In C.UTF-8, strings sort by ICU's root rules.
sort(intToUtf8(32:126, multiple = TRUE))
sort(c("ab", "Ab", "aB", "AB", "a", "B", "a b", "a_b", "éa", "eb", "e", "a10", "a9", ""))
c("a" < "B", "B" < "b", "é" < "f")
sort(c("b", "A", "a", "B"), method = "radix")
