# Regular expressions and the string functions.
source("../fixtures/cases.R")
x <- c(a = "The quick  brown fox", b = NA, c = "", d = "é ü 日本", e = "a.b|c(d)")
f <- factor(c("a", "b", "a"))
m <- matrix(1:6, 2, dimnames = list(r = c("a", "b"), c = c("x", "y", "z")))

values(
  strsplit(x," "), strsplit(x," +"), strsplit(x,""), strsplit(x,".",fixed=TRUE), strsplit("a,b,,",","),
  strsplit(",a",","), strsplit("abc","(?<=.)",perl=TRUE), strsplit("a b","\\b",perl=TRUE), strsplit("a1b","[0-9]*"),
  strsplit(c("a b","a-b"),c(" ","-")), strsplit("abc",NULL), strsplit("abc",NA), strsplit("aXb","^a"), strsplit(1,"a"),
  strsplit("a|b","|"), gsub("","-","abc"), gsub("b*","X","abc"), gsub("\\b","|","a b",perl=TRUE),
  gsub("\\b","|","ab cd"), gsub("^a","","aaa"), gsub("(a)|b","[\\1]","ab"),
  gsub("(\\w)(\\w*)","\\U\\1\\L\\2",x,perl=TRUE), gsub("a","\\\\","a"), gsub("a","\\0\\0","a"),
  gsub("a","\\0","a",fixed=TRUE), gsub("a","\\n","a"), gsub("a",NA,c("a","b")), gsub(NA,"a","b"), sub("","x",""),
  gsub("[[:space:]]+|[[:punct:]]","_",x), gsub("\\s","",x), gsub("[^[:alpha:]]","",x), gsub("[\\w]","","a\\w-"),
  gsub("[\\d]","","1d\\"), gsub("\\<","<","ab cd"), gsub("a{,2}","","aaa"), gsub("a+?","X","aaa"),
  gsub("(?i)A","x","aA"), gsub("É","x",x,ignore.case=TRUE), gsub("\\p{L}","x",x,perl=TRUE),
  gsub("\\w","x",x,perl=TRUE), gsub("(*UCP)\\w","x",x,perl=TRUE), gsub("\\Q.\\E","x",x,perl=TRUE),
  gsub("a\\Kb","x","ab",perl=TRUE), gsub("\\((?:[^()]++|(?R))*\\)","x","a(b(c))d",perl=TRUE),
  gsub("\"[^\"]*\"(*SKIP)(*F)|,",";","a,\"b,c\"",perl=TRUE), gsub("(?x) a \\ b # c","x","a b",perl=TRUE),
  gsub("(?m)^","x","a\nb",perl=TRUE), gsub("$","x","a\n",perl=TRUE), gsub(".","x","a\nb"), gsub("\\h","",x,perl=TRUE),
  gsub("(","",x), gsub("[","",x), gsub("(","",x,perl=TRUE), gsub("*","",x), gsub("+","","a+"), gsub("{","","a{"),
  gsub("\\","",x), gsub("[z-a]","",x), gsub("[]]","","a]"), gsub("[a\\]","","a\\"), gsub(c("a","b"),"",x),
  gsub("a","b",f), gsub("1","b",m), gsub("a","b",x,fixed=TRUE,ignore.case=TRUE), sub("a|ab|abc","X","abc"),
  sub("(a|ab)(c|bcd)","\\1-\\2","abcd"), gsub("(.)\\1","<\\1>","aabbc"), gsub("\\x41","x","A"),
  gsub("é","e",x,useBytes=TRUE), gsub("[é]","e",x), gsub("[[:upper:]]","_","aÉ"), gsub("\\W","",x),
  gsub("\\d{2,}","","1 22"), gsub("\\t","","a\tb"), grep("o",x), grep("o",x,value=TRUE), grep("o",x,invert=TRUE),
  grepl("o",x), grepl(NA,x), grep("a",f,value=TRUE), regexpr("o",x), gregexpr("o",x),
  regexpr("(?<n>o)(w)?",x,perl=TRUE), gregexpr("(?<n>o)",x[1],perl=TRUE), regexec("(q)(z)?",x),
  regexec("(?<k>q)(z)?",x[1],perl=TRUE), gregexec("(o)(.)",x[1]), regmatches(x,regexpr("[a-z]+",x)),
  regmatches(x,gregexpr("[a-z]+",x)), regmatches(x,gregexpr(" ",x),invert=TRUE),
  regmatches(x,regexpr(" ",x),invert=NA), regmatches(x,regexec("(.) (.)",x)), regmatches(x[1],gregexec("(o)(.)",x[1])),
  {y<-x[-2];regmatches(y,gregexpr("o",y))<-list(c("1","2"),"","","");y},
  {y<-x[-2];regmatches(y,regexpr("o",y))<-"0";y}, regexpr("日",x,fixed=TRUE), regexpr("日",x,useBytes=TRUE),
  gregexpr("","abc"), agrep("lasy","1 lazy"), agrepl("lasy",c("1 lazy","x"),max.distance=0),
  adist("kitten",c("sitting",NA)), adist("ab","ba",counts=TRUE), aregexec("lasy","1 lazy"), glob2rx("*.t?t"),
  basename(c("a/b/","/","")), tools::file_ext("a.tar.gz"), startsWith(x,"T"), substr(x,2,4),
  substring("abcdef",1:3,3:5), {y<-x;substr(y,1,2)<-"ZZZ";y}, nchar(x), nchar(x,"bytes"), nchar(x,"width"), nchar(123),
  nchar(f), nchar(list("ab",1:3)), toupper(x), casefold("ß",TRUE), chartr("a-c","A-C",x), chartr("ab","c","a"),
  trimws(" a ","left"), trimws("xax",whitespace="x"), strtoi(c("10","077","0xff","z")), strtoi("11",2), strtoi("",10),
  strrep("ab",0:2), rev(utf8ToInt("é日")), intToUtf8(c(72,NA,0),TRUE),
  intToUtf8(c(55357,56832),allow_surrogate_pairs=TRUE), charToRaw("é"), rawToChar(as.raw(c(65,0))),
  rawToChar(as.raw(c(65,0,66))), rawToChar(as.raw(65:66),TRUE),
  make.names(c("a b","1","_a","if",NA,"","a b",".1"),TRUE), make.unique(c("a","a","a.1")),
  abbreviate(c("international business","statistics"),8), abbreviate(state.name[1:8],2,method="both"),
  abbreviate(state.name[1:8],2), strtrim(x,5), formatC(x,width=8), format(x), encodeString(x,10),
  strwrap("Hello world.  This is. A test of wrapping text\n\nNew para here",20,indent=2,exdent=1,prefix=">"),
  strwrap(c("a b","",NA),2,simplify=FALSE), strwrap("aaa bbb",5,initial="*"), sprintf("%s",x),
  paste(x,1:2,collapse="|"), paste(NULL), paste(NULL,collapse=""), paste(character(),"a"), paste(list(1:2,"a")),
  paste(f,m), paste(.Date(1)), paste0("a",NULL,recycle0=TRUE), paste(quote(a+b)), toString(NULL), sQuote(x),
  tolower(f), tools::toTitleCase("the quick fox of a b"), URLencode("a b&é",TRUE), URLdecode("a%20b"),
  iconv("ß", "UTF-8", "ASCII//TRANSLIT"), iconv("é","UTF-8","ASCII",sub="byte"), iconv("é","UTF-8","ASCII"),
  iconv("é","UTF-8","ASCII",""), iconv("é","UTF-8","ASCII//IGNORE"), iconv("a","UTF-8","UTF-16LE",toRaw=TRUE),
  Encoding(x), enc2native("é"), validUTF8("\xff"), nchar("\xff"), nchar("\xff",allowNA=TRUE), toupper("\xff"),
  grepl("a","\xff"), strsplit("\xff",""), gsub("a","","\xff"), charToRaw(c(l,"a")[1]), l=="é",
  Encoding(rawToChar(charToRaw("é"))), strcapture("(\\d+)(\\w)",c("1a","x"),data.frame(n=0L,s="")),
  sprintf("%s",as.roman(c(4,1990))), chartr("é","e",x), rawToBits(as.raw(3)), packBits(intToBits(5L),"integer"),
  bitwAnd(5L,3L), pmatch(c("me","mean"),c("mean","median")), charmatch("me",c("mean","median")), shQuote(x,"cmd"),
  formatUL(c("a","b")), formatOL(c("a","b"),type="I"), noquote(x)[1], sort(c("B","a","_c","A1")), trimws(m),
  sub("a","",NULL), strtoi("9999999999"), as.integer(" 1 "),
  as.numeric(c("1e","0x1p2","1d2","inf","NaN","NA",".","1 2","1L","-.5e+1")), as.logical(c("T","yes","true")),
  as.complex("1+2i"), as.integer("1.9"), as.integer("3e9")
)

# A captured lazy repeat runs on to where the shortest match ends.
for (pattern in c("<(.*?)>>", "<.*?>>", "<(.+?)>", "<(.*?)aba", "<(.*?)>(>)")) {
  print(sub(pattern, "[]", c("<y>>", "<y>>>", "<y>>>>>>>", "<yabababa")))
}
gsub("\\{\\{(.+?)\\}\\}", "<\\1>", "{{a}} {{{b}}}")
gsub("\\{\\{(.+?)\\}\\}", "<\\1>", "{{a}} {{{b}}}", perl = TRUE)
